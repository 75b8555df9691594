package dev.dotpanel.unicode;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Picks the form in which an Arabic, Persian or Urdu letter joins its neighbours, from Unicode's presentation forms. */
public final class Arabic {
    /** The form of an alef that is drawn as part of the lam before it. */
    public static final int IN_LIGATURE = -1;

    /** Letters that join on both sides, each with the first of its forms: isolated, final, initial, medial. */
    private static final String DUAL = "\u0626\uFE89\u0628\uFE8F\u062A\uFE95\u062B\uFE99\u062C\uFE9D\u062D\uFEA1"
            + "\u062E\uFEA5\u0633\uFEB1\u0634\uFEB5\u0635\uFEB9\u0636\uFEBD\u0637\uFEC1\u0638\uFEC5\u0639\uFEC9"
            + "\u063A\uFECD\u0641\uFED1\u0642\uFED5\u0643\uFED9\u0644\uFEDD\u0645\uFEE1\u0646\uFEE5\u0647\uFEE9"
            + "\u064A\uFEF1\u0679\uFB66\u067E\uFB56\u0686\uFB7A\u06A4\uFB6A\u06A9\uFB8E\u06AD\uFBD3\u06AF\uFB92"
            + "\u06BE\uFBAA\u06C1\uFBA6\u06CC\uFBFC";

    /** Letters that join only to the one before, each with the first of its forms: isolated, final. */
    private static final String ONE_SIDED = "\u0622\uFE81\u0623\uFE83\u0624\uFE85\u0625\uFE87\u0627\uFE8D\u0629\uFE93"
            + "\u062F\uFEA9\u0630\uFEAB\u0631\uFEAD\u0632\uFEAF\u0648\uFEED\u0649\uFEEF\u0671\uFB50\u0688\uFB88"
            + "\u0691\uFB8C\u0698\uFB8A\u06BA\uFB9E\u06C0\uFBA4\u06D2\uFBAE";

    /** The alefs, each with the first form of its ligature with lam: isolated, final. */
    private static final String LAM_ALEF = "\u0622\uFEF5\u0623\uFEF7\u0625\uFEF9\u0627\uFEFB";

    private static final char LAM = 0x644;
    private static final char TATWEEL = 0x640;
    private static final char NON_JOINER = 0x200C;
    private static final char JOINER = 0x200D;

    private Arabic() {}

    /** Whether a character has forms that depend on its neighbours. */
    public static boolean joins(int codePoint) {
        return codePoint >= 0x622
                && codePoint <= 0x6D2
                && (DUAL.indexOf(codePoint) >= 0 || ONE_SIDED.indexOf(codePoint) >= 0);
    }

    /** The form of the joining letter at an index, or the letter itself if the font lacks that form. */
    public static int form(CharSequence text, int at, IntPredicate font) {
        char letter = text.charAt(at);
        int before = neighbour(text, at, -1);
        if (before >= 0 && text.charAt(before) == LAM && ligature(text, before, font) >= 0) {
            return IN_LIGATURE;
        }
        int ligature = letter == LAM ? ligature(text, at, font) : -1;
        if (ligature >= 0) {
            return ligature;
        }
        int dual = Letters.partner(DUAL, 0, letter);
        char after = charAt(text, neighbour(text, at, 1));
        boolean joinsNext = dual >= 0 && (joins(after) || after == TATWEEL || after == JOINER);
        int isolated = dual >= 0 ? dual : Letters.partner(ONE_SIDED, 0, letter);
        int form = isolated + (joinsPrevious(text, at) ? 1 : 0) + (joinsNext ? 2 : 0);
        return font.test(form) ? form : letter;
    }

    /** Gives all the forms of a letter, if it has any. An alef's ligatures are among them. */
    static void forEachForm(int letter, IntConsumer action) {
        for (String table : new String[] {DUAL, ONE_SIDED, LAM_ALEF}) {
            int isolated = Letters.partner(table, 0, letter);
            for (int i = 0; isolated >= 0 && i < (table.equals(DUAL) ? 4 : 2); i++) {
                action.accept(isolated + i);
            }
        }
    }

    /** The one glyph for the lam at an index and an alef after it, or -1. */
    private static int ligature(CharSequence text, int lam, IntPredicate font) {
        int isolated = Letters.partner(LAM_ALEF, 0, charAt(text, neighbour(text, lam, 1)));
        int form = isolated + (joinsPrevious(text, lam) ? 1 : 0);
        return isolated >= 0 && font.test(form) ? form : -1;
    }

    private static boolean joinsPrevious(CharSequence text, int at) {
        char before = charAt(text, neighbour(text, at, -1));
        return Letters.partner(DUAL, 0, before) >= 0 || before == TATWEEL || before == JOINER;
    }

    /** The index of the next character one way, past any marks; -1 at the text's end. */
    private static int neighbour(CharSequence text, int at, int step) {
        for (int i = at + step; i >= 0 && i < text.length(); i += step) {
            char c = text.charAt(i);
            if (c == JOINER || c == NON_JOINER || !Marks.isMark(c)) {
                return i;
            }
        }
        return -1;
    }

    private static char charAt(CharSequence text, int at) {
        return at < 0 ? ' ' : text.charAt(at);
    }
}
