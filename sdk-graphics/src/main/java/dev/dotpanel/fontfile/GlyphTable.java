package dev.dotpanel.fontfile;

import dev.dotpanel.font.Font;
import java.io.IOException;
import java.util.Arrays;

/**
 * Glyphs under a file's own codes. They are kept in flat arrays, since Unifont has 57,000 and a Pi's heap is small.
 *
 * <p>A glyph's dots are rows of whole bytes with the highest bit at the left. Its {@code rise} is the height of its top
 * edge above the baseline. The other measures are those of {@link Font.Builder}.
 */
final class GlyphTable {
    private static final int MOST_GLYPHS = Character.MAX_CODE_POINT + 1;

    // The places of a glyph's measures, and how many there are.
    private static final int ADVANCE = 0;
    private static final int LEFT = 1;
    private static final int RISE = 2;
    private static final int WIDTH = 3;
    private static final int HEIGHT = 4;
    private static final int MEASURES = 5;

    private int[] codes = new int[256];
    private int[] starts = new int[codes.length];
    private short[] measures = new short[MEASURES * codes.length];
    private byte[] rows = new byte[1 << 12];
    private int count;
    private int used;

    int count() {
        return count;
    }

    int code(int glyph) {
        return codes[glyph];
    }

    /** Adds a blank glyph, and returns where its rows start in {@link #rows()}. */
    int add(int code, int advance, int left, int rise, int width, int height) throws IOException {
        int longest = Typeface.LONGEST_SIDE;
        if (Math.min(advance, Math.min(width, height)) < 0
                || Math.max(advance, Math.max(width, height)) > longest
                || Math.max(Math.abs(left), Math.abs(rise)) > 2 * longest) {
            throw new IOException("glyph " + code + " is " + width + "x" + height + " dots at (" + left + ", " + rise
                    + ") with an advance of " + advance + ", and a measure may be 0 to " + longest);
        }
        if (count == MOST_GLYPHS) {
            throw new IOException("the font has more glyphs than Unicode has characters");
        }
        if (count == codes.length) {
            codes = Arrays.copyOf(codes, 2 * count);
            starts = Arrays.copyOf(starts, 2 * count);
            measures = Arrays.copyOf(measures, MEASURES * 2 * count);
        }
        int start = used;
        used += (width + 7) / 8 * height;
        if (used > rows.length) {
            rows = Arrays.copyOf(rows, Math.max(used, rows.length + rows.length / 2));
        }
        int at = MEASURES * count;
        measures[at + ADVANCE] = (short) advance;
        measures[at + LEFT] = (short) left;
        measures[at + RISE] = (short) rise;
        measures[at + WIDTH] = (short) width;
        measures[at + HEIGHT] = (short) height;
        codes[count] = code;
        starts[count++] = start;
        return start;
    }

    /** Adds a glyph dot by dot, for the formats that have another order of bits. */
    void add(int code, int advance, int left, int rise, int width, int height, Font.Dots dots) throws IOException {
        int start = add(code, advance, left, rise, width, height);
        checkTotal();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                rows[start + y * ((width + 7) / 8) + x / 8] |= (byte) (dots.isOn(x, y) ? 0x80 >> (x % 8) : 0);
            }
        }
    }

    /** For the formats in which glyphs can share their dots, so that a small file could fill the heap. */
    void checkTotal() throws IOException {
        if (used > Typeface.MOST_DOTS / 8) {
            throw new IOException("the font is too large: its glyphs have more than 64 million dots");
        }
    }

    /** The dots of all glyphs. It is another array after a glyph is added. */
    byte[] rows() {
        return rows;
    }

    /** The most rows that any glyph has above the baseline. */
    int highest() {
        int most = 0;
        for (int at = 0; at < MEASURES * count; at += MEASURES) {
            most = isEmpty(at) ? most : Math.max(most, measures[at + RISE]);
        }
        return most;
    }

    /** The most rows that any glyph has below the baseline. */
    int lowest() {
        int most = 0;
        for (int at = 0; at < MEASURES * count; at += MEASURES) {
            most = isEmpty(at) ? most : Math.max(most, measures[at + HEIGHT] - measures[at + RISE]);
        }
        return most;
    }

    private boolean isEmpty(int at) {
        return measures[at + WIDTH] == 0 || measures[at + HEIGHT] == 0;
    }

    /**
     * For a format that has no baseline, and whose glyphs were added with a rise of 0: puts the baseline under the first
     * of these letters that the font has, or else at the foot of the line. Returns the ascent.
     */
    int standOn(String letters, int lineHeight) {
        int ascent = 0;
        for (int i = 0; i < letters.length() && ascent == 0; i++) {
            for (int glyph = 0; glyph < count; glyph++) {
                ascent = codes[glyph] == letters.charAt(i) ? rowsToLastDot(glyph) : ascent;
            }
        }
        ascent = ascent == 0 ? lineHeight : ascent;
        for (int glyph = 0; glyph < count; glyph++) {
            measures[MEASURES * glyph + RISE] = (short) ascent;
        }
        return ascent;
    }

    private int rowsToLastDot(int glyph) {
        int stride = (measures[MEASURES * glyph + WIDTH] + 7) / 8;
        for (int i = stride * measures[MEASURES * glyph + HEIGHT] - 1; i >= 0; i--) {
            if (rows[starts[glyph] + i] != 0) {
                return i / stride + 1;
            }
        }
        return 0;
    }

    /** Refuses a glyph that lies so far from its line that a {@link Font} could not hold it. */
    void checkPlaces(int ascent) throws IOException {
        for (int glyph = 0, at = 0; glyph < count; glyph++, at += MEASURES) {
            int left = measures[at + LEFT];
            int top = ascent - measures[at + RISE];
            int farthest = Math.max(left + measures[at + WIDTH], top + measures[at + HEIGHT]) - 1;
            if (Math.max(farthest + (isEmpty(at) ? 1 : 0), -Math.min(left, top)) > Typeface.LONGEST_SIDE) {
                throw new IOException(
                        "glyph " + codes[glyph] + " lies more than " + Typeface.LONGEST_SIDE + " dots from its place");
            }
        }
    }

    void copyTo(Font.Builder font, int glyph, int codePoint, int ascent) {
        int at = MEASURES * glyph;
        font.glyph(
                codePoint,
                measures[at + ADVANCE],
                measures[at + LEFT],
                ascent - measures[at + RISE],
                measures[at + WIDTH],
                measures[at + HEIGHT],
                rows,
                starts[glyph]);
    }
}
