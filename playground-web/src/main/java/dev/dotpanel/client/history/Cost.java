package dev.dotpanel.client.history;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.client.family.Controllers;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Transfer;
import dev.dotpanel.instruction.Family;
import java.util.ArrayList;
import java.util.List;

/** Bytes written, and the time from the first pulse until the chip has carried out the last. */
public record Cost(int writes, double busNanos) {
    /** Of a whole screen, sent through the SDK's driver on the module's usual wiring. */
    public static Cost ofFullRedraw(LcdModule module) {
        Emulator emulator = Emulator.of(module);
        List<Transfer> transfers = new ArrayList<>();
        Controllers.of(emulator).sendFullRedraw(emulator.wiring(), () -> emulator.onTransfer(transfers::add));
        return of(module, transfers);
    }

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
        return Family.of(module).busyNanos(transfer.kind() == Transfer.Kind.INSTRUCTION ? transfer.value() : -1);
    }
}
