package dev.dotpanel.imagefile;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The ways in which the dots of a picture are packed into an array of bytes. */
public enum BitOrder {
    ROWS("rows with the highest bit at the left"),
    PAGES("pages with the lowest bit at the top"),
    XBM("rows with the lowest bit at the left (XBM)"),
    // These two are never chosen. They are here so that such an array is refused, and not taken for another kind.
    PAGES_HIGH_BIT_ON_TOP("pages with the highest bit at the top"),
    COLUMNS("columns with the lowest bit at the top");

    final String words;

    BitOrder(String words) {
        this.words = words;
    }

    /** XBM for a file whose name says so, and otherwise null. */
    public static @Nullable BitOrder ofFileName(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".xbm") ? XBM : null;
    }

    boolean isRare() {
        return this == PAGES_HIGH_BIT_ON_TOP || this == COLUMNS;
    }

    /** Whether the eight dots of a byte lie side by side. */
    boolean isHorizontal() {
        return this == ROWS || this == XBM;
    }

    int bytes(int width, int height) {
        return isHorizontal() ? (width + 7) / 8 * height : width * ((height + 7) / 8);
    }

    /** The dot may also lie in the padding that fills the last byte of a row or a column. */
    boolean isOn(int[] bytes, int start, int width, int height, int x, int y) {
        int index = switch (this) {
            case ROWS, XBM -> y * ((width + 7) / 8) + x / 8;
            case PAGES, PAGES_HIGH_BIT_ON_TOP -> y / 8 * width + x;
            case COLUMNS -> x * ((height + 7) / 8) + y / 8;
        };
        int bit = switch (this) {
            case ROWS -> 7 - x % 8;
            case XBM -> x % 8;
            case PAGES, COLUMNS -> y % 8;
            case PAGES_HIGH_BIT_ON_TOP -> 7 - y % 8;
        };
        return (bytes[start + index] >> bit & 1) != 0;
    }
}
