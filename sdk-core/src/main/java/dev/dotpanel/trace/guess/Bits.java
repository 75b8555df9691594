package dev.dotpanel.trace.guess;

/** Costs in bits, and the moving of bits from wire to wire. */
final class Bits {
    private Bits() {}

    /** The cost of something that happens with this probability. */
    static float of(double probability) {
        return (float) (-Math.log(probability) / Math.log(2));
    }

    /** The cost of the first symbols, each from 0 to below {@code kinds}, to someone who learns which follows which. */
    static float ofSequence(byte[] symbols, int count, int kinds) {
        int[] seen = new int[kinds * kinds];
        int[] total = new int[kinds];
        float cost = 0;
        for (int i = 0, last = 0; i < count; last = symbols[i++]) {
            cost += of((seen[last * kinds + symbols[i]]++ + 0.5) / (total[last]++ + 0.5 * kinds));
        }
        return cost;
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
