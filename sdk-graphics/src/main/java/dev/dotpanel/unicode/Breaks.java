package dev.dotpanel.unicode;

import java.util.ArrayList;
import java.util.List;

/** Where text is broken or cut to fit a width, in dots or in cells. A letter is never parted from its marks. */
public final class Breaks {
    private static final String NEVER_FIRST = "、。，．：；）」』》！？ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ";
    private static final String NEVER_LAST = "（「『《";

    private Breaks() {}

    /** The width of part of a line. */
    @FunctionalInterface
    public interface Ruler {
        int width(CharSequence text, int start, int end);
    }

    /** Where the line that starts at an index ends: at a line feed, a carriage return or the end of the text. */
    public static int endOfLine(CharSequence text, int start) {
        int end = start;
        for (; end < text.length(); end++) {
            char c = text.charAt(end);
            if (c == '\n' || c == '\r') {
                break;
            }
        }
        return end;
    }

    /** Where the line after the one that ends at an index starts; past the text's length if there is none. */
    public static int nextLine(CharSequence text, int end) {
        return end + 1 < text.length() && text.charAt(end) == '\r' && text.charAt(end + 1) == '\n' ? end + 2 : end + 1;
    }

    /** Breaks at spaces, after hyphens and between ideographs, and inside a word only if it is wider than a line. */
    public static List<String> wrap(CharSequence text, int width, Ruler ruler) {
        var lines = new ArrayList<String>();
        int start = 0;
        do {
            int end = endOfLine(text, start);
            wrapLine(text.subSequence(start, end).toString(), width, ruler, lines);
            start = nextLine(text, end);
        } while (start < text.length());
        return List.copyOf(lines);
    }

    private static void wrapLine(String line, int width, Ruler ruler, List<String> lines) {
        boolean rightToLeft = ReadingOrder.isRightToLeft(line);
        int start = 0;
        do {
            int end =
                    Math.max(fit(line, start, width, ruler), line.isEmpty() ? 0 : Letters.endOfCharacter(line, start));
            int cut = end;
            while (cut > start && !mayBreak(line, cut)) {
                cut--;
            }
            if (trimmed(line, start, cut) == start) {
                cut = end;
            }
            lines.add(directed(line.substring(start, trimmed(line, start, cut)), rightToLeft));
            start = cut;
            while (start < line.length() && line.charAt(start) == ' ') {
                start++;
            }
        } while (start < line.length());
    }

    /** A line that would be read the other way than its paragraph gets an invisible mark that sets its direction. */
    private static String directed(String line, boolean rightToLeft) {
        return ReadingOrder.isRightToLeft(line) == rightToLeft ? line : (rightToLeft ? "\u200F" : "\u200E") + line;
    }

    private static boolean mayBreak(String line, int at) {
        if (at == line.length() || line.charAt(at) == ' ') {
            return true;
        }
        char before = line.charAt(at - 1);
        char after = line.charAt(at);
        if (Letters.isMark(line.codePointAt(at))
                || NEVER_FIRST.indexOf(after) >= 0
                || NEVER_LAST.indexOf(before) >= 0) {
            return false;
        }
        // A hyphen after a space is a minus sign, and stays with its number.
        boolean hyphen = before == '-' && at >= 2 && line.charAt(at - 2) != ' ';
        return before == ' ' || before == '\u200B' || hyphen || isIdeographic(before) || isIdeographic(after);
    }

    private static boolean isIdeographic(char c) {
        return c >= 0x2E80 && c <= 0x9FFF;
    }

    /**
     * The first line of the text, cut and ended with the ellipsis if it is too wide or if more follows. Where not even
     * the ellipsis fits, as much of it as does.
     */
    public static String ellipsize(CharSequence text, int width, String ellipsis, Ruler ruler) {
        String line = text.subSequence(0, endOfLine(text, 0)).toString();
        if (fit(line, 0, width, ruler) == line.length() && nextLine(text, line.length()) >= text.length()) {
            return line;
        }
        int needed = ruler.width(ellipsis, 0, ellipsis.length());
        if (needed > width) {
            return ellipsis.substring(0, fit(ellipsis, 0, width, ruler));
        }
        return line.substring(0, trimmed(line, 0, fit(line, 0, width - needed, ruler))) + ellipsis;
    }

    /** The end of the longest run of characters from an index that is no wider than the width. */
    private static int fit(String line, int start, int width, Ruler ruler) {
        int end = start;
        for (int room = width; end < line.length(); ) {
            int next = Letters.endOfCharacter(line, end);
            int needed = ruler.width(line, end, next);
            if (needed > room) {
                break;
            }
            room -= needed;
            end = next;
        }
        // An Arabic letter takes another form when the rest of its word is cut off, and that form may be wider.
        while (end > start
                && end < line.length()
                && Arabic.joins(line.charAt(end))
                && !fitsAlone(line, start, end, width, ruler)) {
            do {
                end--;
            } while (end > start && (Marks.isMark(line.charAt(end)) || Character.isLowSurrogate(line.charAt(end))));
        }
        return end;
    }

    private static boolean fitsAlone(String line, int start, int end, int width, Ruler ruler) {
        return ruler.width(line.substring(start, end), 0, end - start) <= width;
    }

    private static int trimmed(String line, int start, int end) {
        while (end > start && line.charAt(end - 1) == ' ') {
            end--;
        }
        return end;
    }
}
