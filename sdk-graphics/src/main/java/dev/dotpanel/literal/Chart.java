package dev.dotpanel.literal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Glyphs drawn side by side in a text block: a line of characters, the pictures under them, a blank line, and again.
 * Only the pictures that are asked for are read.
 */
public final class Chart {
    private Chart() {}

    /** A character's picture, or null if the chart has none. */
    public static @Nullable Picture find(String chart, int codePoint) {
        for (int block = 0; block < chart.length() && codePoint > ' '; block = nextBlock(chart, block)) {
            int index = 0;
            for (int at = block; chart.charAt(at) != '\n'; at = nextWord(chart, at), index++) {
                if (chart.codePointAt(at) == codePoint) {
                    return picture(chart, block, index);
                }
            }
        }
        return null;
    }

    /** The characters that a chart has, in the order drawn. */
    public static List<Integer> codePoints(String chart) {
        var codePoints = new ArrayList<Integer>();
        for (int block = 0; block < chart.length(); block = nextBlock(chart, block)) {
            for (int at = block; chart.charAt(at) != '\n'; at = nextWord(chart, at)) {
                codePoints.add(chart.codePointAt(at));
            }
        }
        return codePoints;
    }

    private static Picture picture(String chart, int block, int index) {
        var rows = new ArrayList<String>();
        for (int line = nextLine(chart, block); !endsBlock(chart, line); line = nextLine(chart, line)) {
            int at = line;
            for (int i = 0; i < index; i++) {
                at = nextWord(chart, at);
            }
            rows.add(chart.substring(at, endOfWord(chart, at)));
        }
        return new Picture(rows);
    }

    private static int nextBlock(String chart, int block) {
        int line = block;
        while (!endsBlock(chart, line)) {
            line = nextLine(chart, line);
        }
        return line + 1;
    }

    private static boolean endsBlock(String chart, int line) {
        return line == chart.length() || chart.charAt(line) == '\n';
    }

    private static int nextLine(String chart, int at) {
        return chart.indexOf('\n', at) + 1;
    }

    private static int endOfWord(String chart, int at) {
        while (chart.charAt(at) > ' ') {
            at++;
        }
        return at;
    }

    private static int nextWord(String chart, int word) {
        int at = endOfWord(chart, word);
        while (chart.charAt(at) == ' ') {
            at++;
        }
        return at;
    }
}
