package dev.dotpanel.font;

/** A small glyph while it is being put together: an int for each row, with bit 0 at the left. */
final class DotRows {
    private final int[] rows;
    int width;

    DotRows(int height) {
        rows = new int[height];
    }

    /** Turns on the dots that are {@code #} in a piece of a row. */
    void stamp(String dots, int x, int y) {
        for (int i = 0; i < dots.length(); i++) {
            rows[y] |= dots.charAt(i) == '#' ? 1 << (x + i) : 0;
        }
    }

    void clear(int x, int y) {
        rows[y] &= ~(1 << x);
    }

    /** The first row that has a dot. */
    int top() {
        int y = 0;
        while (y < rows.length - 1 && rows[y] == 0) {
            y++;
        }
        return y;
    }

    /** The column after a row's last dot. */
    int endOfRow(int y) {
        return 32 - Integer.numberOfLeadingZeros(rows[y]);
    }

    /** Doubles each dot to the right, unless that would close a gap of one dot. */
    void thicken() {
        for (int y = 0; y < rows.length; y++) {
            rows[y] |= rows[y] << 1 & ~(rows[y] >> 1);
        }
        width++;
    }

    void moveRight(int columns) {
        for (int y = 0; y < rows.length; y++) {
            rows[y] <<= columns;
        }
        width += columns;
    }

    /** Frees the rows above {@code top} by taking out rows that repeat, from the longest run above the baseline. */
    void shortenTo(int top, int baseline) {
        while (top() < top) {
            int cut = (top() + baseline) / 2;
            for (int y = top() + 1, run = 0, longest = 0; y < baseline; y++) {
                run = rows[y] == rows[y - 1] ? run + 1 : 0;
                cut = run > longest ? y : cut;
                longest = Math.max(run, longest);
            }
            System.arraycopy(rows, 0, rows, 1, cut);
            rows[0] = 0;
        }
    }

    /** Lays another glyph over the middle of this one, which gets wider if it must. */
    void centre(DotRows other) {
        moveRight(Math.max(0, other.width - width) / 2);
        width = Math.max(width, other.width);
        for (int y = 0; y < rows.length; y++) {
            rows[y] |= other.rows[y] << (width - other.width + 1) / 2;
        }
    }

    /** The glyph, with one blank column after it. */
    Shape toShape() {
        return Shape.of(width + 1, 0, 0, width, rows.length, (x, y) -> (rows[y] >> x & 1) != 0);
    }
}
