package dev.dotpanel.display;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.plan.Opening;

/** The rows that a display may change. */
final class OwnRows {
    private OwnRows() {}

    /** The opening that keeps the picture and owns these rows, or all if none is given. A refusal closes the port. */
    static Opening of(LcdModule module, int count, Wiring wiring, int[] rows) {
        int own = 0;
        for (int row : rows) {
            if (row < 0 || row >= count) {
                wiring.port().close();
                throw new IllegalArgumentException(module + " has rows 0 to " + (count - 1) + ", not " + row);
            }
            own |= 1 << row;
        }
        return new Opening(false, own == 0 ? Opening.ALL_ROWS : own);
    }

    static int first(Opening opening) {
        return Integer.numberOfTrailingZeros(opening.rows());
    }

    /** How many rows there are from the first own row to the last, on a module with so many. */
    static int span(Opening opening, int count) {
        return Math.min(count, Integer.SIZE - Integer.numberOfLeadingZeros(opening.rows())) - first(opening);
    }
}
