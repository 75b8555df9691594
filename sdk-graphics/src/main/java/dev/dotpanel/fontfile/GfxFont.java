package dev.dotpanel.fontfile;

import dev.dotpanel.csource.CArray;
import dev.dotpanel.csource.CSource;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Reads a font of the Adafruit GFX library: an array of bits, a table of glyphs, and a struct that names both. */
final class GfxFont {
    /** A glyph's offset, width, height, advance, and the offsets of its first dot from the cursor. */
    private static final int FIELDS = 6;

    private GfxFont() {}

    static boolean isGlyphTable(CArray array) {
        return array.declaration().contains("gfxglyph");
    }

    static BitmapFace read(CSource source, CArray table) throws IOException {
        for (CArray struct : source.arrays()) {
            if (struct.declaration().contains("gfxfont")) {
                // The struct is {(uint8_t *) bits, (GFXglyph *) table, first code, last code, line height}.
                List<String> words = struct.words(20);
                int count = words.size();
                if (count >= 5 && mentions(words, table)) {
                    int first = struct.value(words.get(count - 3));
                    int last = struct.value(words.get(count - 2));
                    int lineHeight = struct.value(words.get(count - 1));
                    if (first < 0 || last < first || last > Character.MAX_CODE_POINT || lineHeight < 0) {
                        throw new IOException(struct.lineOf(count - 3)
                                + "expected the first code, the last code and the height of a line");
                    }
                    return face(bits(source, words, table), table, first, last - first + 1, lineHeight);
                }
            }
        }
        throw new IOException("the Adafruit GFX font has no GFXfont for its glyphs; the file may be cut off");
    }

    private static boolean mentions(List<String> words, CArray array) {
        String name = array.name();
        return words.stream()
                .anyMatch(word -> word.toLowerCase(Locale.ROOT).replace("&", "").equals(name));
    }

    private static int[] bits(CSource source, List<String> words, CArray table) throws IOException {
        for (CArray array : source.arrays()) {
            if (!array.name().equals(table.name()) && mentions(words, array)) {
                return array.values(0, 0xFF);
            }
        }
        throw new IOException("the Adafruit GFX font has no array of bitmaps");
    }

    private static BitmapFace face(int[] bits, CArray table, int first, int count, int lineHeight) throws IOException {
        int[] fields = table.values(-128, 1 << 24);
        if (fields.length % FIELDS != 0 || fields.length == 0) {
            throw new IOException(table.lineOf(0) + "each glyph of an Adafruit GFX font has " + FIELDS + " numbers");
        }
        var glyphs = new GlyphTable();
        for (int i = 0, at = 0; i < count && at < fields.length; i++, at += FIELDS) {
            int start = 8 * fields[at];
            int width = fields[at + 1];
            int height = fields[at + 2];
            if (start < 0 || (width * height != 0 && start + (long) width * height > 8L * bits.length)) {
                throw new IOException(table.lineOf(at) + "the glyph's dots lie beyond the array of bitmaps");
            }
            // The cursor is on the last row above the baseline. Rows follow each other with no padding.
            glyphs.add(first + i, fields[at + 3], fields[at + 4], 1 - fields[at + 5], width, height, (x, y) -> {
                int bit = start + y * width + x;
                return (bits[bit / 8] & (0x80 >> (bit % 8))) != 0;
            });
        }
        int ascent = glyphs.highest();
        return new BitmapFace(ascent, Math.max(glyphs.lowest(), lineHeight - ascent), glyphs);
    }
}
