package dev.dotpanel.canvas;

/** How outlines are drawn: their thickness, and the dots drawn and left out in turn along them. */
record Stroke(int thickness, int dash, int gap) {
    static final Stroke PLAIN = new Stroke(1, 1, 0);

    boolean isDashed() {
        return gap > 0;
    }

    /** Whether the place so many dots along an outline is on a dash. */
    boolean drawsAt(double distance) {
        double period = (double) dash + gap;
        return distance - Math.floor(distance / period) * period < dash;
    }
}
