package dev.dotpanel.literal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Glyphs drawn side by side in a text block: a line of characters, the pictures under them, a blank line, and again. */
public final class Chart {
    private Chart() {}

    /** Each code point's picture, in the order drawn. */
    public static Map<Integer, Picture> parse(String chart) {
        var glyphs = new LinkedHashMap<Integer, Picture>();
        for (String block : split(chart, "\n\n")) {
            List<String> lines = split(block, "\n");
            List<String> labels = split(lines.get(0), " ");
            var pictures = new ArrayList<List<String>>();
            for (String label : labels) {
                var rows = new ArrayList<String>();
                pictures.add(rows);
                glyphs.put(label.codePointAt(0), new Picture(rows));
            }
            for (int y = 1; y < lines.size(); y++) {
                List<String> rows = split(lines.get(y), " ");
                for (int i = 0; i < labels.size(); i++) {
                    pictures.get(i).add(rows.get(i));
                }
            }
        }
        return glyphs;
    }

    // String.split would bring regular expressions into every sketch compiled for the browser.
    private static List<String> split(String text, String separator) {
        var pieces = new ArrayList<String>();
        for (int start = 0; start < text.length(); ) {
            int found = text.indexOf(separator, start);
            int end = found < 0 ? text.length() : found;
            if (end > start) {
                pieces.add(text.substring(start, end));
            }
            start = end + separator.length();
        }
        return pieces;
    }
}
