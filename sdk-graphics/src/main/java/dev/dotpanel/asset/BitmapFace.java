package dev.dotpanel.asset;

import dev.dotpanel.font.Font;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * A font of one size, with its glyphs still under the file's own codes.
 *
 * @param registry the name of the character set of those codes, as X11 spells it
 * @param missing the code of the glyph that stands in for absent ones, or -1
 */
record BitmapFace(int ascent, int descent, List<Glyph> glyphs, String registry, int missing) implements Typeface {
    /** Measured as {@link Font.Builder#glyph} has it, but for {@code rise}: its top edge above the baseline. */
    record Glyph(int code, int advance, int left, int rise, int width, int height, Font.Dots dots) {}

    /** Rows of whole bytes whose highest bit is on the left, as both BDF and PSF have them. */
    static Font.Dots rows(byte[] bytes, int start, int width) {
        int stride = (width + 7) / 8;
        return (x, y) -> ((bytes[start + y * stride + x / 8] << (x % 8)) & 0x80) != 0;
    }

    Font toFont(IntPredicate wanted, IntUnaryOperator unicode) {
        Font.Builder font = Font.builder(ascent, descent);
        for (Glyph glyph : glyphs) {
            int codePoint = unicode.applyAsInt(glyph.code);
            if (Character.isValidCodePoint(codePoint) && (wanted.test(codePoint) || glyph.code == missing)) {
                font.glyph(
                        codePoint,
                        glyph.advance,
                        glyph.left,
                        ascent - glyph.rise,
                        glyph.width,
                        glyph.height,
                        glyph.dots);
                if (glyph.code == missing) {
                    font.missing(codePoint);
                }
            }
        }
        return font.build();
    }
}
