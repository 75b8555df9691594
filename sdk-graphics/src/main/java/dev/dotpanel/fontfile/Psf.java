package dev.dotpanel.fontfile;

import dev.dotpanel.assetfile.AssetStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the Linux console's PC Screen Fonts, versions 1 and 2. */
final class Psf {
    private final byte[] bytes;
    private final ByteBuffer file;
    private final boolean first;
    private final boolean hasTable;
    private final int start;
    private final int count;
    private final int size;
    private final int height;
    private final int width;

    private Psf(byte[] bytes) throws IOException {
        this.bytes = bytes;
        file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        first = bytes[0] == 0x36;
        if (bytes.length < (first ? 4 : 32)) {
            throw new IOException("the PSF header is cut off");
        }
        hasTable = (first ? bytes[2] & 6 : file.getInt(12) & 1) != 0;
        start = first ? 4 : file.getInt(8);
        count = first ? 256 << (bytes[2] & 1) : file.getInt(16);
        size = first ? bytes[3] & 0xFF : file.getInt(20);
        height = first ? size : file.getInt(24);
        width = first ? 8 : file.getInt(28);
        int longest = Typeface.LONGEST_SIDE;
        if (width < 1 || height < 1 || width > longest || height > longest) {
            throw new IOException("the glyphs are " + width + "x" + height + ", and a side is 1 to " + longest);
        }
        if (count < 1 || start < (first ? 4 : 32) || size < (width + 7) / 8 * height) {
            throw new IOException("the PSF header is damaged");
        }
        if (start + (long) count * size > bytes.length) {
            throw new IOException("the file is cut off before the last of its " + count + " glyphs");
        }
    }

    static boolean isPsf(AssetStream file) {
        return file.has(0, "6\4") || file.has(0, "r\u00B5J\u0086");
    }

    static BitmapFace read(byte[] bytes) throws IOException {
        return new Psf(bytes).face();
    }

    private BitmapFace face() throws IOException {
        Map<Integer, Integer> glyphOf = hasTable ? table() : inOrder();
        if ((long) glyphOf.size() * width * height > Typeface.MOST_DOTS) {
            throw new IOException("the font is too large: " + glyphOf.size() + " glyphs of " + width + "x" + height);
        }
        var glyphs = new GlyphTable();
        for (Map.Entry<Integer, Integer> glyph : glyphOf.entrySet()) {
            int to = glyphs.add(glyph.getKey(), width, 0, 0, width, height);
            System.arraycopy(bytes, start + glyph.getValue() * size, glyphs.rows(), to, (width + 7) / 8 * height);
        }
        int ascent = glyphs.standOn("H", height);
        return new BitmapFace(ascent, height - ascent, glyphs, hasTable ? Encodings.UNICODE : "IBM-CP437", 0xFFFD, 0);
    }

    /** Without a table, the console takes a font to be in the order of the IBM PC. */
    private Map<Integer, Integer> inOrder() {
        var glyphOf = new LinkedHashMap<Integer, Integer>();
        for (int glyph = 0; glyph < Math.min(count, 256); glyph++) {
            glyphOf.put(glyph, glyph);
        }
        return glyphOf;
    }

    /** Each glyph's entry lists its characters, and then sequences of several, for which a font has no place. */
    private Map<Integer, Integer> table() throws IOException {
        var glyphOf = new LinkedHashMap<Integer, Integer>();
        int unit = first ? 2 : 1;
        int at = start + count * size;
        for (int glyph = 0; glyph < count; glyph++, at += unit) {
            int from = at;
            while (unit(at, glyph) != -1 && unit(at, glyph) != -2) {
                at += unit;
            }
            var text = new String(bytes, from, at - from, first ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8);
            for (int codePoint : text.codePoints().toArray()) {
                glyphOf.putIfAbsent(codePoint, glyph);
            }
            while (unit(at, glyph) != -1) {
                at += unit;
            }
        }
        return glyphOf;
    }

    /** -1 ends an entry and -2 starts a sequence. */
    private int unit(int at, int glyph) throws IOException {
        if (at + (first ? 2 : 1) > bytes.length) {
            throw new IOException("the Unicode table is cut off at glyph " + glyph + " of " + count);
        }
        return first ? file.getShort(at) : bytes[at];
    }
}
