package dev.dotpanel.imagefile;

/** Two measures of how scrambled a reading of an array looks. */
final class Disorder {
    /** A part of this size shows as well as the whole whether a picture is scrambled. */
    private static final int LONGEST_JUDGED = 256;

    /** Blank dots on each side, so that every dot has neighbours. */
    private static final int BORDER = 2;

    private final int width;
    private final int height;
    private final int stride;
    private final byte[] dots;
    /** The bits that fill up the last byte of each row or column: how many are off, and how many on. */
    private final int[] padding = new int[2];

    Disorder(ArrayPicture reading) {
        width = Math.min(reading.width(), LONGEST_JUDGED);
        height = Math.min(reading.height(), LONGEST_JUDGED);
        stride = width + 2 * BORDER;
        dots = new byte[stride * (height + BORDER)];
        boolean horizontal = reading.order().isHorizontal();
        for (int y = 0; y < (horizontal ? height : (height + 7) / 8 * 8); y++) {
            for (int x = 0; x < (horizontal ? (width + 7) / 8 * 8 : width); x++) {
                int dot = reading.isOn(x, y) ? 1 : 0;
                if (x < width && y < height) {
                    dots[index(x, y)] = (byte) dot;
                } else {
                    padding[dot]++;
                }
            }
        }
    }

    private int index(int x, int y) {
        return (y + BORDER) * stride + x + BORDER;
    }

    /**
     * The bits that it takes to code the picture, if each dot is predicted from its neighbours. Drawings and dithered
     * photographs are both far easier to predict when they are read the right way. Small pictures are best judged by few
     * neighbours and large ones by many, so this is the mean of both.
     */
    double bits() {
        // How often a dot was off, and on, after each pattern of two neighbours and of six.
        int[] afterTwo = new int[2 << 2];
        int[] afterSix = new int[2 << 6];
        for (int y = 0; y < height; y++) {
            for (int x = 0, at = index(0, y); x < width; x++, at++) {
                int above = at - stride;
                int near = dots[at] | dots[at - 1] << 1 | dots[above] << 2;
                afterTwo[near]++;
                afterSix[
                        near
                                | dots[above - 1] << 3
                                | dots[above + 1] << 4
                                | dots[at - 2] << 5
                                | dots[above - stride] << 6]++;
            }
        }
        return (bitsToCode(afterTwo) + bitsToCode(afterSix)) / 2 + bitsToCode(padding);
    }

    /** For pairs of counts, by a coder that starts with even odds and learns (the Krichevsky-Trofimov estimate). */
    private static double bitsToCode(int[] pairs) {
        double logs = 0;
        for (int i = 0; i < pairs.length; i += 2) {
            logs += logOfProduct(1, pairs[i] + pairs[i + 1])
                    - logOfProduct(0.5, pairs[i])
                    - logOfProduct(0.5, pairs[i + 1]);
        }
        return logs / Math.log(2);
    }

    /** Of so many factors, each 1 more than the last. The product itself would overflow. */
    private static double logOfProduct(double first, int count) {
        double log = 0;
        double product = 1;
        for (int i = 0; i < count; i++) {
            product *= first + i;
            if (product > 1e300) {
                log += Math.log(product);
                product = 1;
            }
        }
        return log + Math.log(product);
    }

    /**
     * How much the darkness changes between neighbouring blocks of 2x4 dots, across and down. Dithering can stay easy to
     * predict when it is scrambled, but it does not stay smooth.
     */
    int roughness() {
        int sum = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int across = 0;
                int down = 0;
                for (int i = 0; i < 8; i++) {
                    across += wrapped(x + i % 2, y + i / 2) - wrapped(x + i % 2 + 2, y + i / 2);
                    down += wrapped(x + i / 2, y + i % 2) - wrapped(x + i / 2, y + i % 2 + 2);
                }
                sum += Math.abs(across) + Math.abs(down);
            }
        }
        return sum;
    }

    private int wrapped(int x, int y) {
        return dots[index(x < width ? x : x % width, y < height ? y : y % height)];
    }
}
