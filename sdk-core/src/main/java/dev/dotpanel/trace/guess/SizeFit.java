package dev.dotpanel.trace.guess;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Transfer;
import dev.dotpanel.instruction.Ks0066;
import java.util.function.Consumer;

/** Listens to a character module's traffic, to find the smallest glass that has a cell for all that is written. */
public final class SizeFit implements Consumer<Transfer> {
    private static final int[] WIDTHS = {8, 16, 20, 24, 40};

    private final boolean[] written = new boolean[0x80];
    private final boolean[] inked = new boolean[0x80];
    private final boolean[] pointedAt = new boolean[0x80];
    private boolean secondController;
    private boolean oneLine;
    private boolean shifts;

    @Override
    public void accept(Transfer transfer) {
        int value = transfer.value();
        if (transfer.dropped()) {
            return;
        } else if (transfer.kind() == Transfer.Kind.INSTRUCTION) {
            switch (Integer.highestOneBit(value)) {
                case Ks0066.SET_DD_ADDRESS -> pointedAt[value & 0x7F] = true;
                case Ks0066.FUNCTION_SET -> oneLine = (value & Ks0066.TWO_LINES) == 0;
                case Ks0066.SHIFT -> shifts |= (value & Ks0066.WHOLE_DISPLAY) != 0;
                case Ks0066.ENTRY_MODE -> shifts |= (value & Ks0066.ENTRY_SHIFT) != 0;
                default -> {}
            }
        } else if (transfer.kind() == Transfer.Kind.WRITE && transfer.addressKnown()) {
            secondController |= transfer.reached(1) && value != 0xFF;
            int address = Math.max(transfer.address(0), transfer.address(1)) - Ks0066.SET_DD_ADDRESS;
            if (address >= 0) {
                written[address] = true;
                inked[address] |= value != ' ';
            }
        }
    }

    /** The smallest of the usual sizes. Four rows are taken only if the third or fourth is addressed at its start. */
    public CharacterModule smallest() {
        if (secondController) {
            return Modules.hd44780(40, 4);
        }
        // A program that writes a second row in one-line mode has the wrong mode, not a glass of one row.
        int rows = oneLine && !pointedAt[0x40] ? 1 : 2;
        boolean twenties = startsRows(20);
        for (int columns : WIDTHS) {
            boolean fourRows = rows == 2 && columns == 24 && (twenties || startsRows(16));
            CharacterModule four = Modules.hd44780(twenties ? 20 : 16, 4);
            if (fourRows && holds(four, written)) {
                return four;
            } else if (holds(Modules.hd44780(columns, rows), written)) {
                return Modules.hd44780(columns, rows);
            }
        }
        return Modules.hd44780(40, rows);
    }

    /** Whether text was written for which this module has no cell, and which no shift brought into view. */
    public boolean outgrows(CharacterModule module) {
        return !shifts && !holds(module, inked) && holds(smallest(), inked);
    }

    private boolean startsRows(int columns) {
        return !shifts && (pointedAt[columns] || pointedAt[0x40 + columns]);
    }

    private static boolean holds(CharacterModule module, boolean[] addresses) {
        boolean[] left = addresses.clone();
        for (int row = 0; row < module.rows(); row++) {
            for (int column = 0; column < module.columns(); column++) {
                left[module.address(column, row)] = false;
            }
        }
        for (boolean lacking : left) {
            if (lacking) {
                return false;
            }
        }
        return true;
    }
}
