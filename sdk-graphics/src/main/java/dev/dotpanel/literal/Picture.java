package dev.dotpanel.literal;

import java.util.ArrayList;
import java.util.List;

/** Rows of equal length, one character a dot. */
public record Picture(List<String> rows) {
    /** Reads rows made of the allowed characters, ignoring blank lines and the space around each row. */
    public static Picture parse(String text, String allowed) {
        var rows = new ArrayList<String>();
        int start = text.startsWith("\uFEFF") ? 1 : 0;
        for (int end = start; end <= text.length(); end++) {
            if (end == text.length() || text.charAt(end) == '\n' || text.charAt(end) == '\r') {
                String row = text.substring(start, end).trim();
                if (!row.isEmpty()) {
                    rows.add(row);
                    check(row, rows.size(), rows.get(0).length(), allowed);
                }
                start = end + 1;
            }
        }
        return new Picture(rows);
    }

    private static void check(String row, int number, int width, String allowed) {
        for (int x = 0; x < row.length(); x++) {
            if (allowed.indexOf(row.charAt(x)) < 0) {
                throw new IllegalArgumentException("Row " + number + " of the picture has '" + row.charAt(x)
                        + "' in column " + (x + 1) + ", but a dot is one of \"" + allowed + "\"");
            }
        }
        if (row.length() != width) {
            throw new IllegalArgumentException(
                    "Row " + number + " of the picture has " + row.length() + " dots, but row 1 has " + width);
        }
    }

    public int width() {
        return rows.isEmpty() ? 0 : rows.get(0).length();
    }

    public int height() {
        return rows.size();
    }

    public char at(int x, int y) {
        return rows.get(y).charAt(x);
    }
}
