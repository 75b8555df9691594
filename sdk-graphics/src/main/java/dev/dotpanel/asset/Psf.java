package dev.dotpanel.asset;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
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

    static boolean isPsf(byte[] bytes) {
        return AssetBytes.startsWith(bytes, 0x36, 0x04) || AssetBytes.startsWith(bytes, 0x72, 0xB5, 0x4A, 0x86);
    }

    static BitmapFace read(byte[] bytes) throws IOException {
        return new Psf(bytes).face();
    }

    private BitmapFace face() throws IOException {
        Map<Integer, Integer> glyphOf = hasTable ? table() : inOrder();
        if ((long) glyphOf.size() * width * height > Typeface.MOST_DOTS) {
            throw new IOException("the font is too large: " + glyphOf.size() + " glyphs of " + width + "x" + height);
        }
        int ascent = baseline(glyphOf.getOrDefault((int) 'H', -1));
        var glyphs = new ArrayList<BitmapFace.Glyph>();
        glyphOf.forEach((code, glyph) -> glyphs.add(new BitmapFace.Glyph(
                code, width, 0, ascent, width, height, BitmapFace.rows(bytes, start + glyph * size, width))));
        return new BitmapFace(ascent, height - ascent, glyphs, hasTable ? Encodings.UNICODE : "IBM-CP437", 0xFFFD);
    }

    /** The format has no baseline, but H stands on it. */
    private int baseline(int letter) {
        for (int i = (width + 7) / 8 * height - 1; letter >= 0 && i >= 0; i--) {
            if (bytes[start + letter * size + i] != 0) {
                return i / ((width + 7) / 8) + 1;
            }
        }
        return height;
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
