package dev.dotpanel.canvas;

/** Chains of lines and what they enclose. Edges overlap, so a shape is gathered on the spare sheet and inked once. */
final class Polygons {
    private Polygons() {}

    static void outline(Pen pen, Stroke stroke, int[] points, boolean closed) {
        if (hasPoints(points)) {
            edges(pen.on(pen.sheet.spare(), Ink.SET), stroke, points, closed);
            pen.drawSpare(pen.left, pen.right);
        }
    }

    /** Fills by the even-odd rule, and covers the thin outline too. */
    static void fill(Pen pen, int[] points) {
        if (!hasPoints(points)) {
            return;
        }
        Pen marks = pen.on(pen.sheet.spare(), Ink.INVERT);
        int from = pen.right;
        int to = pen.left;
        for (int i = 0, j = points.length - 2; i < points.length; j = i, i += 2) {
            markCrossings(marks, points[j], points[j + 1], points[i], points[i + 1]);
            from = Math.min(from, pen.clampX(points[i]));
            to = Math.max(to, pen.clampX(points[i] + 1.0));
        }
        for (int x = from; x < to; x++) {
            fillBetweenMarks(marks, x);
        }
        edges(marks.with(Ink.SET), Stroke.PLAIN, points, true);
        pen.drawSpare(from, to);
    }

    private static boolean hasPoints(int[] points) {
        if (points.length % 2 != 0) {
            throw new IllegalArgumentException(
                    "Points are pairs of x and y, but " + points.length + " numbers were given");
        }
        return points.length > 0;
    }

    private static void edges(Pen pen, Stroke stroke, int[] points, boolean closed) {
        int last = closed || points.length == 2 ? points.length : points.length - 2;
        double phase = 0;
        for (int i = 0; i < last; i += 2) {
            int next = (i + 2) % points.length;
            if (stroke.thickness() > 1 && (closed || i > 0) && stroke.drawsAt(phase)) {
                int radius = (stroke.thickness() - 1) / 2;
                Oval.around(points[i], points[i + 1], radius, radius).fill(pen);
            }
            phase = Lines.draw(pen, stroke, points[i], points[i + 1], points[next], points[next + 1], phase);
        }
    }

    /** Flips the first dot below the edge in each column. A dot that rounding could misplace is on the outline. */
    private static void markCrossings(Pen marks, int x0, int y0, int x1, int y1) {
        int to = Math.min(Math.max(x0, x1), marks.right);
        double slope = ((double) y1 - y0) / ((double) x1 - x0);
        for (int x = Math.max(Math.min(x0, x1), marks.left); x < to; x++) {
            marks.dot(x, marks.clampY(Math.ceil(y0 + slope * ((double) x - x0))));
        }
    }

    /** Turns on each dot that has an odd number of marks at or above it. */
    private static void fillBetweenMarks(Pen marks, int x) {
        int[] words = marks.sheet.words;
        int last = marks.bottom - 1 + marks.originY;
        int carry = 0;
        for (int band = (marks.top + marks.originY) >> 5; band <= last >> 5; band++) {
            int at = band * marks.sheet.width + x + marks.originX;
            int dots = words[at];
            for (int shift = 1; shift < 32; shift *= 2) {
                dots ^= dots << shift;
            }
            dots ^= carry;
            carry = dots >> 31;
            words[at] = band == last >> 5 ? dots & -1 >>> ~last : dots;
        }
    }
}
