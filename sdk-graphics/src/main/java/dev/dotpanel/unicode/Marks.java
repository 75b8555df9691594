package dev.dotpanel.unicode;

/** The characters that join the one before them and take no room. Each table holds the first and last of its ranges. */
public final class Marks {
    /** The combining voicing marks of kana. */
    public static final int VOICED = 0x3099;

    public static final int SEMI_VOICED = 0x309A;

    private static final String COMBINING = "\u00AD\u00AD\u0300\u036F\u0483\u0489\u0591\u05BD\u05BF\u05BF\u05C1\u05C2"
            + "\u05C4\u05C5\u05C7\u05C7\u0610\u061A\u064B\u065F\u0670\u0670\u06D6\u06DC\u06DF\u06E4\u06E7\u06E8"
            + "\u06EA\u06ED\u0E31\u0E31\u0E34\u0E3A\u0E47\u0E4E\u0EB1\u0EB1\u0EB4\u0EBC\u0EC8\u0ECD\u1AB0\u1AFF"
            + "\u1DC0\u1DFF\u20D0\u20FF\u3099\u309A\uFE20\uFE2F";

    /** Joiners, direction controls, variation selectors and the byte order mark. */
    private static final String INVISIBLE =
            "\u034F\u034F\u061C\u061C\u200B\u200F\u202A\u202E\u2060\u206F\uFE00\uFE0F\uFEFF\uFEFF";

    private static final String ABOVE = "\u0300\u0314\u033D\u0344\u0483\u0487\u064B\u064C\u064E\u064F\u0651\u0654"
            + "\u0670\u0670\u0E31\u0E31\u0E34\u0E37\u0E47\u0E4E\u0EB1\u0EB1\u0EB4\u0EB7\u0EBB\u0EBB\u0EC8\u0ECD";

    private static final String BELOW = "\u0316\u0319\u031C\u0320\u0323\u0326\u0329\u0333\u05B0\u05B8\u05BB\u05BB"
            + "\u064D\u064D\u0650\u0650\u0655\u0656\u0E38\u0E3A\u0EB8\u0EBA";

    private Marks() {}

    /** Whether a character is a combining mark, or {@linkplain #isInvisible invisible}. */
    static boolean isMark(int codePoint) {
        return within(COMBINING, codePoint) || isInvisible(codePoint);
    }

    /** Whether a character is never drawn, even by a font that has a glyph for it. Skin tones and tags are among them. */
    public static boolean isInvisible(int codePoint) {
        return within(INVISIBLE, codePoint)
                || (codePoint >= 0x1F3FB && codePoint <= 0x1F3FF)
                || (codePoint >= 0xE0000 && codePoint <= 0xE01EF);
    }

    /** The way in which a mark moves to clear its letter: -1 up, 1 down, or 0 if it belongs in or on the letter. */
    public static int side(int mark) {
        return within(ABOVE, mark) ? -1 : within(BELOW, mark) ? 1 : 0;
    }

    /** Whether a code point is in one of these ranges, which are in order. */
    public static boolean within(String ranges, int codePoint) {
        for (int i = 0; i < ranges.length() && codePoint >= ranges.charAt(i); i += 2) {
            if (codePoint <= ranges.charAt(i + 1)) {
                return true;
            }
        }
        return false;
    }
}
