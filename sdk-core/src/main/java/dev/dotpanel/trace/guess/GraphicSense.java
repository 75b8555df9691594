package dev.dotpanel.trace.guess;

import dev.dotpanel.instruction.Hd61202;

/** What programs usually send to a graphic module. The costs are estimates, not measurements. */
final class GraphicSense {
    private static final int STATUS_BITS = Hd61202.STATUS_BUSY | Hd61202.STATUS_OFF | Hd61202.STATUS_RESET;

    /** In a drawing, a dot differs from the one above it about one time in four; in noise, one time in two. */
    private static final double EDGES_IN_A_DRAWING = 0.25;

    private static final double MOST_EDGES = 0.42;

    private static final float[] COLUMN_OF_DOTS = new float[256];
    private static final float[] UNDEFINED = new float[256];

    static {
        for (int value = 0; value < 256; value++) {
            COLUMN_OF_DOTS[value] = Math.min(onBlank(value), onBlank(value ^ 0xFF) + 1.5f);
            // The nearer a code is to a Set Page, the cheaper: that gives a search a slope to follow.
            UNDEFINED[value] = 12 + 2 * Integer.bitCount((value ^ Hd61202.SET_PAGE) & 0xF8);
        }
    }

    private GraphicSense() {}

    /** The cost of eight dots with blank ones above and below. */
    private static float onBlank(int value) {
        int edges = Integer.bitCount(value ^ value << 1);
        return edges * Bits.of(EDGES_IN_A_DRAWING) + (9 - edges) * Bits.of(1 - EDGES_IN_A_DRAWING) - 1;
    }

    private static int edges(int value) {
        return Integer.bitCount((value ^ value >> 1) & 0x7F);
    }

    static float cost(Traffic traffic) {
        float cost = 0;
        int page = 0;
        int column = 0;
        int line = 0;
        int dots = 0;
        for (int i = 0; i < traffic.count; i++) {
            int value = traffic.values[i];
            int argument = value & 63;
            if (traffic.kinds[i] == Traffic.STATUS) {
                cost += 0.5f + 6 * Integer.bitCount(value & ~STATUS_BITS) + 3 * Integer.bitCount(value & 0x30);
            } else if (traffic.kinds[i] != Traffic.INSTRUCTION) {
                float drawn = (COLUMN_OF_DOTS[value] + COLUMN_OF_DOTS[value ^ dots]) / 2;
                cost += traffic.weights[i] * (value == 0 || value == dots ? 1.5f : drawn);
                cost += (traffic.kinds[i] == Traffic.READ ? 1 : 0) + (page == 0 ? 1 : 0);
                dots = value;
            } else {
                switch (Hd61202.instruction(value)) {
                    case Hd61202.SET_PAGE -> {
                        cost += ((value - page) & 7) <= 1 ? 2 : (value & 7) == 0 ? 4 : 7;
                        page = value;
                    }
                    case Hd61202.SET_COLUMN -> {
                        int step = (argument - column) & 63;
                        cost += argument == 0 ? 2 : step <= 1 || step == 8 ? 3 : step < 8 || argument % 8 == 0 ? 7 : 9;
                        column = argument;
                    }
                    case Hd61202.SET_START_LINE -> {
                        cost += argument == 0 || ((argument - line) & 63) <= 1 ? 5 : 11;
                        line = argument;
                    }
                    case Hd61202.DISPLAY_ON -> cost += 5;
                    case Hd61202.DISPLAY_OFF -> cost += 7;
                    default -> cost += UNDEFINED[value];
                }
            }
        }
        return cost;
    }

    /** Whether the data looks like a drawing. Noise and dithered photographs say nothing about the order of the wires. */
    static boolean isDrawing(Traffic traffic) {
        float edges = 0;
        float pairs = 0;
        for (int i = 0; i < traffic.count; i++) {
            if (traffic.kinds[i] == Traffic.WRITE) {
                edges += traffic.weights[i] * edges(traffic.values[i]);
                pairs += traffic.weights[i] * 7;
            }
        }
        return edges <= MOST_EDGES * pairs;
    }
}
