package dev.dotpanel.spelling;

/** The ways to write a word, the best first. A single letter, a sign or a glyph has only the first and the last. */
enum WordForm {
    AS_WRITTEN(10),
    /** Without the accents that can be left out, and with a few letters that only look right. */
    PLAIN(9),
    /** In capitals, of which a ROM has many more, or has the same shapes. */
    CAPITALS(7),
    /** In Latin letters, or as the nearest sign in the ROM. This needs no slot. */
    STAND_IN(0);

    /** How much a reader gets from a word in this form. */
    final int worth;

    WordForm(int worth) {
        this.worth = worth;
    }
}
