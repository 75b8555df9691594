package dev.dotpanel.raster;

/** A way to show greys with dots that are only on or off. */
public enum Halftone {
    THRESHOLD,
    ORDERED,
    FLOYD_STEINBERG;

    /** The grey that counts as half-way unless the user names another. */
    public static final int MIDDLE = 128;

    public static int checkThreshold(int grey) {
        if (grey < 1 || grey > 255) {
            throw new IllegalArgumentException("The threshold is a grey from 1 to 255, not " + grey);
        }
        return grey;
    }

    /**
     * Decides each dot. Paper stays clear and full ink stays solid, whatever the method.
     *
     * @param ink 0 to 255 for each pixel, row after row
     * @param threshold the grey, 1 to 255, that lies half-way: darker pixels are on
     */
    boolean[] dots(byte[] ink, int width, int threshold) {
        int[] tone = tones(255 - checkThreshold(threshold));
        if (this == FLOYD_STEINBERG) {
            return diffuse(ink, width, tone);
        }
        boolean[] on = new boolean[ink.length];
        for (int i = 0; i < on.length; i++) {
            int limit = this == ORDERED ? 4 * bayer(i % width, i / width) + 1 : 127;
            on[i] = tone[ink[i] & 0xFF] > limit;
        }
        return on;
    }

    /** Two straight lines that keep 0 and 255 and move {@code lastOff} to 127. */
    private static int[] tones(int lastOff) {
        int[] tone = new int[256];
        for (int ink = 1; ink < 256; ink++) {
            tone[ink] = ink <= lastOff ? ink * 127 / lastOff : 255 - (255 - ink) * 127 / Math.max(1, 254 - lastOff);
        }
        return tone;
    }

    /** The rank, 0 to 63, of a place in Bayer's 8x8 matrix. */
    private static int bayer(int x, int y) {
        int rank = 0;
        for (int bit = 0; bit < 3; bit++) {
            rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
        }
        return rank;
    }

    /** Rows are swept in alternate directions, which keeps the error from drawing diagonal worms. */
    private static boolean[] diffuse(byte[] ink, int width, int[] tone) {
        boolean[] on = new boolean[ink.length];
        int[] below = new int[width + 2];
        for (int row = 0, step = 1; row < ink.length; row += width, step = -step) {
            int[] sixteenths = below;
            below = new int[width + 2];
            for (int x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
                int own = tone[ink[row + x] & 0xFF];
                int wanted = own == 0 || own == 255 ? own : own + sixteenths[x + 1] / 16;
                on[row + x] = wanted > 127;
                int error = wanted - (wanted > 127 ? 255 : 0);
                sixteenths[x + 1 + step] += 7 * error;
                below[x + 1 - step] += 3 * error;
                below[x + 1] += 5 * error;
                below[x + 1 + step] += error;
            }
        }
        return on;
    }
}
