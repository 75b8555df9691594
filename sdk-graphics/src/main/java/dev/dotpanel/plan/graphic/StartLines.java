package dev.dotpanel.plan.graphic;

import static dev.dotpanel.instruction.Hd61202.COLUMNS;
import static dev.dotpanel.instruction.Hd61202.LINES;

/**
 * Finds the start line under which a picture needs the fewest writes.
 *
 * <p>A picture, like RAM, is 128 ints: lines 0 to 31 of each column, then lines 32 to 63. A start line rotates each
 * column's 64 bits, and each byte of an int is a page.
 */
final class StartLines {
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

    /** What RAM must hold to show the picture under a start line. */
    static void place(int[] picture, int line, int[] into) {
        int low = line & 32;
        for (int column = 0; column < COLUMNS; column++) {
            int first = picture[2 * low + column];
            int second = picture[COLUMNS - 2 * low + column];
            into[column] = first << line | second >>> 1 >>> ~line;
            into[COLUMNS + column] = second << line | first >>> 1 >>> ~line;
        }
    }

    /** Changed bytes, plus a write for each run of them and for each page; or any figure from the bound up. */
    private static int cost(int[] picture, int[] ram, int line, int bound) {
        int low = line & 32;
        int lanes = 0;
        int before = 0;
        int pages = 0;
        int cost = 0;
        for (int block = 0; block < COLUMNS && cost < bound; block += 8) {
            for (int column = block; column < block + 8; column++) {
                int first = picture[2 * low + column];
                int second = picture[COLUMNS - 2 * low + column];
                int upper = changed((first << line | second >>> 1 >>> ~line) ^ ram[column]);
                int lower = changed((second << line | first >>> 1 >>> ~line) ^ ram[COLUMNS + column]);
                // A counter of four bits for each page.
                int now = upper >>> 7 | lower >>> 3;
                lanes += now + (now & ~before);
                pages |= now;
                before = now;
            }
            cost += sum(lanes);
            lanes = 0;
        }
        return cost + sum(pages);
    }

    /** The top bit of each byte that is not zero. */
    static int changed(int difference) {
        return (((difference & 0x7F7F7F7F) + 0x7F7F7F7F) | difference) & 0x80808080;
    }

    private static int sum(int nibbles) {
        int bytes = (nibbles & 0x0F0F0F0F) + (nibbles >>> 4 & 0x0F0F0F0F);
        bytes += bytes >>> 16;
        return (bytes + (bytes >>> 8)) & 0xFF;
    }
}
