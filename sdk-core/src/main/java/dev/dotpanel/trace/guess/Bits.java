package dev.dotpanel.trace.guess;

/** Costs in bits, and the moving of bits from wire to wire. */
final class Bits {
    private Bits() {}

    /** The cost of something that happens with this probability. */
    static float of(double probability) {
        return (float) (-Math.log(probability) / Math.log(2));
    }

    /** The cost of the first symbols, each from 0 to 3, to someone who learns as they go which follows which. */
    static float ofSequence(byte[] symbols, int count) {
        var learner = new Learner(4, 4);
        for (int i = 0; i < count; i++) {
            learner.see(i == 0 ? 0 : symbols[i - 1], symbols[i]);
        }
        return learner.cost;
    }

    /**
     * The cost of one wire to someone who knows nothing of displays, but learns how it follows from its last two levels
     * and from whether the wires before it have changed.
     */
    static float ofWire(Pulses pulses, int wire) {
        var learner = new Learner(8, 2);
        for (int i = 0, before = 0; i < pulses.count; i++) {
            int level = pulses.levels[i] >> wire & 1;
            boolean others = i > 0 && ((pulses.levels[i] ^ pulses.levels[i - 1]) & ((1 << wire) - 1)) != 0;
            learner.see(before | (others ? 4 : 0), level);
            before = (before << 1 | level) & 3;
        }
        return learner.cost;
    }

    /** Expects each symbol as often as it has come in the same context so far. */
    private static final class Learner {
        float cost;

        private final int symbols;
        private final int[] seen;
        private final int[] total;

        Learner(int contexts, int symbols) {
            this.symbols = symbols;
            seen = new int[contexts * symbols];
            total = new int[contexts];
        }

        void see(int context, int symbol) {
            cost += of((seen[context * symbols + symbol]++ + 0.5) / (total[context]++ + 0.5 * symbols));
        }
    }

    /** A number whose bit i is the level of {@code wires[i]}; low where that is -1. */
    static int gather(int levels, int[] wires) {
        int gathered = 0;
        for (int i = 0; i < wires.length; i++) {
            gathered |= wires[i] < 0 ? 0 : (levels >>> wires[i] & 1) << i;
        }
        return gathered;
    }

    /** The positions of the bits that are set. */
    static int[] positions(int mask) {
        int[] positions = new int[Integer.bitCount(mask)];
        for (int i = 0, rest = mask; rest != 0; rest &= rest - 1) {
            positions[i++] = Integer.numberOfTrailingZeros(rest);
        }
        return positions;
    }
}
