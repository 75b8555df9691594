package dev.dotpanel.client.family;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Transfer;
import dev.dotpanel.instruction.Hd61202;
import java.util.List;

/** The RAM that some transfers wrote. */
public final class Footprint {
    /** As many as the larger family has. */
    private static final int ADDRESSES = Hd61202.PAGES * Hd61202.COLUMNS;

    private final boolean[] written;

    public Footprint(LcdModule module, List<Transfer> transfers) {
        int controllers = module.controllers();
        written = new boolean[controllers * ADDRESSES];
        for (Transfer transfer : transfers) {
            for (int chip = 0; transfer.kind() == Transfer.Kind.WRITE && chip < controllers; chip++) {
                if (transfer.reached(chip) && !transfer.dropped()) {
                    written[chip * ADDRESSES + transfer.address(chip)] = true;
                }
            }
        }
    }

    /** The address is as {@link Transfer#address} gives it. */
    boolean wrote(int controller, int address) {
        return written[controller * ADDRESSES + address];
    }
}
