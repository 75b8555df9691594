package dev.dotpanel.spelling;

import dev.dotpanel.unicode.Letters;

/** The scripts whose words are spelled as a whole. Latin is not one: its letters can each lose an accent alone. */
enum Alphabet {
    NONE,
    GREEK,
    CYRILLIC,
    HEBREW,
    ARABIC,
    KANA,
    HANGUL;

    static Alphabet of(int c) {
        if (c < 'Ά') {
            return NONE;
        } else if (c <= 'ώ') {
            return c == 0x387 ? NONE : GREEK;
        } else if (c >= 'Ѐ' && c <= 0x4FF) {
            return CYRILLIC;
        } else if (c >= 0x5D0 && c <= 0x5EA) {
            return HEBREW;
        } else if ((c >= 0x621 && c <= 0x64A) || (c >= 0x671 && c <= 0x6D3)) {
            return ARABIC;
        } else if ((c >= 'ぁ' && c <= 'ゖ') || (c >= 'ァ' && c <= 'ヺ') || c == 'ー' || (c >= 'ｦ' && c <= 'ﾟ')) {
            return KANA;
        }
        return c >= '가' && c <= '힣' ? HANGUL : NONE;
    }

    boolean hasCapitals() {
        return this == GREEK || this == CYRILLIC;
    }

    boolean runsFromTheRight() {
        return this == HEBREW || this == ARABIC;
    }

    /** Whether the SDK has glyphs of 5x8 dots for it. */
    boolean isDrawn() {
        return this != ARABIC && this != HANGUL;
    }

    /** A letter without an accent that its readers often leave out: Russian's on ё, and Greek's. */
    static int unaccented(int letter) {
        boolean optional = letter == 'ё' || letter == 'Ё' || of(letter) == GREEK;
        return optional && Letters.base(letter) >= 0 ? unaccented(Letters.base(letter)) : letter;
    }

    // Character.toUpperCase would bring large tables into every sketch compiled for the browser.

    /** The capital of a Greek letter without accent, or of a Cyrillic one. */
    static int capital(int c) {
        if ((c >= 'α' && c <= 'ω') || (c >= 'а' && c <= 'я')) {
            return c == 'ς' ? 'Σ' : c - 0x20;
        }
        return c >= 'ѐ' && c <= 'џ' ? c - 0x50 : isPaired(c) ? c & ~1 : c;
    }

    /** The reverse of {@link #capital}. */
    static int small(int c) {
        if ((c >= 'Α' && c <= 'Ω') || (c >= 'А' && c <= 'Я')) {
            return c + 0x20;
        }
        return c >= 'Ѐ' && c <= 'Џ' ? c + 0x50 : isPaired(c) ? c | 1 : c;
    }

    /** In these ranges each capital is followed by its small letter. */
    private static boolean isPaired(int c) {
        return (c >= 0x460 && c <= 0x481) || (c >= 0x48A && c <= 0x4BF) || (c >= 0x4D0 && c <= 0x4FF);
    }
}
