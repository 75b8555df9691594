package dev.dotpanel.canvas;

import org.jspecify.annotations.Nullable;

/**
 * A grid of dots in bands of 32 rows: dot (x, y) is bit {@code y & 31} of word {@code (y >> 5) * width + x}. A word is
 * four of the controller's pages, and the widest integer that is fast in a browser. Bits below the last row stay 0.
 */
final class Sheet {
    private static final int LONGEST_SIDE = 32_768;
    private static final int MOST_DOTS = 1 << 24;

    final int width;
    final int height;
    final int[] words;
    private @Nullable Sheet spare;
    private @Nullable FrameClock clock;

    Sheet(int width, int height) {
        checkSize(width, height);
        this.width = width;
        this.height = height;
        words = new int[wordsFor(width, height)];
    }

    static void checkSize(int width, int height) {
        if (width < 0 || height < 0 || width > LONGEST_SIDE || height > LONGEST_SIDE || width * height > MOST_DOTS) {
            throw new IllegalArgumentException("Cannot hold " + width + "x" + height + " dots: a side is 0 to "
                    + LONGEST_SIDE + " dots, and the whole at most " + MOST_DOTS);
        }
    }

    static int wordsFor(int width, int height) {
        return width * ((height + 31) >> 5);
    }

    /** A blank sheet of the same size to work on. Whoever uses it leaves it blank. */
    Sheet spare() {
        if (spare == null) {
            spare = new Sheet(width, height);
        }
        return spare;
    }

    FrameClock clock() {
        if (clock == null) {
            clock = new FrameClock();
        }
        return clock;
    }

    boolean isOn(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height && (words[(y >> 5) * width + x] >>> y & 1) != 0;
    }

    void set(int x, int y) {
        words[(y >> 5) * width + x] |= 1 << y;
    }

    /** The 32 dots from (x, y) down, the first in bit 0. The dot (x, y) must be on the sheet. */
    int column(int x, int y) {
        int at = (y >> 5) * width + x;
        int dots = words[at] >>> y;
        return at + width < words.length ? dots | words[at + width] << 1 << ~y : dots;
    }
}
