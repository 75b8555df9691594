package dev.dotpanel.imagefile;

import dev.dotpanel.raster.Raster;

/** One way to read an array of bytes as a picture, which starts at the index {@code start}. */
@SuppressWarnings("ArrayRecordComponent")
record Reading(int[] bytes, int start, BitOrder order, int width, int height) {
    /** A part of this size shows as well as the whole whether a picture is scrambled. */
    private static final int LONGEST_JUDGED = 256;

    /** The dots that come before a dot and are nearest to it, as pairs of x and y. */
    private static final int[] NEIGHBOURS = {-1, 0, 0, -1, -1, -1, 1, -1, -2, 0, 0, -2};

    Raster raster() {
        return Raster.ofDots(width, height, this::isOn);
    }

    private boolean isOn(int x, int y) {
        return order.isOn(bytes, start, width, height, x, y);
    }

    /** The same layout for another picture. */
    Reading of(int[] otherBytes, int otherStart) {
        return new Reading(otherBytes, otherStart, order, width, height);
    }

    boolean looksLike(Reading other) {
        if (width != other.width || height != other.height) {
            return false;
        }
        for (int i = 0; i < width * height; i++) {
            if (isOn(i % width, i / width) != other.isOn(i % width, i / width)) {
                return false;
            }
        }
        return true;
    }

    /**
     * How scrambled the picture looks: the bits that it takes to code it, if each dot is predicted from its neighbours.
     * Drawings and dithered photographs are both far easier to predict when they are read the right way. Each bit less
     * makes a reading twice as likely. Small pictures are best judged by few neighbours, and large ones by many.
     */
    double disorder() {
        return (disorder(2) + disorder(NEIGHBOURS.length / 2)) / 2;
    }

    private double disorder(int neighbours) {
        int columns = order.isHorizontal() ? (width + 7) / 8 * 8 : width;
        int rows = order.isHorizontal() ? height : (height + 7) / 8 * 8;
        if (columns * rows > LONGEST_JUDGED * LONGEST_JUDGED) {
            columns = Math.min(columns, LONGEST_JUDGED);
            rows = Math.min(rows, LONGEST_JUDGED);
        }
        // How often a dot was off and on after each pattern of neighbours. The padding counts as one more pattern.
        int padding = 1 << neighbours;
        int[] seen = new int[2 * (padding + 1)];
        double nats = 0;
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < columns; x++) {
                int pattern = x < width && y < height ? pattern(x, y, neighbours) : padding;
                int outcome = 2 * pattern + (isOn(x, y) ? 1 : 0);
                nats -= Math.log((seen[outcome] + 0.5) / (seen[2 * pattern] + seen[2 * pattern + 1] + 1));
                seen[outcome]++;
            }
        }
        return nats / Math.log(2);
    }

    private int pattern(int x, int y, int neighbours) {
        int pattern = 0;
        for (int i = 0; i < 2 * neighbours; i += 2) {
            int column = x + NEIGHBOURS[i];
            int row = y + NEIGHBOURS[i + 1];
            pattern = pattern << 1 | (column >= 0 && column < width && row >= 0 && isOn(column, row) ? 1 : 0);
        }
        return pattern;
    }
}
