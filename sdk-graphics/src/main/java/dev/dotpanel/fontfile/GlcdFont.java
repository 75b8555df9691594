package dev.dotpanel.fontfile;

import dev.dotpanel.csource.CArray;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the two kinds of array that MikroElektronika's GLCD Font Creator writes. */
final class GlcdFont {
    /** Letters that stand on the baseline, which neither kind marks. */
    static final String ON_BASELINE = "HA0";

    private static final Pattern SIZE = Pattern.compile("fontsize\\W{1,9}(\\d{1,3})\\W{0,9}x\\W{0,9}(\\d{1,3})");
    private static final Pattern LABEL =
            Pattern.compile("code[ \\t\u00A0]for[ \\t\u00A0]char([^\\n]{0,40})", Pattern.CASE_INSENSITIVE);
    private static final Pattern NUMBERED = Pattern.compile("num\\W{1,9}(\\d{1,5})", Pattern.CASE_INSENSITIVE);
    private static final int HEADER = 8;

    private GlcdFont() {}

    static boolean isMarked(CArray array) {
        return SIZE.matcher(array.preamble()).find()
                || LABEL.matcher(array.body()).find();
    }

    static BitmapFace read(CArray array) throws IOException {
        int[] values = array.values(0, 0xFF);
        if (hasTable(values)) {
            return withTable(array, values);
        }
        Matcher size = SIZE.matcher(array.preamble());
        if (!size.find()) {
            throw new IOException(array.lineOf(0)
                    + "the font's size is missing; add a comment such as // GLCD FontSize : 5 x 8 above the array");
        }
        return inCells(array, values, Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
    }

    /** Each glyph is its width and then every column of its cell, from the top, with the lowest bit first. */
    private static BitmapFace inCells(CArray array, int[] values, int cellWidth, int height) throws IOException {
        int pages = (height + 7) / 8;
        int cell = cellWidth * pages;
        List<Integer> codes = codes(array.body());
        // People remove the widths by hand to get a font of fixed width.
        boolean hasWidths = codes.isEmpty() ? values.length % (cell + 1) == 0 : values.length != codes.size() * cell;
        int each = cell + (hasWidths ? 1 : 0);
        if (cell == 0 || values.length % each != 0 || (!codes.isEmpty() && codes.size() * each != values.length)) {
            throw new IOException(array.lineOf(0) + "a glyph of " + cellWidth + "x" + height + " dots has " + (cell + 1)
                    + " values, but the array has " + values.length
                    + (codes.isEmpty() ? "" : " for " + codes.size() + " glyphs"));
        }
        var glyphs = new GlyphTable();
        for (int i = 0; i < values.length / each; i++) {
            int width = hasWidths ? values[i * each] : cellWidth;
            if (width > cellWidth) {
                throw new IOException(array.lineOf(i * each) + "the glyph is " + width + " dots wide, but the font's"
                        + " size is " + cellWidth + "x" + height);
            }
            int start = (i + 1) * each - cell;
            int code = codes.isEmpty() ? ' ' + i : codes.get(i);
            glyphs.add(
                    code,
                    width + 1,
                    0,
                    0,
                    width,
                    height,
                    (x, y) -> (values[start + x * pages + y / 8] >> (y % 8) & 1) != 0);
        }
        return face(glyphs, height);
    }

    /** From the comment after each glyph. One that names no character, such as DEL's, follows the one before. */
    private static List<Integer> codes(String body) {
        var codes = new ArrayList<Integer>();
        int code = ' ' - 1;
        for (Matcher found = LABEL.matcher(body); found.find(); codes.add(code)) {
            String label =
                    found.group(1).replace("*/", "").replace('\u00A0', ' ').strip();
            Matcher numbered = NUMBERED.matcher(label);
            if (numbered.lookingAt()) {
                code = Integer.parseInt(numbered.group(1));
            } else if (label.equalsIgnoreCase("BackSlash")) {
                code = '\\';
            } else if (label.length() == 1 && label.charAt(0) != '\uFFFD') {
                code = label.equalsIgnoreCase(String.valueOf((char) (code + 1))) ? code + 1 : label.charAt(0);
            } else {
                code++;
            }
        }
        return codes;
    }

    /** The header has the first and last codes and the height. Then each glyph has a width and an offset of 3 bytes. */
    private static boolean hasTable(int[] values) {
        if (values.length < HEADER + 4) {
            return false;
        }
        int count = word(values, 4) - word(values, 2) + 1;
        return count > 0 && offset(values, HEADER) == HEADER + 4 * count && HEADER + 4 * count <= values.length;
    }

    /** Its glyphs are rows of whole bytes, with the lowest bit at the left. */
    private static BitmapFace withTable(CArray array, int[] values) throws IOException {
        var glyphs = new GlyphTable();
        int height = values[6];
        for (int code = word(values, 2), at = HEADER; code <= word(values, 4); code++, at += 4) {
            int width = values[at];
            int start = offset(values, at);
            int stride = (width + 7) / 8;
            if (start + stride * height > values.length) {
                throw new IOException(array.lineOf(at) + "the glyph's dots lie beyond the end of the array");
            }
            glyphs.add(
                    code,
                    width + 1,
                    0,
                    0,
                    width,
                    height,
                    (x, y) -> (values[start + y * stride + x / 8] >> (x % 8) & 1) != 0);
        }
        return face(glyphs, height);
    }

    private static int word(int[] values, int at) {
        return values[at] | values[at + 1] << 8;
    }

    private static int offset(int[] values, int entry) {
        return word(values, entry + 1) | values[entry + 3] << 16;
    }

    private static BitmapFace face(GlyphTable glyphs, int height) throws IOException {
        int ascent = glyphs.standOn(ON_BASELINE, height);
        return new BitmapFace(ascent, height - ascent, glyphs);
    }
}
