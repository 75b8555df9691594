package dev.dotpanel.spelling;

import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.catalog.Rom;
import dev.dotpanel.unicode.Letters;
import dev.dotpanel.unicode.SmallGlyphs;
import org.jspecify.annotations.Nullable;

/**
 * How a character gets on the glass.
 *
 * @param codePoint the character
 * @param glyph what to load into CG RAM for it, or null if the ROM will do
 * @param code the ROM's code for it, or for the nearest letter in case the glyph finds no room
 * @param exact whether the glyph, or else the code, is the character itself
 */
record Spelling(int codePoint, @Nullable Glyph glyph, int code, boolean exact) {
    static Spelling of(int codePoint, Rom rom) {
        for (int letter = codePoint; letter >= 0; letter = Letters.lookalike(letter)) {
            if (rom.code(letter) >= 0) {
                return new Spelling(codePoint, null, rom.code(letter), true);
            }
        }
        Glyph glyph = glyph(codePoint, rom);
        int plainer = Letters.nearest(codePoint);
        Spelling nearest = plainer < 0 ? new Spelling('?', null, '?', false) : of(plainer, rom);
        return new Spelling(codePoint, glyph != null ? glyph : nearest.glyph, nearest.code, glyph != null);
    }

    /** Ours, or else the other ROM's. A02 sets its letters a row lower than A00, and a glyph is moved to match. */
    private static @Nullable Glyph glyph(int codePoint, Rom rom) {
        int[] rows = SmallGlyphs.rows(codePoint);
        Rom other = rom == Rom.A00 ? Rom.A02 : Rom.A00;
        boolean ours = rows != null;
        if (rows == null) {
            int code = other.code(codePoint);
            if (code < 0) {
                return null;
            }
            rows = SmallGlyphs.rows(other, code);
        }
        if (rom == Rom.A02 && rows[7] == 0) {
            System.arraycopy(rows, 0, rows, 1, 7);
            rows[0] = 0;
        } else if (rom == Rom.A00 && !ours && rows[0] == 0) {
            System.arraycopy(rows, 1, rows, 0, 7);
            rows[7] = 0;
        }
        return Glyph.ofRows(rows);
    }
}
