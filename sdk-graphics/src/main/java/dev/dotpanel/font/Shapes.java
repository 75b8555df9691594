package dev.dotpanel.font;

import org.jspecify.annotations.Nullable;

/** Where a face gets its glyphs. Each is made when it is asked for, so a glyph that is never drawn costs no time. */
interface Shapes {
    /** Asks for the glyph that stands for all the characters that a font lacks. */
    int MISSING = -1;

    /** The glyph of this very character, or null. */
    @Nullable
    Shape get(int codePoint);

    /** No code point from this one up has a glyph. */
    default int end() {
        return 0x20000;
    }
}
