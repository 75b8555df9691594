package dev.dotpanel.trace.guess;

/** How likely each character code is after the one before, in the words and numbers that panels show. */
final class TextSense {
    /** The commonest first. Any other code belongs to a last class of its own. */
    private static final String[] CLASSES = {
        " ",
        "etaoinsrlhdcumpfgwybvkxzjq",
        "TSECAMLPRDNOIHFBGUWVKYXZJQ",
        "0123456789",
        ".:,-!%/=+>*()<?#_'[]|&\"@;$^~`{}\\"
    };

    /** In percent, how often each class follows the class of the row. */
    private static final int[][] FOLLOWS = {
        {30, 22, 20, 17, 6, 5},
        {16, 72, 1, 2, 8, 1},
        {13, 40, 35, 4, 7, 1},
        {20, 5, 5, 46, 20, 4},
        {36, 8, 7, 28, 17, 4},
        {20, 6, 14, 5, 5, 50}
    };

    private static final byte[] CLASS_OF = new byte[256];
    private static final float[] COSTS = new float[FOLLOWS.length << 8];

    static {
        for (int code = 0; code < 256; code++) {
            int kind = 0;
            while (kind < CLASSES.length && CLASSES[kind].indexOf(code) < 0) {
                kind++;
            }
            CLASS_OF[code] = (byte) kind;
            for (int before = 0; before < FOLLOWS.length; before++) {
                COSTS[before << 8 | code] = Bits.of(FOLLOWS[before][kind] / 100.0 * withinClass(code, kind));
            }
        }
    }

    private int last = ' ';
    private int lastStep = -1;

    private static double withinClass(int code, int kind) {
        if (kind == CLASSES.length) {
            // Custom glyphs, the degree sign and the full block.
            return code < 8 || code == 0xDF || code == 0xFF ? 0.06 : 0.0025;
        }
        double total = 0;
        for (int rank = 0; rank < CLASSES[kind].length(); rank++) {
            total += 1.0 / (rank + 5);
        }
        return 1.0 / (CLASSES[kind].indexOf(code) + 5) / total;
    }

    /** The cost of the next code. Bars repeat a code, and test patterns count upwards. */
    float next(int code) {
        int step = code - last;
        float cost = COSTS[CLASS_OF[last] << 8 | code];
        if (step == 0 || step == 1) {
            cost = Math.min(cost, step == lastStep ? 1 : 5);
        }
        last = code;
        lastStep = step;
        return cost;
    }
}
