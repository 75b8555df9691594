package dev.dotpanel.canvas;

/**
 * Straight lines. Only the part within the clip is walked. Lengths are doubles, which hold the distance between any
 * two ints exactly and, unlike longs, are fast in a browser.
 */
final class Lines {
    private Lines() {}

    /** Draws a line whose first dot is {@code phase} dots along its dashes, and returns the phase of its last dot. */
    static double draw(Pen pen, Stroke stroke, int x0, int y0, int x1, int y1, double phase) {
        double dx = (double) x1 - x0;
        double dy = (double) y1 - y0;
        if (stroke.thickness() > 1) {
            return phase + thick(pen, stroke, x0, y0, dx, dy, phase);
        }
        if (!stroke.isDashed() && (x0 == x1 || y0 == y1)) {
            pen.box(Math.min(x0, x1), Math.min(y0, y1), Pen.plus(Math.max(x0, x1), 1), Pen.plus(Math.max(y0, y1), 1));
        } else if (!stroke.isDashed() && pen.contains(x0, y0) && pen.contains(x1, y1)) {
            inside(pen, x0, y0, x1, y1);
        } else if (Math.abs(dx) >= Math.abs(dy)) {
            clipped(pen, stroke, false, x0, y0, x1, y1, phase);
        } else {
            clipped(pen, stroke, true, y0, x0, y1, x1, phase);
        }
        return phase + Math.max(Math.abs(dx), Math.abs(dy));
    }

    /** Bresenham's line, always walked rightwards or downwards so that it is the same from either end. */
    private static void inside(Pen pen, int x0, int y0, int x1, int y1) {
        int width = Math.abs(x1 - x0);
        int height = Math.abs(y1 - y0);
        if (width >= height ? x0 > x1 : y0 > y1) {
            inside(pen, x1, y1, x0, y0);
        } else if (width >= height) {
            int step = y1 > y0 ? 1 : -1;
            int error = width / 2 - width;
            for (int x = x0, y = y0; x <= x1; x++) {
                pen.dotInside(x, y);
                error += height;
                if (error >= 0) {
                    error -= width;
                    y += step;
                }
            }
        } else {
            int step = x1 > x0 ? 1 : -1;
            int error = height / 2 - height;
            for (int x = x0, y = y0; y <= y1; y++) {
                pen.dotInside(x, y);
                error += width;
                if (error >= 0) {
                    error -= height;
                    x += step;
                }
            }
        }
    }

    /** The same dots as {@link #inside}, from where the line enters the clip. It is longer along u than along v. */
    private static void clipped(Pen pen, Stroke stroke, boolean steep, int u0, int v0, int u1, int v1, double phase) {
        int start = Math.min(u0, u1);
        int from = Math.max(start, steep ? pen.top : pen.left);
        int to = Math.min(Pen.plus(Math.max(u0, u1), 1), steep ? pen.bottom : pen.right);
        int low = steep ? pen.left : pen.top;
        int high = steep ? pen.right : pen.bottom;
        if (from >= to || Math.max(v0, v1) < low || Math.min(v0, v1) >= high) {
            return;
        }
        double run = Math.max(1, Math.abs((double) u1 - u0));
        double rise = Math.abs((double) v1 - v0);
        int step = (u0 <= u1) == (v0 <= v1) ? 1 : -1;

        // rise * skipped may need 64 bits, so it is divided in two parts that each fit a double's 53.
        double skipped = (double) from - start;
        double upper = rise * Math.floor(skipped / 65_536);
        double lower = upper % run * 65_536 + rise * (skipped % 65_536) + Math.floor(run / 2);
        double error = lower % run;
        double v = (u0 <= u1 ? v0 : v1) + step * ((upper - upper % run) / run * 65_536 + (lower - error) / run);

        for (int u = from; u < to && (step > 0 ? v < high : v >= low); u++) {
            if (v >= low && v < high && (!stroke.isDashed() || stroke.drawsAt(phase + Math.abs((double) u - u0)))) {
                pen.dotInside(steep ? (int) v : u, steep ? u : (int) v);
            }
            error += rise;
            if (error >= run) {
                error -= run;
                v += step;
            }
        }
    }

    /** Fills the rectangle that lies along the line and ends half a dot beyond each end. Returns the line's length. */
    private static double thick(Pen pen, Stroke stroke, int x0, int y0, double dx, double dy, double phase) {
        double length = Math.sqrt(dx * dx + dy * dy);
        double cos = length == 0 ? 1 : dx / length;
        double sin = length == 0 ? 0 : dy / length;
        double half = stroke.thickness() / 2.0;
        // The odd row of an even thickness goes above or to the left, whichever way the line runs.
        double nudge = stroke.thickness() % 2 == 0 ? 0.25 : 0;
        int to = pen.clampX(x0 + Math.max(dx, 0) + half + 2);
        for (int x = pen.clampX(x0 + Math.min(dx, 0) - half - 2); x < to; x++) {
            double u = (double) x - x0 + nudge;
            double from = Math.max(enters(u * cos, sin, -0.5, length + 0.5), enters(-u * sin, cos, -half, half));
            double until = Math.min(-enters(u * cos, -sin, -0.5, length + 0.5), -enters(-u * sin, -cos, -half, half));
            int first = pen.clampY(Math.ceil(y0 + from - nudge));
            int end = pen.clampY(Math.ceil(y0 + until - nudge));
            if (!stroke.isDashed()) {
                pen.spanInside(x, first, end);
                continue;
            }
            for (int y = first; y < end; y++) {
                if (stroke.drawsAt(phase + u * cos + ((double) y - y0 + nudge) * sin + 0.5)) {
                    pen.dotInside(x, y);
                }
            }
        }
        return length;
    }

    /** The least t at which {@code at + t * slope} is between low and high. */
    private static double enters(double at, double slope, double low, double high) {
        if (slope == 0) {
            return at >= low && at <= high ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return ((slope > 0 ? low : high) - at) / slope;
    }
}
