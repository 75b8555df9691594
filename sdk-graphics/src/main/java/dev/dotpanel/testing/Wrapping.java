package dev.dotpanel.testing;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Finds text that is on one line, or was wrapped over several. The unit of length is a dot or a cell.
 *
 * @param tops gives each place from the top at which a line's text is found
 * @param width measures a line's text
 * @param glassWidth the width of the whole glass
 * @param lineHeight the least distance from one line to the next
 * @param leading how much more it may be
 */
record Wrapping(
        Function<String, List<Integer>> tops,
        ToIntFunction<String> width,
        int glassWidth,
        int lineHeight,
        int leading) {
    boolean finds(String text) {
        return finds(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    private boolean finds(String text, int leastTop, int mostTop) {
        int lineEnd = text.indexOf('\n') < 0 ? text.length() : text.indexOf('\n');
        for (int end = lineEnd; end > 0; end--) {
            String line = text.substring(0, end).stripTrailing();
            boolean fits = width.applyAsInt(line.strip()) <= glassWidth + lineHeight;
            if (!fits || !(end == lineEnd || wrapsAt(text, end, lineEnd))) {
                continue;
            }
            String rest = text.substring(end).stripLeading();
            for (int top : tops.apply(end == text.length() ? text : line)) {
                if (top >= leastTop
                        && top <= mostTop
                        && (rest.isEmpty() || finds(rest, top + lineHeight, top + lineHeight + leading))) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * A line may end after a space or a hyphen if the next word would take it across most of the glass. Without that
     * rule, two short rows of a menu would be found as one text.
     */
    private boolean wrapsAt(String text, int end, int lineEnd) {
        if ((text.charAt(end - 1) != ' ' && text.charAt(end - 1) != '-') || text.charAt(end) == ' ') {
            return false;
        }
        int space = text.indexOf(' ', end);
        int wordEnd = space < 0 ? lineEnd : Math.min(space, lineEnd);
        return 4 * width.applyAsInt(text.substring(0, wordEnd)) > 3 * glassWidth;
    }
}
