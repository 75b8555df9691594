package dev.dotpanel.ui;

/** Turns readings into whole numbers of dots. A reading beyond its range is shown at the nearer end. */
final class Fractions {
    private Fractions() {}

    static void checkRange(double min, double max) {
        if (!(min < max) || Double.isInfinite(max - min)) {
            throw new IllegalArgumentException("A range needs a finite min below its max, not " + min + " to " + max);
        }
    }

    /** That share of so many dots, to the nearest. Not-a-number is none. */
    static int dots(double fraction, int whole) {
        return fraction > 0 && whole > 0 ? (int) (Math.min(fraction, 1) * whole + 0.5) : 0;
    }
}
