package dev.dotpanel.display;

import dev.dotpanel.canvas.Canvas;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Pictures as rows of # and ., made without the canvas. */
final class Scenes {
    private Scenes() {}

    static void paint(Canvas canvas, List<String> rows) {
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < rows.get(y).length(); x++) {
                if (rows.get(y).charAt(x) == '#') {
                    canvas.dot(x, y);
                }
            }
        }
    }

    static List<String> noise(Random random, int width, int height, double density) {
        var rows = new ArrayList<String>();
        for (int y = 0; y < height; y++) {
            var row = new StringBuilder();
            for (int x = 0; x < width; x++) {
                row.append(random.nextDouble() < density ? '#' : '.');
            }
            rows.add(row.toString());
        }
        return rows;
    }

    /** The picture moved up, with blank rows coming in. */
    static List<String> moved(List<String> rows, int lines) {
        var moved = new ArrayList<String>();
        for (int y = 0; y < rows.size(); y++) {
            boolean inside = y + lines >= 0 && y + lines < rows.size();
            moved.add(inside ? rows.get(y + lines) : ".".repeat(rows.get(0).length()));
        }
        return moved;
    }

    /** The picture with a rectangle of it taken from another. */
    static List<String> patched(List<String> rows, List<String> patch, int left, int top, int right, int bottom) {
        var patched = new ArrayList<>(rows);
        for (int y = top; y < bottom; y++) {
            String row = rows.get(y);
            patched.set(y, row.substring(0, left) + patch.get(y).substring(left, right) + row.substring(right));
        }
        return patched;
    }

    /** A likely successor: the same, new, moved, partly moved or partly redrawn. */
    static List<String> next(Random random, List<String> rows) {
        int width = rows.get(0).length();
        int height = rows.size();
        int left = random.nextInt(width);
        int top = random.nextInt(height);
        List<String> fresh = noise(random, width, height, random.nextBoolean() ? 0.5 : 0.02);
        return switch (random.nextInt(6)) {
            case 0 -> rows;
            case 1 -> fresh;
            case 2 -> moved(rows, random.nextInt(21) - 10);
            case 3 -> patched(rows, moved(rows, random.nextInt(21) - 10), left, top / 4, width, height);
            default ->
                patched(rows, fresh, left, top, random.nextInt(left, width + 1), random.nextInt(top, height + 1));
        };
    }

    static List<String> turnedClockwise(List<String> rows) {
        var turned = new ArrayList<String>();
        for (int x = 0; x < rows.get(0).length(); x++) {
            var row = new StringBuilder();
            for (int y = rows.size() - 1; y >= 0; y--) {
                row.append(rows.get(y).charAt(x));
            }
            turned.add(row.toString());
        }
        return turned;
    }
}
