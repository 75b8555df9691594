package dev.dotpanel.render;

/**
 * What each pixel along one axis of the glass depends on. Dots, shadows and light all factor into a column's part and
 * a row's part, and most pixels repeat the one before: so painting a dot costs about the same at any size.
 */
final class AxisProfile {
    /** The most that one axis dims the light, in steps of the palette. */
    static final int DIMMEST = 40;

    private static final int VIGNETTE = 7;

    /** The dot on the pixel and the dot whose shadow falls on it, counted from 1; 0 is none. */
    final int[] dot;

    final int[] shadowDot;
    final int[] cover;
    final int[] dimming;
    final boolean[] repeats;

    /** How far a dot's shadow is cast, in pixels. */
    final int reach;

    /** The light comes from the upper left; {@code bezelShadow}, at most 1, is how dark it leaves that edge. */
    AxisProfile(Axis axis, double bezelShadow) {
        int size = axis.size();
        dot = new int[size];
        shadowDot = new int[size];
        cover = new int[size];
        dimming = new int[size];
        repeats = new boolean[size];
        reach = (axis.pitch() + 1) / 4;
        int first = axis.glassStart();
        int last = axis.glassEnd() - 1;
        for (int p = first; p <= last; p++) {
            dot[p] = axis.dotAt(p) + 1;
            cover[p] = axis.cover(p);
            shadowDot[p] = reach == 0 ? 0 : axis.dotAt(p - reach) + 1;
            double offCentre = 2.0 * (p - first) / (last - first) - 1;
            double shade = bezelShadow * fade(p - first, axis.margin * 0.8) + 0.35 * fade(last - p, axis.margin * 0.5);
            dimming[p] = (int) (VIGNETTE * offCentre * offCentre + (DIMMEST - VIGNETTE) * Math.min(1, shade));
            repeats[p] = p > first
                    && dot[p] == dot[p - 1]
                    && cover[p] == cover[p - 1]
                    && shadowDot[p] == shadowDot[p - 1]
                    && dimming[p] == dimming[p - 1];
        }
    }

    private static double fade(int distance, double depth) {
        double near = Math.max(0, 1 - distance / depth);
        return near * near;
    }
}
