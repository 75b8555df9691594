package dev.dotpanel.unicode;

import org.jspecify.annotations.Nullable;

/** Glyphs of 5x8 dots for the vowels that have a tone mark as well as a circumflex, a breve or a horn. */
final class Vietnamese {
    private static final int CIRCUMFLEX = 0x302;
    private static final int BREVE = 0x306;
    private static final int HORN = 0x31B;

    /** Grave, acute, tilde and hook, in the order of the tables below. */
    private static final String TONES = "\u0300\u0301\u0303\u0309";

    // The top three rows, a byte each.
    private static final int[] WITH_CIRCUMFLEX = {0x02_09_14, 0x01_0A_14, 0x1F_04_0A, 0x03_09_14};
    private static final int[] WITH_BREVE = {0x08_15_0E, 0x02_15_0E, 0x1F_11_0E, 0x0C_15_0E};
    private static final int[] WITH_HORN = {0x10_09_01, 0x04_09_01, 0x1C_01_01, 0x18_05_01};

    /** The vowels, shortened to leave three rows for the marks. An e cannot be read in four, so it hangs lower. */
    private static final String SHORT = """
            A     E     O     a     e     o     Ơ     Ư     ơ     ư
            ..... ..... ..... ..... ..... ..... ..... ..... ..... .....
            ..... ..... ..... ..... ..... ..... ..... ..... ..... .....
            ..... ..... ..... ..... ..... ..... .###. #..#. ..... .....
            .###. ##### ##### .#### .###. .###. #..#. #..#. .###. #..#.
            #...# #.... #...# #...# #...# #...# #..#. #..#. #..#. #..#.
            ##### ####. #...# #..## ##### #...# #..#. #..#. #..#. #..#.
            #...# #.... ##### .##.# #.... .###. .##.. .##.. .##.. .###.
            ..... ##### ..... ..... .###. ..... ..... ..... ..... .....
            """;

    private Vietnamese() {}

    /** The rows as {@link SmallGlyphs#rows} has them, or null if that is no letter of Vietnamese. */
    static int @Nullable [] rows(int vowel, int mark, int tone) {
        int index = TONES.indexOf(tone);
        int[] rows = SmallGlyphs.drawn(SHORT, mark == HORN ? Letters.compose(vowel, HORN) : vowel);
        if (rows == null || index < 0 || (mark != CIRCUMFLEX && mark != BREVE && mark != HORN)) {
            return null;
        }
        int marks = (mark == CIRCUMFLEX ? WITH_CIRCUMFLEX : mark == BREVE ? WITH_BREVE : WITH_HORN)[index];
        for (int y = 0; y < 3; y++) {
            rows[y] |= marks >> 8 * (2 - y) & 0xFF;
        }
        return rows;
    }
}
