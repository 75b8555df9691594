package dev.dotpanel.client.work;

import java.util.ArrayList;
import java.util.StringTokenizer;

/**
 * A sketch, a hex script or a bitmap.
 *
 * @param module the panel that a hex script runs on; empty for the other kinds
 * @param text for a bitmap, its rows of # and .
 */
public record Work(Kind kind, String module, String text) {
    /** The most text that a link or an opened file may hold; the compile service takes no more. */
    public static final int MOST_BYTES = 256 * 1024;

    private static final int LONGEST_TITLE = 60;

    public static Work java(String source) {
        return new Work(Kind.JAVA, "", source);
    }

    /** A sketch's class, a script's opening comment, or a bitmap's size. */
    public String title() {
        String[] lines = lines();
        String title = switch (kind) {
            case JAVA -> className(lines);
            case HEX -> lines[0].startsWith("#") ? lines[0].substring(1).trim() : "Hex script";
            case BITMAP -> "Bitmap " + lines[0].length() + "×" + lines.length;
        };
        return title.length() > LONGEST_TITLE ? title.substring(0, LONGEST_TITLE) + "…" : title;
    }

    private String[] lines() {
        var lines = new ArrayList<String>();
        for (var tokens = new StringTokenizer(text, "\n"); tokens.hasMoreTokens(); ) {
            lines.add(tokens.nextToken().trim());
        }
        return lines.isEmpty() ? new String[] {""} : lines.toArray(new String[0]);
    }

    private static String className(String[] lines) {
        for (String line : lines) {
            int keyword = (" " + line).indexOf(" class ");
            if (keyword >= 0 && !line.startsWith("*") && !line.startsWith("/")) {
                String rest = line.substring(keyword + "class ".length()).trim();
                int end = 0;
                while (end < rest.length() && " \t{<(/".indexOf(rest.charAt(end)) < 0) {
                    end++;
                }
                return end == 0 ? "Sketch" : rest.substring(0, end);
            }
        }
        return "Sketch";
    }
}
