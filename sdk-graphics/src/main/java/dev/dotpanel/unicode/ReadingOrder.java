package dev.dotpanel.unicode;

import org.jspecify.annotations.Nullable;

/** The characters of a line with Hebrew or Arabic in it, each with its marks, as they stand from left to right. */
public final class ReadingOrder {
    private static final String MIRRORS = "()[]{}<>«»‹›≤≥（）［］";
    private static final String PARTING = "\u061C\u200E\u200F\u2066\u2067\u2068\u2069";

    private final int offset;
    private final byte[] levels;
    private final int[] starts;
    private int size;

    private ReadingOrder(String line, int offset) {
        this.offset = offset;
        levels = BidiLevels.of(line);
        starts = new int[line.length()];
        int highest = 0;
        for (int at = 0, next = 0; at < line.length(); at++) {
            // A direction mark takes no room, but it parts the runs on its two sides.
            if (at == next || PARTING.indexOf(line.charAt(at)) >= 0) {
                starts[size++] = at;
                highest = Math.max(highest, levels[at]);
            }
            next = at == next ? Letters.endOfCharacter(line, at) : next;
        }
        for (int level = highest; level > 0; level--) {
            reverseRuns(level);
        }
    }

    /** The order of part of a text, which holds no line end; null if it all runs from left to right. */
    public static @Nullable ReadingOrder of(CharSequence text, int start, int end) {
        return mayReverse(text, start, end)
                ? new ReadingOrder(text.subSequence(start, end).toString(), start)
                : null;
    }

    /** Whether a line is read from the right, as it is if its first letter is Hebrew or Arabic. */
    public static boolean isRightToLeft(CharSequence line) {
        return mayReverse(line, 0, line.length()) && BidiLevels.startsRightToLeft(line.toString());
    }

    private static boolean mayReverse(CharSequence text, int start, int end) {
        for (int i = start; i < end; i++) {
            if (BidiTypes.mayReverse(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** What a character looks like in text that runs from the right: an opening bracket faces the other way. */
    public static int mirrored(int codePoint) {
        int at = MIRRORS.indexOf(codePoint);
        return at < 0 ? codePoint : MIRRORS.charAt(at ^ 1);
    }

    private void reverseRuns(int level) {
        for (int from = 0; from < size; from++) {
            int to = from;
            while (to < size && levels[starts[to]] >= level) {
                to++;
            }
            for (int left = from, right = to - 1; left < right; left++, right--) {
                int start = starts[left];
                starts[left] = starts[right];
                starts[right] = start;
            }
            from = to;
        }
    }

    /** How many characters there are. Direction marks are among them, though they are also part of the one before. */
    public int size() {
        return size;
    }

    /** Where a character, counted from the left, starts in the text. */
    public int start(int index) {
        return offset + starts[index];
    }

    /** Whether a character, counted from the left, is in text that runs from the right. */
    public boolean isReversed(int index) {
        return levels[starts[index]] % 2 == 1;
    }
}
