package dev.dotpanel.spelling;

import dev.dotpanel.canvas.Glyph;
import org.jspecify.annotations.Nullable;

/** How one character gets on the glass. */
final class Spelling {
    final int codePoint;

    /** What to load into CG RAM for it, or null if the ROM will do. */
    final @Nullable Glyph glyph;

    /** The ROM's code for it, or for the nearest character in case the glyph finds no room. */
    final int code;

    /** Whether the glyph, or else the code, is the character itself. */
    final boolean exact;

    final Alphabet alphabet;

    /** Whether it has a usual spelling in Latin letters that may take more than its one cell. */
    final boolean transliterable;

    Spelling(int codePoint, @Nullable Glyph glyph, int code, boolean exact) {
        this.codePoint = codePoint;
        this.glyph = glyph;
        this.code = code;
        this.exact = exact;
        alphabet = Alphabet.of(codePoint);
        transliterable = alphabet != Alphabet.NONE || Transliteration.hasLongForm(codePoint);
    }

    /** Whether its word can only be shown in Latin letters. */
    boolean needsLatin() {
        return !exact && !alphabet.isDrawn();
    }
}
