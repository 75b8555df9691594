package dev.dotpanel.imagefile;

import dev.dotpanel.raster.Raster;

/** One way to read an array of bytes as a picture, which starts at the index {@code start}. */
@SuppressWarnings("ArrayRecordComponent")
record Reading(int[] bytes, int start, BitOrder order, int width, int height) {
    Raster raster() {
        return Raster.ofDots(width, height, this::isOn);
    }

    boolean isOn(int x, int y) {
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
}
