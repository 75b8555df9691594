package dev.dotpanel.trace.guess;

import java.util.Arrays;
import java.util.HashMap;

/**
 * Pulses on at most 16 wires, grouped into bytes. The grouping needs only RS and RW, so that many orders of the data
 * wires can be tried on it quickly.
 */
final class Traffic {
    // The kinds of byte: RS is bit 0 and RW bit 1.
    static final int INSTRUCTION = 0;
    static final int WRITE = 1;
    static final int STATUS = 2;
    static final int READ = 3;

    /** For the first pulse: let the pulses that follow say which half of a byte it is. */
    static final int EITHER_HALF = -1;

    private static final float TORN = 16;

    /** Hosts wait about this long after a byte, and need not wait between its halves. */
    private static final float BUSY_MICROS = 30;

    int count;
    final byte[] kinds;
    final int[] values;

    /** The time until the next byte begins. */
    final float[] microsAfter;

    /** How much each byte counts as evidence. */
    final float[] weights;

    /** What the grouping costs: the order of the kinds, and halves that are left over or far apart. */
    float cost;

    private final int[] first;
    private final int[] second;
    private final int[] table = new int[512];

    private Traffic(int most) {
        kinds = new byte[most];
        values = new int[most];
        microsAfter = new float[most];
        weights = new float[most];
        first = new int[most];
        second = new int[most];
        Arrays.fill(weights, 1);
    }

    /** A byte for each pulse. The masks are those of RS and RW, or 0. */
    static Traffic whole(Pulses pulses, int rs, int rw) {
        var traffic = new Traffic(pulses.count);
        for (int i = 0; i < pulses.count; i++) {
            traffic.add(pulses, kind(pulses.levels[i], rs, rw), 0, i);
        }
        traffic.cost = Bits.ofSequence(traffic.kinds, traffic.count);
        return traffic;
    }

    /**
     * A byte for each two pulses. RS and RW change only between bytes, so each run of one kind is paired from its end:
     * what is left over at its start is a missed byte's second half, or a lone nibble of the initialisation.
     *
     * @param skipped how many pulses come before the first whole byte: 0, 1 or {@link #EITHER_HALF}
     */
    static Traffic paired(Pulses pulses, int rs, int rw, int skipped) {
        var traffic = new Traffic(pulses.count);
        for (int start = 0, end; start < pulses.count; start = end) {
            int kind = kind(pulses.levels[start], rs, rw);
            end = start + 1;
            while (end < pulses.count && kind(pulses.levels[end], rs, rw) == kind) {
                end++;
            }
            boolean last = end == pulses.count;
            int lone = start == 0 && skipped != EITHER_HALF ? skipped : last ? 0 : (end - start) % 2;
            traffic.cost += lone == 0 ? 0 : start == 0 ? 4 : TORN;
            traffic.cost += (end - start - lone) % 2 == 0 ? 0 : last ? 4 : TORN;
            for (int i = start + lone; i + 1 < end; i += 2) {
                traffic.add(pulses, kind, pulses.levels[i], i + 1);
                float within = pulses.micros[i + 1];
                float after = traffic.microsAfter[traffic.count - 1];
                float between = i == 0 ? after : pulses.micros[i];
                traffic.cost += within > 2 * between ? 4 : within > between ? 0.5f : 0;
                traffic.cost += kind < STATUS && after < BUSY_MICROS && within > BUSY_MICROS ? 4 : 0;
            }
        }
        traffic.cost += Bits.ofSequence(traffic.kinds, traffic.count);
        return traffic;
    }

    private static int kind(int levels, int rs, int rw) {
        return ((levels & rs) != 0 ? WRITE : 0) | ((levels & rw) != 0 ? STATUS : 0);
    }

    private void add(Pulses pulses, int kind, int firstHalf, int lastPulse) {
        kinds[count] = (byte) kind;
        first[count] = firstHalf & 0xFFFF;
        second[count] = pulses.levels[lastPulse] & 0xFFFF;
        microsAfter[count++] = lastPulse + 1 < pulses.count ? pulses.micros[lastPulse + 1] : Float.MAX_VALUE;
    }

    /** Fills in the values, taking the first {@code bits} of these wires for the data wires, lowest first. */
    Traffic decode(int[] wires, int bits) {
        Arrays.fill(table, 0);
        for (int bit = 0; bit < bits; bit++) {
            table[(wires[bit] >> 3) << 8 | 1 << (wires[bit] & 7)] = 1 << bit;
        }
        for (int i = 3; i < 256; i++) {
            table[i] = table[i & -i] | table[i & (i - 1)];
            table[256 + i] = table[256 + (i & -i)] | table[256 + (i & (i - 1))];
        }
        for (int i = 0; i < count; i++) {
            values[i] = lookUp(first[i]) << 4 | lookUp(second[i]);
        }
        return this;
    }

    private int lookUp(int levels) {
        return table[levels & 0xFF] | table[256 + (levels >> 8)];
    }

    /** Lets a byte that comes again count for less and less, so that one pattern cannot outvote the rest. */
    void discountRepeats() {
        var seen = new HashMap<Integer, Integer>();
        for (int i = 0; i < count; i++) {
            weights[i] = 1f / seen.merge(kinds[i] << 8 | values[i], 1, Integer::sum);
        }
    }

    /** Equal for two decodings that write the same. */
    int fingerprint() {
        int hash = 0;
        for (int i = 0; i < count; i++) {
            hash = kinds[i] < STATUS ? hash * 1021 + (kinds[i] << 8 | values[i]) + 1 : hash;
        }
        return hash;
    }
}
