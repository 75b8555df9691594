package dev.dotpanel.imagefile;

import dev.dotpanel.raster.Raster;

/** One way to read an array of bytes as a picture, which starts at the index {@code start}. */
@SuppressWarnings("ArrayRecordComponent")
record ArrayPicture(int[] bytes, int start, BitOrder order, int width, int height) {
    Raster raster() {
        return Raster.ofDots(width, height, this::isOn);
    }

    boolean isOn(int x, int y) {
        return order.isOn(bytes, start, width, height, x, y);
    }

    /** The same layout for another picture. */
    ArrayPicture of(int[] otherBytes, int otherStart) {
        return new ArrayPicture(otherBytes, otherStart, order, width, height);
    }

    boolean looksLike(ArrayPicture other) {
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
