package dev.dotpanel.fontfile;

import java.io.IOException;
import java.util.regex.Pattern;

/** Reads Unifont's {@code .hex}: on each line a code point, a colon, and a glyph's rows in hex. */
final class UnifontHex {
    private static final Pattern GLYPH =
            Pattern.compile("^[\\s\u00A0]{0,99}\\p{XDigit}{4,8}:\\p{XDigit}{16}", Pattern.MULTILINE);
    private static final int LONGEST_CODE = 8;

    private UnifontHex() {}

    static boolean isHex(String start) {
        return start.indexOf(':') >= 0
                && !Bdf.isBdf(start)
                && GLYPH.matcher(start).find();
    }

    static BitmapFace read(FontLines line) throws IOException {
        var glyphs = new GlyphTable();
        int height = 0;
        while (line.next()) {
            if (line.charAt(0) == '#') {
                continue;
            }
            int colon = line.endOfHex(0);
            if (colon == 0 || colon > LONGEST_CODE || colon == line.length() || line.charAt(colon) != ':') {
                throw line.expected("a code point in hex and a colon");
            }
            int digits = line.endOfHex(colon + 1) - colon - 1;
            // Unifont is 16 dots high. A font such as Unscii, whose first glyph has only 8 bytes, is 8 high.
            height = height > 0 ? height : digits == 16 ? 8 : 16;
            int width = 4 * digits / height;
            if (colon + 1 + digits < line.length() || digits == 0 || digits % (2 * height) != 0 || width > 64) {
                throw line.expected(2 * height + " or " + 4 * height + " hex digits after the colon");
            }
            int start = glyphs.add(code(line, colon), width, 0, height - height / 8, width, height);
            line.copyHex(colon + 1, digits, glyphs.rows(), start);
        }
        return new BitmapFace(height - height / 8, height / 8, glyphs);
    }

    private static int code(FontLines line, int digits) throws IOException {
        int code = 0;
        for (int i = 0; i < digits; i++) {
            code = code << 4 | FontLines.digit(line.charAt(i));
        }
        if (!Character.isValidCodePoint(code)) {
            throw line.expected("a code point up to 10FFFF");
        }
        return code;
    }
}
