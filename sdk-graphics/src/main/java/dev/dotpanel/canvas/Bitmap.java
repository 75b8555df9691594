package dev.dotpanel.canvas;

import dev.dotpanel.font.Font;
import dev.dotpanel.literal.Packer;
import dev.dotpanel.literal.Picture;
import dev.dotpanel.literal.Unpacker;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable picture. Each dot is on, off or see-through: drawing a bitmap inks the dots that are on, blanks those
 * that its mask covers, and leaves the rest as they were. A bitmap with no mask blanks nothing.
 */
public final class Bitmap {
    private static final String FORMAT = "B1";

    final Sheet on;
    /** The dots that are off and opaque; a sheet of no size when there are none. */
    final Sheet off;

    Bitmap(Sheet on, Sheet off) {
        this.on = on;
        this.off = Arrays.equals(off.words, new int[off.words.length]) ? new Sheet(0, 0) : off;
    }

    /**
     * Reads rows in which {@code #} is on, {@code .} is see-through and {@code o} is off and opaque. Blank lines and
     * the space around each row are ignored.
     *
     * @throws IllegalArgumentException if the rows differ in length or hold anything else
     */
    public static Bitmap of(String picture) {
        Picture rows = Picture.parse(picture, "#.o");
        var on = new Sheet(rows.width(), rows.height());
        var off = new Sheet(rows.width(), rows.height());
        for (int y = 0; y < on.height; y++) {
            for (int x = 0; x < on.width; x++) {
                if (rows.at(x, y) != '.') {
                    (rows.at(x, y) == '#' ? on : off).set(x, y);
                }
            }
        }
        return new Bitmap(on, off);
    }

    /**
     * Makes a bitmap by asking a function whether each dot is on, as in {@code Bitmap.of(8, 8, (x, y) -> x == y)}. The
     * other dots are see-through.
     *
     * @throws IllegalArgumentException if a side is negative or over 32,768, or there are over 16,777,216 dots
     */
    public static Bitmap of(int width, int height, Font.Dots dots) {
        var on = new Sheet(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (dots.isOn(x, y)) {
                    on.set(x, y);
                }
            }
        }
        return new Bitmap(on, new Sheet(0, 0));
    }

    /**
     * This picture with each dot a square of {@code factor} by {@code factor}.
     *
     * @throws IllegalArgumentException unless the factor is 1 to 256, or if the result is too large
     */
    public Bitmap scaled(int factor) {
        if (factor < 1 || factor > 256) {
            throw new IllegalArgumentException("A bitmap can be scaled by 1 to 256, not " + factor);
        }
        Bitmap dots = of(width() * factor, height() * factor, (x, y) -> isOn(x / factor, y / factor));
        Bitmap mask = of(off.width * factor, off.height * factor, (x, y) -> off.isOn(x / factor, y / factor));
        return new Bitmap(dots.on, mask.on);
    }

    /**
     * Reads what {@link #encode()} wrote, in this release or an earlier one.
     *
     * @throws IllegalArgumentException if the text is damaged
     */
    public static Bitmap decode(String... parts) {
        var in = new Unpacker("bitmap", FORMAT, parts);
        int width = in.number();
        int height = in.number();
        Sheet.checkSize(width, height);
        Sheet on = read(in, width, height);
        Sheet off = in.bit() ? read(in, width, height) : new Sheet(0, 0);
        in.end();
        for (int i = 0; i < off.words.length; i++) {
            off.words[i] &= ~on.words[i];
        }
        return new Bitmap(on, off);
    }

    /** The bitmap and its mask as compact text, in parts that can each be a Java string literal with no escapes. */
    public List<String> encode() {
        var out = new Packer(FORMAT);
        out.number(width());
        out.number(height());
        write(out, on);
        out.bit(off.width > 0);
        write(out, off);
        return out.parts();
    }

    private static Sheet read(Unpacker in, int width, int height) {
        var sheet = new Sheet(width, height);
        in.columns(sheet.words, 0, width, height);
        return sheet;
    }

    private static void write(Packer out, Sheet sheet) {
        out.columns(sheet.words, 0, sheet.width, sheet.height);
    }

    /** The width in dots. */
    public int width() {
        return on.width;
    }

    /** The height in dots. */
    public int height() {
        return on.height;
    }

    /** Whether a dot is on. Those outside the bitmap are not. */
    public boolean isOn(int x, int y) {
        return on.isOn(x, y);
    }

    /** Whether a dot hides what is under it, by being on or by being covered by the mask. */
    public boolean isOpaque(int x, int y) {
        return on.isOn(x, y) || off.isOn(x, y);
    }

    /**
     * This picture, opaque where the mask is on and see-through elsewhere.
     *
     * @throws IllegalArgumentException if the sizes differ
     */
    public Bitmap withMask(Bitmap mask) {
        if (mask.width() != width() || mask.height() != height()) {
            throw new IllegalArgumentException("The mask is " + mask.width() + "x" + mask.height()
                    + ", but the bitmap is " + width() + "x" + height());
        }
        var shown = new Sheet(width(), height());
        var blanked = new Sheet(width(), height());
        for (int i = 0; i < on.words.length; i++) {
            shown.words[i] = mask.on.words[i] & on.words[i];
            blanked.words[i] = mask.on.words[i] & ~on.words[i];
        }
        return new Bitmap(shown, blanked);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bitmap that
                && width() == that.width()
                && height() == that.height()
                && Arrays.equals(on.words, that.on.words)
                && Arrays.equals(off.words, that.off.words);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(on.words) + width();
    }

    /** The rows as {@link #of} reads them, each ending in a line feed. */
    @Override
    public String toString() {
        var rows = new StringBuilder();
        for (int y = 0; y < height(); y++) {
            for (int x = 0; x < width(); x++) {
                rows.append(on.isOn(x, y) ? '#' : off.isOn(x, y) ? 'o' : '.');
            }
            rows.append('\n');
        }
        return rows.toString();
    }
}
