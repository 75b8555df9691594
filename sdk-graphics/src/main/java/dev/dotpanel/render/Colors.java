package dev.dotpanel.render;

/** Arithmetic on 0xRRGGBB colours. */
final class Colors {
    private Colors() {}

    /** The colour that lies {@code share} of the way from one to the other. */
    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = from >> shift & 0xFF;
            mixed |= (int) (start + ((to >> shift & 0xFF) - start) * share + 0.5) << shift;
        }
        return mixed;
    }

    /** How bright the colour looks, from 0 to 255. */
    static int brightness(int color) {
        return (54 * (color >> 16 & 0xFF) + 183 * (color >> 8 & 0xFF) + 19 * (color & 0xFF)) >> 8;
    }
}
