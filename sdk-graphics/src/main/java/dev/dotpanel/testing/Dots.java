package dev.dotpanel.testing;

import dev.dotpanel.literal.Picture;
import java.util.ArrayList;
import java.util.List;

/** A picture under test, as rows of {@code #} and {@code .}. */
record Dots(List<String> rows) {
    private static final int ROWS_OF_CONTEXT = 3;

    static Dots of(String picture) {
        return new Dots(Picture.parse(picture, "#.o").rows().stream()
                .map(row -> row.replace('o', '.'))
                .toList());
    }

    int width() {
        return rows.isEmpty() ? 0 : rows.get(0).length();
    }

    int height() {
        return rows.size();
    }

    String size() {
        return width() + "x" + height();
    }

    boolean isOn(int x, int y) {
        return x >= 0 && y >= 0 && x < width() && y < height() && rows.get(y).charAt(x) == '#';
    }

    /** A part of the picture, blank where it lies outside. */
    Dots part(int left, int top, int width, int height) {
        var part = new ArrayList<String>();
        for (int y = top; y < top + height; y++) {
            var row = new StringBuilder();
            for (int x = left; x < left + width; x++) {
                row.append(isOn(x, y) ? '#' : '.');
            }
            part.add(row.toString());
        }
        return new Dots(part);
    }

    /** Without the blank columns on the right and the blank rows below. */
    Dots trimmed() {
        int right = 0;
        int bottom = 0;
        for (int y = 0; y < height(); y++) {
            int last = rows.get(y).lastIndexOf('#');
            right = Math.max(right, last);
            bottom = last < 0 ? bottom : y;
        }
        return part(0, 0, right + 1, bottom + 1);
    }

    /** The smallest part that holds every dot that is on. */
    Dots inked() {
        int left = width();
        int top = height();
        for (int y = 0; y < height(); y++) {
            int first = rows.get(y).indexOf('#');
            left = first < 0 ? left : Math.min(left, first);
            top = first < 0 ? top : Math.min(top, y);
        }
        return part(left, top, width() - left, height() - top).trimmed();
    }

    Dots inverted() {
        return new Dots(rows.stream()
                .map(row -> row.replace('#', 'o').replace('.', '#').replace('o', '.'))
                .toList());
    }

    boolean isBlank() {
        return firstInkedRow() == height();
    }

    int firstInkedRow() {
        int y = 0;
        while (y < height() && rows.get(y).indexOf('#') < 0) {
            y++;
        }
        return y;
    }

    /** Each y at which the top of this part is found. */
    List<Integer> topsOf(Dots part) {
        var tops = new ArrayList<Integer>();
        for (int top = 0; top + part.height() <= height(); top++) {
            int left = 0;
            while (left + part.width() <= width() && !holds(part, left, top)) {
                left++;
            }
            if (left + part.width() <= width()) {
                tops.add(top);
            }
        }
        return tops;
    }

    private boolean holds(Dots part, int left, int top) {
        int y = 0;
        while (y < part.height() && rows.get(top + y).startsWith(part.rows.get(y), left)) {
            y++;
        }
        return y == part.height();
    }

    /** Says and draws how this differs from a picture of the same size, whose corner is at (left, top) on the panel. */
    String differenceFrom(Dots expected, int left, int top) {
        var marked = new ArrayList<String>();
        int count = 0;
        int first = -1;
        int last = 0;
        String where = "";
        for (int y = 0; y < height(); y++) {
            var row = new StringBuilder(rows.get(y));
            for (int x = 0; x < width(); x++) {
                if (isOn(x, y) != expected.isOn(x, y)) {
                    row.setCharAt(x, isOn(x, y) ? '+' : '-');
                    if (count++ == 0) {
                        first = y;
                        where = "(" + (left + x) + ", " + (top + y) + ")";
                    }
                    last = y;
                }
            }
            marked.add(String.format("%3d %s\n", top + y, row));
        }
        int end = Math.min(height(), last + 1 + ROWS_OF_CONTEXT);
        return (count == 1 ? "1 dot differs, at " : count + " dots differ, the first at ") + where
                + ". + is on but should be off; - is off but should be on.\n\n"
                + String.join("", marked.subList(Math.max(0, first - ROWS_OF_CONTEXT), end));
    }

    @Override
    public String toString() {
        return String.join("\n", rows) + "\n";
    }
}
