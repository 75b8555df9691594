package dev.dotpanel.client.history;

import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Transfer;
import dev.dotpanel.instruction.Hd61202;
import dev.dotpanel.instruction.Ks0066;
import java.util.List;

/** Bytes written, and the time from the first pulse until the chip has carried out the last. */
public record Cost(int writes, double busNanos) {
    static Cost of(LcdModule module, List<Transfer> transfers) {
        if (transfers.isEmpty()) {
            return new Cost(0, 0);
        }
        int writes = 0;
        for (Transfer transfer : transfers) {
            writes += transfer.kind() == Transfer.Kind.INSTRUCTION || transfer.kind() == Transfer.Kind.WRITE ? 1 : 0;
        }
        Transfer last = transfers.get(transfers.size() - 1);
        return new Cost(writes, (double) (last.endNanos() - transfers.get(0).startNanos() + busyNanos(module, last)));
    }

    private static long busyNanos(LcdModule module, Transfer transfer) {
        if (transfer.kind() == Transfer.Kind.STATUS) {
            return 0;
        }
        if (module instanceof GraphicModule) {
            return Hd61202.busyNanos(module.oscillator());
        }
        boolean clearOrHome = transfer.kind() == Transfer.Kind.INSTRUCTION && transfer.value() < Ks0066.ENTRY_MODE;
        return Ks0066.scale(clearOrHome ? Ks0066.LONG_NANOS : Ks0066.SHORT_NANOS, module.oscillator());
    }
}
