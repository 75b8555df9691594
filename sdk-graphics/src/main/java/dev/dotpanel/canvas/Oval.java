package dev.dotpanel.canvas;

import org.jspecify.annotations.Nullable;

/**
 * A box whose corners are quarters of an ellipse: a rectangle, a rounded one, a circle or an ellipse. The four edges
 * given are those of the corners' centres, inclusive. It is drawn a column at a time, so only the clip's columns cost.
 */
record Oval(double left, double top, double right, double bottom, double radiusX, double radiusY) {
    static Oval around(int x, int y, int radiusX, int radiusY) {
        return new Oval(x, y, x, y, radiusX, radiusY);
    }

    static Oval within(int x, int y, int width, int height, int corner) {
        if (width <= 0 || height <= 0) {
            return around(x, y, -1, -1);
        }
        double r = Math.max(0, Math.min(corner, (Math.min(width, height) - 1) / 2));
        return new Oval(x + r, y + r, x - r + width - 1, y - r + height - 1, r, r);
    }

    void fill(Pen pen) {
        fill(pen, null);
    }

    void fill(Pen pen, @Nullable Sector sector) {
        int to = isEmpty() ? pen.left : pen.clampX(right + radiusX + 1);
        for (int x = pen.clampX(left - radiusX); x < to; x++) {
            double reach = reach(beyondCentres(x), radiusX, radiusY);
            span(pen, Stroke.PLAIN, sector, x, top - reach, bottom + reach + 1);
        }
    }

    /** Draws the dots of the filled shape that touch the outside, and those outside the shape shrunk by the stroke. */
    void outline(Pen pen, Stroke stroke, @Nullable Sector sector) {
        boolean unbroken = sector == null && !stroke.isDashed();
        if (unbroken && radiusX == 0 && radiusY == 0) {
            frame(pen, stroke.thickness());
        } else if (unbroken && stroke.thickness() == 1 && isCircleInside(pen)) {
            circle(pen, (int) left, (int) top, (int) radiusX);
        } else if (!isEmpty()) {
            outlineByColumns(pen, stroke, sector);
        }
    }

    private void frame(Pen pen, int thickness) {
        int x0 = pen.clampX(left);
        int x1 = pen.clampX(right + 1);
        int holeLeft = Math.min(pen.clampX(left + thickness), x1);
        int holeTop = pen.clampY(Math.min(top + thickness, bottom + 1));
        int holeBottom = Math.max(pen.clampY(bottom + 1 - thickness), holeTop);
        pen.box(x0, pen.clampY(top), x1, holeTop);
        pen.box(x0, holeTop, holeLeft, holeBottom);
        pen.box(Math.max(pen.clampX(right + 1 - thickness), holeLeft), holeTop, x1, holeBottom);
        pen.box(x0, holeBottom, x1, pen.clampY(bottom + 1));
    }

    private boolean isCircleInside(Pen pen) {
        return left == right
                && top == bottom
                && radiusX == radiusY
                && radiusX > 0
                && left - radiusX >= pen.left
                && left + radiusX < pen.right
                && top - radiusY >= pen.top
                && top + radiusY < pen.bottom;
    }

    /** The midpoint algorithm: one eighth of the circle, mirrored, with no dot drawn twice. */
    private static void circle(Pen pen, int x, int y, int radius) {
        for (int near = 0, far = radius, error = -radius; near <= far; ) {
            turns(pen, x, y, near, far);
            if (near != 0 && near != far) {
                turns(pen, x, y, far, near);
            }
            error += 2 * near++ + 1;
            if (error >= 0) {
                error -= 2 * far-- - 1;
            }
        }
    }

    private static void turns(Pen pen, int x, int y, int dx, int dy) {
        pen.dotInside(x + dx, y + dy);
        pen.dotInside(x - dy, y + dx);
        pen.dotInside(x - dx, y - dy);
        pen.dotInside(x + dy, y - dx);
    }

    private void outlineByColumns(Pen pen, Stroke stroke, @Nullable Sector sector) {
        int thickness = stroke.thickness();
        int to = pen.clampX(right + radiusX + 1);
        for (int x = pen.clampX(left - radiusX); x < to; x++) {
            double out = beyondCentres(x);
            double reach = reach(out, radiusX, radiusY);
            double hollow = Math.min(reach - 1, reach(out + 1, radiusX, radiusY));
            if (thickness > 1) {
                hollow = Math.min(hollow, shrunkReach(out, thickness));
            }
            if (top - hollow > bottom + hollow) {
                span(pen, stroke, sector, x, top - reach, bottom + reach + 1);
            } else {
                span(pen, stroke, sector, x, top - reach, top - hollow);
                span(pen, stroke, sector, x, bottom + hollow + 1, bottom + reach + 1);
            }
        }
    }

    private boolean isEmpty() {
        return radiusX < 0 || radiusY < 0;
    }

    /** How far a column is beyond the centre of the nearer corner; negative along the straight part. */
    private double beyondCentres(int x) {
        return left - x > x - right ? left - x : x - right;
    }

    private double shrunkReach(double out, int by) {
        double innerX = radiusX - by;
        double innerY = radiusY - by;
        if (innerX >= 0 && innerY >= 0) {
            return reach(out, innerX, innerY);
        }
        return out <= innerX ? innerY : Double.NEGATIVE_INFINITY;
    }

    /**
     * How far above and below the centres a column extends. A dot is inside if x²/(rx²+rx) + y²/(ry²+ry) < 1, which
     * gives the midpoint algorithm's circles.
     */
    private static double reach(double out, double rx, double ry) {
        if (out > rx) {
            return Double.NEGATIVE_INFINITY;
        }
        if (out <= 0 || ry == 0) {
            return ry;
        }
        double squared = (rx - out) * (rx + out) + rx;
        if (rx != ry) {
            squared = squared * (ry * ry + ry) / (rx * rx + rx);
        }
        return Math.ceil(Math.sqrt(squared)) - 1;
    }

    private void span(Pen pen, Stroke stroke, @Nullable Sector sector, int x, double from, double to) {
        int first = pen.clampY(from);
        int end = pen.clampY(to);
        if (sector == null && !stroke.isDashed()) {
            pen.spanInside(x, first, end);
            return;
        }
        for (int y = first; y < end; y++) {
            if ((sector == null || sector.contains(x - left, y - top))
                    && (!stroke.isDashed() || stroke.drawsAt(distanceRound(x, y) + 0.5))) {
                pen.dotInside(x, y);
            }
        }
    }

    /** How far clockwise round the outline a dot is, from the left end of the top edge. */
    private double distanceRound(int x, int y) {
        double across = right - left;
        double down = bottom - top;
        double radius = (radiusX + radiusY) / 2;
        double quarter = radius * Math.PI / 2;
        double out = beyondCentres(x);
        double up = Math.max(top - y, y - bottom);
        boolean east = x - right > left - x;
        boolean south = y - bottom > top - y;
        if (out > 0 && up > 0) {
            double turn = Math.atan2(out / radiusX, up / radiusY) * radius;
            if (east) {
                return south ? across + down + 2 * quarter - turn : across + turn;
            }
            return south ? 2 * across + down + 2 * quarter + turn : 2 * (across + down) + 4 * quarter - turn;
        }
        if (up >= out) {
            return south ? across + down + 2 * quarter + right - x : x - left;
        }
        return east ? across + quarter + y - top : 2 * across + down + 3 * quarter + bottom - y;
    }
}
