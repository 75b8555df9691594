package dev.dotpanel.canvas;

/** A slice of the plane between two rays from the origin, clockwise from the first, both included. */
record Sector(double fromX, double fromY, double toX, double toY, double sweep) {
    // The sine of a right angle's multiple is not exactly 0, yet the dots on such a ray belong to the slice.
    private static final double SLACK = 1e-9;

    /** Angles are degrees clockwise from twelve o'clock. */
    static Sector of(double start, double sweep) {
        double size = Math.min(Math.abs(sweep), 360);
        double from = Math.toRadians((sweep < 0 ? start - size : start) % 360);
        double to = from + Math.toRadians(size);
        return new Sector(Math.sin(from), -Math.cos(from), Math.sin(to), -Math.cos(to), size);
    }

    boolean contains(double x, double y) {
        boolean afterStart = fromX * y - fromY * x >= -SLACK;
        boolean beforeEnd = toX * y - toY * x <= SLACK;
        if (sweep >= 180) {
            return sweep == 360 || afterStart || beforeEnd;
        }
        return sweep > 0 && afterStart && beforeEnd && (fromX + toX) * x + (fromY + toY) * y >= -SLACK;
    }
}
