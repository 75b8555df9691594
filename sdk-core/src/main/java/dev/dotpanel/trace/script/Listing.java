package dev.dotpanel.trace.script;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Transfer;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Hex;
import java.util.ArrayList;

/** Transfers as lines of text: the time, the controllers if there are several, the byte, and what it means. */
public final class Listing {
    private static final int TIME_WIDTH = 13;

    private Listing() {}

    public static String line(LcdModule module, Transfer transfer) {
        Family family = Family.of(module);
        long micros = transfer.endNanos() / 1000;
        String time = micros / 1000 + "." + String.valueOf(1000 + micros % 1000).substring(1) + " ms";
        var line = new StringBuilder(" ".repeat(Math.max(0, TIME_WIDTH - time.length())))
                .append(time)
                .append("  ");
        var reached = new ArrayList<String>();
        var addresses = new ArrayList<String>();
        for (int controller = 0; controller < module.controllers(); controller++) {
            if (transfer.reached(controller)) {
                reached.add(String.valueOf(controller + 1));
                String address = family.describeAddress(transfer.address(controller));
                if (!addresses.contains(address)) {
                    addresses.add(address);
                }
            }
        }
        if (module.controllers() > 1) {
            line.append(family.controllerPrefix())
                    .append(String.join("+", reached))
                    .append("  ");
        }
        line.append(Hex.of(transfer.value())).append("  ").append(transfer);
        if (transfer.kind() == Transfer.Kind.WRITE || transfer.kind() == Transfer.Kind.READ) {
            line.append(" at ")
                    .append(transfer.addressKnown() ? String.join(" and ", addresses) : "an unknown address");
        }
        return line.append(transfer.dropped() ? " (ignored)" : "").toString();
    }
}
