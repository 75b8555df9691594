package dev.dotpanel.plan.graphic;

import static dev.dotpanel.instruction.Hd61202.COLUMNS;
import static dev.dotpanel.instruction.Hd61202.LINES;

/**
 * Finds the start line under which a picture needs the fewest writes.
 *
 * <p>A picture, like RAM, is 128 ints: lines 0 to 31 of each column, then lines 32 to 63. A start line rotates each
 * column's 64 bits, and each byte of an int is a page. A column is two ints because a long is slow in the browser.
 */
final class StartLines {
    private static final int HALF = 32;

    /** So many columns can be added up in counters of four bits: each adds 1, or 2 where a run of changes starts. */
    private static final int COLUMNS_PER_SUM = 8;

    private StartLines() {}

    /** The cheapest of all 64, the current one if none is cheaper. */
    static int cheapest(int[] picture, int[] ram, int current) {
        int best = current;
        int least = cost(picture, ram, current, Integer.MAX_VALUE);
        // Small moves first: they are the likely ones, and a good bound cuts the other trials short.
        for (int step = 1; step < LINES; step++) {
            int line = (current + (step % 2 == 1 ? (step + 1) / 2 : -step / 2)) & (LINES - 1);
            int cost = 1 + cost(picture, ram, line, least - 1);
            if (cost < least) {
                least = cost;
                best = line;
            }
        }
        return best;
    }

    static int cheaper(int[] picture, int[] ram, int current, int other) {
        int staying = cost(picture, ram, current, Integer.MAX_VALUE);
        return 1 + cost(picture, ram, other, staying) < staying ? other : current;
    }

    /** What RAM must hold to show the picture under a start line: each column rotated downwards by that many lines. */
    static void place(int[] picture, int line, int[] into) {
        int upperFrom = upperHalfUnder(line);
        int lowerFrom = COLUMNS - upperFrom;
        int bits = line % HALF;
        for (int column = 0; column < COLUMNS; column++) {
            int upper = picture[upperFrom + column];
            int lower = picture[lowerFrom + column];
            into[column] = shiftIn(upper, lower, bits);
            into[COLUMNS + column] = shiftIn(lower, upper, bits);
        }
    }

    /** A rotation by 32 lines or more swaps the two halves. This is where the half that ends up on top begins. */
    private static int upperHalfUnder(int line) {
        return line < HALF ? 0 : COLUMNS;
    }

    /**
     * Moves one half of a column along by 0 to 31 bits, and fills the gap with the bits that leave the other half. The
     * second shift is made in two steps because Java takes a shift by 32 as a shift by 0.
     */
    private static int shiftIn(int half, int other, int bits) {
        return half << bits | (other >>> 1) >>> (HALF - 1 - bits);
    }

    /** Changed bytes, plus a write for each run of them and for each page; or any figure from the bound up. */
    static int cost(int[] picture, int[] ram, int line, int bound) {
        int upperFrom = upperHalfUnder(line);
        int lowerFrom = COLUMNS - upperFrom;
        int bits = line % HALF;
        int cost = 0;
        // Each of these ints is eight counters of four bits, one for each page, so that all pages are counted at once.
        int changedBefore = 0;
        int changedAnywhere = 0;
        for (int block = 0; block < COLUMNS && cost < bound; block += COLUMNS_PER_SUM) {
            int writes = 0;
            for (int column = block; column < block + COLUMNS_PER_SUM; column++) {
                int upper = picture[upperFrom + column];
                int lower = picture[lowerFrom + column];
                int changed = changedBytes(shiftIn(upper, lower, bits) ^ ram[column])
                        | changedBytes(shiftIn(lower, upper, bits) ^ ram[COLUMNS + column]) << 4;
                int runStarts = changed & ~changedBefore;
                writes += changed + runStarts;
                changedAnywhere |= changed;
                changedBefore = changed;
            }
            cost += sumOfCounters(writes);
        }
        return cost + sumOfCounters(changedAnywhere);
    }

    /** Turns each byte that is not zero into 1. Adding 7F to a byte's low seven bits carries into its top bit if any is set. */
    static int changedBytes(int difference) {
        int topBits = (((difference & 0x7F7F7F7F) + 0x7F7F7F7F) | difference) & 0x80808080;
        return topBits >>> 7;
    }

    private static int sumOfCounters(int counters) {
        int bytes = (counters & 0x0F0F0F0F) + (counters >>> 4 & 0x0F0F0F0F);
        bytes += bytes >>> 16;
        return (bytes + (bytes >>> 8)) & 0xFF;
    }
}
