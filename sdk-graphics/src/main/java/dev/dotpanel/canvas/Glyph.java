package dev.dotpanel.canvas;

import dev.dotpanel.literal.Picture;
import org.jspecify.annotations.Nullable;

/**
 * A custom character: a picture of 5x8 dots for one cell of a {@link TextScreen}. Immutable. While it is shown, the
 * display keeps it in CG RAM, the module's memory for custom characters. A controller has room for eight.
 */
public final class Glyph {
    // Four rows of five bits in each, the topmost in the lowest bits.
    private final int upper;
    private final int lower;
    private final char standIn;

    private Glyph(int upper, int lower, char standIn) {
        this.upper = upper;
        this.lower = lower;
        this.standIn = standIn;
    }

    /** A glyph from up to eight rows of five {@code #} and {@code .}, as a text block. */
    public static Glyph of(String picture) {
        Picture dots = Picture.parse(picture, "#.");
        if (dots.width() != 5 || dots.height() > 8) {
            throw new IllegalArgumentException(
                    "A glyph is 5 dots wide and up to 8 high, not " + dots.width() + " by " + dots.height());
        }
        int[] rows = new int[dots.height()];
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < 5; x++) {
                rows[y] |= dots.at(x, y) == '#' ? 0x10 >> x : 0;
            }
        }
        return ofRows(rows);
    }

    /** A glyph from up to eight rows of five bits, top first and bit 4 on the left, as CG RAM holds them. */
    public static Glyph ofRows(int... rows) {
        if (rows.length > 8) {
            throw new IllegalArgumentException("A glyph has up to 8 rows, not " + rows.length);
        }
        int upper = 0;
        int lower = 0;
        for (int y = 0; y < rows.length; y++) {
            if (rows[y] < 0 || rows[y] > 0x1F) {
                throw new IllegalArgumentException("Row " + y + " of a glyph is five bits, 0 to 31, not " + rows[y]);
            }
            upper |= y < 4 ? rows[y] << 5 * y : 0;
            lower |= y < 4 ? 0 : rows[y] << 5 * (y - 4);
        }
        return new Glyph(upper, lower, '?');
    }

    /** This glyph with the character to show in its place when CG RAM is full. The default is {@code ?}. */
    public Glyph orElse(char standIn) {
        return new Glyph(upper, lower, standIn);
    }

    char standIn() {
        return standIn;
    }

    /** A row as five bits, bit 4 on the left. Rows outside 0 to 7 are blank. */
    public int row(int y) {
        return y < 0 || y > 7 ? 0 : (y < 4 ? upper : lower) >> 5 * (y % 4) & 0x1F;
    }

    /** Glyphs are equal if their dots are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Glyph glyph && upper == glyph.upper && lower == glyph.lower;
    }

    @Override
    public int hashCode() {
        return upper * 31 + lower;
    }

    /** The picture that {@link #of} reads. */
    @Override
    public String toString() {
        var picture = new StringBuilder();
        for (int y = 0; y < 8; y++) {
            for (int x = 0; x < 5; x++) {
                picture.append((row(y) & 0x10 >> x) != 0 ? '#' : '.');
            }
            picture.append('\n');
        }
        return picture.toString();
    }
}
