package dev.dotpanel.fontfile;

import dev.dotpanel.csource.CArray;
import java.io.IOException;
import java.util.regex.Pattern;

/**
 * Reads the fonts of Arduino's GLCD, openGLCD and SSD1306Ascii libraries, which F. Maximilian Thiele's GLCD Font Creator
 * 2 writes. The header is a size of two bytes, a width, the height, the first code and the number of glyphs.
 */
final class ThieleFont {
    private static final Pattern MARK = Pattern.compile("font ?creator|thiele|first\\s{1,9}char");
    private static final int HEADER = 6;

    private ThieleFont() {}

    /** The tool is named above the array, and the header's fields in comments inside it. */
    static boolean isMarked(CArray array) {
        return MARK.matcher(array.preamble()).find()
                || MARK.matcher(array.body()).find();
    }

    static BitmapFace read(CArray array) throws IOException {
        int[] values = array.values(0, 0xFF);
        if (values.length < HEADER || values.length < HEADER + values[5]) {
            throw new IOException(array.lineOf(values.length) + "the font is cut off inside its header");
        }
        // A size of 0 or 1 marks a font of fixed width, which has no table of widths. With 1, it needs no space added.
        boolean fixed = values[0] == 0 && values[1] < 2;
        int gap = fixed && values[1] == 1 ? 0 : 1;
        int height = values[3];
        int count = values[5];
        int pages = (height + 7) / 8;
        // The tool puts the rows of a last, partly used page at that page's foot.
        int shift = fixed ? 0 : 8 * pages - height;
        var glyphs = new GlyphTable();
        int at = HEADER + (fixed ? 0 : count);
        for (int i = 0; i < count; i++) {
            int width = fixed ? values[2] : values[HEADER + i];
            int start = at;
            at += width * pages;
            if (at > values.length) {
                throw new IOException("the array is cut off after " + i + " of the font's " + count + " glyphs");
            }
            int advance = width == 0 && values[4] + i == ' ' ? (height + 2) / 3 : width + gap;
            glyphs.add(values[4] + i, advance, 0, 0, width, height, (x, y) -> {
                int bit = y % 8 + (y / 8 == pages - 1 ? shift : 0);
                return (values[start + y / 8 * width + x] >> bit & 1) != 0;
            });
        }
        if (!fixed && at < values.length) {
            throw new IOException(array.lineOf(at) + "the array has more values than the font's " + count + " glyphs");
        }
        int ascent = glyphs.standOn(GlcdFont.ON_BASELINE, height);
        return new BitmapFace(ascent, height - ascent, glyphs);
    }
}
