package dev.dotpanel.asset;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Finds the sizes of an OpenType font that has bitmaps and no outlines, such as an .otb. At any other it is blank. */
final class EmbeddedBitmaps {
    private static final int TABLE_ENTRY = 16;
    private static final int SIZE_ENTRY = 48;
    private static final int ASCENT = 16;
    private static final int DOTS_TO_THE_EM = 45;
    /** Some tools add a table of outlines that holds a frame for missing glyphs, and no letters. */
    private static final int FEWEST_OUTLINE_BYTES = 256;

    /** The JDK does not find these for such a font. */
    record LineHeight(int ascent, int descent) {}

    private record FontTable(int offset, int length) {}

    private EmbeddedBitmaps() {}

    /** The sizes in order, or none for a font with outlines. Throws IndexOutOfBoundsException for a damaged one. */
    static Map<Integer, LineHeight> onlySizes(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        int font = tag(bytes, 0).equals("ttcf") ? file.getInt(12) : 0;
        Map<String, FontTable> tables = new HashMap<>();
        for (int i = 0, at = font + 12; i < file.getChar(font + 4); i++, at += TABLE_ENTRY) {
            tables.put(tag(bytes, at), new FontTable(file.getInt(at + 8), file.getInt(at + 12)));
        }
        FontTable outlines = tables.getOrDefault("glyf", tables.get("CFF "));
        FontTable index = tables.getOrDefault("EBLC", tables.get("bloc"));
        if (index == null || (outlines != null && outlines.length >= FEWEST_OUTLINE_BYTES)) {
            return Map.of();
        }
        var sizes = new TreeMap<Integer, LineHeight>();
        for (int i = 0; i < file.getInt(index.offset + 4); i++) {
            int at = index.offset + 8 + SIZE_ENTRY * i;
            var line = new LineHeight(file.get(at + ASCENT), Math.abs(file.get(at + ASCENT + 1)));
            sizes.put(file.get(at + DOTS_TO_THE_EM) & 0xFF, line);
        }
        return sizes;
    }

    private static String tag(byte[] bytes, int at) {
        return new String(bytes, at, 4, StandardCharsets.ISO_8859_1);
    }
}
