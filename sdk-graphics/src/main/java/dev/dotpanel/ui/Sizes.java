package dev.dotpanel.ui;

import java.util.function.IntUnaryOperator;

/**
 * The arithmetic of a {@link Layout}. A size is plain, {@link #REST}, or a pair of dots and cells. A pair is packed into
 * the lowest ints, so that it goes wherever a plain size does.
 */
final class Sizes {
    static final int REST = -1;
    static final int LINE = 10;
    static final int CHARACTER = 6;

    /** A line of the standard font with no space round it. */
    static final int TIGHT_LINE = 8;

    // The largest character modules.
    private static final int MOST_ROWS = 4;
    private static final int MOST_COLUMNS = 40;

    private static final int BITS = 14;
    private static final int MASK = (1 << BITS) - 1;

    private final boolean across;
    private final int[] sizes;
    private final int gap;

    Sizes(boolean across, int[] sizes, int gap) {
        this.across = across;
        this.sizes = sizes;
        this.gap = gap;
    }

    static int pair(int dots, int cells) {
        if ((dots | cells) < 0 || (dots | cells) > MASK) {
            throw new IllegalArgumentException(
                    "A size is 0 to " + MASK + " dots and cells, not " + dots + " and " + cells);
        }
        return Integer.MIN_VALUE | dots << BITS | cells;
    }

    static boolean isPair(int size) {
        return size >> (2 * BITS) == Integer.MIN_VALUE >> (2 * BITS);
    }

    /** Whether a plain size is too large for any character module and leaves a part out, and so was meant as dots. */
    boolean areDots(int room) {
        long before = 0;
        boolean large = false;
        boolean leavesOut = false;
        for (int size : sizes) {
            leavesOut |= size == REST ? total(sizes, Math.max(0, gap)) >= room : size != 0 && before >= room;
            large |= size > (across ? MOST_COLUMNS : MOST_ROWS);
            before += (long) Math.max(0, size) + Math.max(0, gap);
        }
        return large && leavesOut;
    }

    Sizes fromDots() {
        int unit = across ? CHARACTER : TIGHT_LINE;
        return withPlainSizes(dots -> pair(dots, Math.max(1, (dots + unit / 4) / unit)), gap / unit);
    }

    Sizes fromCells() {
        int unit = across ? CHARACTER : LINE;
        int most = across ? MOST_COLUMNS : MOST_ROWS;
        return withPlainSizes(cells -> cells <= most ? pair(cells * unit, cells) : cells, gap);
    }

    private Sizes withPlainSizes(IntUnaryOperator change, int plainGap) {
        int[] changed = sizes.clone();
        for (int i = 0; i < sizes.length; i++) {
            changed[i] = sizes[i] > 0 && sizes[i] <= MASK ? change.applyAsInt(sizes[i]) : sizes[i];
        }
        return new Sizes(across, changed, isPair(gap) ? gap : plainGap);
    }

    private static int resolve(int size, boolean inCells) {
        return !isPair(size) ? size : (inCells ? size : size >> BITS) & MASK;
    }

    /** Where each part starts and ends: start, end, start, end and so on. */
    int[] place(int room, boolean inCells) {
        var lengths = new int[sizes.length];
        boolean flexible = false;
        int sharers = 0;
        for (int i = 0; i < sizes.length; i++) {
            lengths[i] = resolve(sizes[i], inCells);
            flexible |= isPair(sizes[i]);
            sharers += sizes[i] == REST ? 1 : 0;
        }
        int space = resolve(gap, inCells);
        if (flexible) {
            int least = inCells ? 1 : across ? CHARACTER : TIGHT_LINE;
            int roomForFixed = Math.max(0, room - sharers * least);
            while (space > 0 && total(lengths, space) > roomForFixed) {
                space--;
            }
            shrink(lengths, roomForFixed, least, sharers > 0);
        }
        int spare = (int) Math.max(0, room - total(lengths, space));
        var edges = new int[2 * sizes.length];
        int at = 0;
        for (int i = 0; i < sizes.length; i++) {
            int length = sizes[i] == REST ? spare / sharers-- : lengths[i];
            spare -= sizes[i] == REST ? length : 0;
            length = Math.min(length, room - at);
            if (length == 0 && room > 0 && resolve(sizes[i], inCells) != 0) {
                warn(i, room, inCells);
            }
            edges[2 * i] = at;
            edges[2 * i + 1] = at + length;
            at += length + Math.min(space, room - at - length);
        }
        return edges;
    }

    private static long total(int[] lengths, int space) {
        long total = (long) space * (lengths.length - 1);
        for (int length : lengths) {
            total += Math.max(0, length);
        }
        return total;
    }

    /** Takes from the largest pairs, down to the least. If there is a body to save, the last pairs then go altogether. */
    private void shrink(int[] lengths, int room, int least, boolean hasBody) {
        for (long excess = total(lengths, 0) - room; excess > 0; excess--) {
            int largest = -1;
            for (int i = 0; i < lengths.length; i++) {
                boolean canShrink = isPair(sizes[i]) && lengths[i] > least;
                largest = canShrink && (largest < 0 || lengths[i] >= lengths[largest]) ? i : largest;
            }
            if (largest < 0) {
                break;
            }
            lengths[largest]--;
        }
        for (int i = lengths.length - 1; hasBody && i >= 0 && total(lengths, 0) > room; i--) {
            lengths[i] = isPair(sizes[i]) ? 0 : lengths[i];
        }
    }

    private void warn(int part, int room, boolean inCells) {
        Warnings.once((across ? "Column " : "Row ") + (part + 1) + " of a layout of " + sizes.length
                + " is not shown: there is no room left for it in " + room + (inCells ? " cell" : " dot")
                + (room == 1 ? "" : "s")
                + ". Use fewer or smaller parts; Layout.lines and Layout.size suit character and graphic modules.");
    }
}
