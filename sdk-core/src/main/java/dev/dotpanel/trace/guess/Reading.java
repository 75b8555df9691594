package dev.dotpanel.trace.guess;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;

/** One way to read some pulses: a kind of bus, the wires of RS and RW, and the best order found for the data wires. */
final class Reading {
    /** A wire that is put to no use makes a reading a little less likely, unless it changes only now and then. */
    private static final float SPARE_WIRE = 8;

    private static final int LEAST_CHANGES = 4;

    /** Names and places in the file are weak evidence, since an analyzer's own D4 may be anything. */
    private static final float NAMED = 2;

    private static final float NEIGHBOURS = 0.25f;
    private static final int RIVALS = 8;

    /** Data alone can look like text in a wrong order too. */
    private static final int LEAST_INSTRUCTIONS = 4;

    /** A loop of a few bytes makes some sense in several orders, however long it runs. */
    private static final int LEAST_DIFFERENT_BYTES = 8;

    /** Pulses, with what each wire costs when nothing is expected of it. */
    static final class Sample {
        final Pulses pulses;
        final float[] unexplained = new float[16];

        Sample(Pulses pulses) {
            this.pulses = pulses;
            for (int wire : Bits.positions(pulses.varying())) {
                unexplained[wire] = Bits.ofWire(pulses, wire) + (pulses.changes(wire) < LEAST_CHANGES ? 0 : SPARE_WIRE);
            }
        }
    }

    final Bus bus;
    final int rs;

    /** -1 if there is none. */
    final int rw;

    /** The data wires, lowest first, and then the wires that are left over. */
    int[] wires;

    /** The bits that this reading saves against expecting nothing. */
    float gain;

    private final int[] named;
    private final int fixed;
    private Sample sample;
    private Traffic traffic;

    /**
     * @param named for each data bit, the wire that has its name, or -1
     * @param fixed the data bits whose wires are not to be changed
     */
    Reading(Bus bus, int rs, int rw, int[] wires, int[] named, int fixed, Sample sample) {
        this.bus = bus;
        this.rs = rs;
        this.rw = rw;
        this.wires = wires;
        this.named = named;
        this.fixed = fixed;
        this.sample = sample;
        traffic = group();
        gain = gain(wires);
    }

    /** Goes on with other pulses. */
    void use(Sample other) {
        sample = other;
        traffic = group();
        gain = gain(wires);
    }

    private Traffic group() {
        return bus.group(sample.pulses, 1 << rs, rw < 0 ? 0 : 1 << rw, Traffic.EITHER_HALF);
    }

    /** Improves the order, and then starts again so many times from other orders, keeping the best. */
    void improve(int restarts, Random random) {
        gain = climb(wires, wires.length);
        for (int i = 0; i < restarts; i++) {
            keepIfBetter(shuffled(wires.length, 12 - i % 4 * 3, random));
        }
    }

    private int[] shuffled(int reach, int swaps, Random random) {
        int[] order = wires.clone();
        for (int i = 0; i < swaps; i++) {
            // Not nextInt(bound), which gives other numbers in the browser.
            swap(order, (random.nextInt() >>> 8) % bus.dataBits, (random.nextInt() >>> 8) % reach);
        }
        return order;
    }

    /** Starts again from another reading's data wires, as far as they are free in this one. */
    void tryOrderOf(Reading other) {
        int[] order = wires.clone();
        for (int bit = 0; other.bus == bus && bit < bus.dataBits; bit++) {
            for (int at = 0; at < order.length; at++) {
                if (order[at] == other.wires[bit]) {
                    swap(order, bit, at);
                    break;
                }
            }
        }
        keepIfBetter(order);
    }

    private void keepIfBetter(int[] order) {
        float reached = climb(order, order.length);
        if (reached > gain) {
            gain = reached;
            wires = order;
        }
    }

    /**
     * Settles the order of the wires that were chosen, and gives the data bits whose wires could be others at a cost below
     * the margin. Bytes that come again and again are no longer counted each time, since they are no new evidence.
     */
    int doubtfulBits(float margin, Random random) {
        if (showsTooLittle()) {
            return (1 << bus.dataBits) - 1;
        }
        int doubtful = doubtfulSwaps(margin, bus.dataBits, wires.length);
        traffic.decode(wires, bus.dataBits).discountRepeats();
        if (bus == Bus.GRAPHIC) {
            climb(wires, bus.dataBits);
            if (!GraphicSense.isDrawing(traffic.decode(wires, bus.dataBits))) {
                Arrays.fill(traffic.weights, 0);
                climb(wires, bus.dataBits);
            }
        }
        doubtful |= doubtfulSwaps(margin, 0, bus.dataBits);
        for (int i = 0; i < RIVALS; i++) {
            int[] rival = shuffled(bus.dataBits, 2 + i, random);
            climb(rival, bus.dataBits);
            doubtful |= doubts(rival, margin);
        }
        return doubtful;
    }

    private boolean showsTooLittle() {
        traffic.decode(wires, bus.dataBits);
        int instructions = 0;
        var different = new HashSet<Integer>();
        for (int i = 0; i < traffic.count; i++) {
            instructions += traffic.kinds[i] == Traffic.INSTRUCTION ? 1 : 0;
            different.add(traffic.kinds[i] << 8 | traffic.values[i]);
        }
        boolean shortLoop = different.size() < LEAST_DIFFERENT_BYTES && traffic.count > 2 * different.size();
        return instructions < LEAST_INSTRUCTIONS || shortLoop;
    }

    /** Tries each data wire in the places from {@code from} to before {@code to}. */
    private int doubtfulSwaps(float margin, int from, int to) {
        int doubtful = 0;
        for (int a = 0; a < bus.dataBits; a++) {
            for (int b = Math.max(from, a + 1); b < to; b++) {
                int[] rival = wires.clone();
                swap(rival, a, b);
                doubtful |= doubts(rival, margin);
            }
        }
        return doubtful;
    }

    /** The bits in which another order differs, if it is nearly as good and writes something else. */
    private int doubts(int[] rival, float margin) {
        float lead = gain(wires);
        int written = traffic.fingerprint();
        int different = 0;
        if (gain(rival) > lead - margin && traffic.fingerprint() != written) {
            for (int bit = 0; bit < bus.dataBits; bit++) {
                different |= rival[bit] != wires[bit] ? 1 << bit : 0;
            }
        }
        return different;
    }

    int fingerprint() {
        return traffic.decode(wires, bus.dataBits).fingerprint();
    }

    /** Swaps two of the first so many wires for as long as that gains anything. */
    private float climb(int[] order, int reach) {
        float best = gain(order);
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int a = 0; a < bus.dataBits; a++) {
                for (int b = a + 1; b < reach; b++) {
                    swap(order, a, b);
                    float other = gain(order);
                    if (other > best + 0.01f) {
                        best = other;
                        improved = true;
                    } else {
                        swap(order, a, b);
                    }
                }
            }
        }
        return best;
    }

    private void swap(int[] order, int a, int b) {
        if (((fixed >> a | fixed >> b) & 1) == 0) {
            int wire = order[a];
            order[a] = order[b];
            order[b] = wire;
        }
    }

    private float gain(int[] order) {
        float explained = sample.unexplained[rs] + (rw < 0 ? 0 : sample.unexplained[rw]);
        for (int bit = 0; bit < bus.dataBits; bit++) {
            explained += sample.unexplained[order[bit]] + (order[bit] == named[bit] ? NAMED : 0);
            explained += bit > 0 && order[bit] == order[bit - 1] + 1 ? NEIGHBOURS : 0;
        }
        return explained - bus.cost(traffic.decode(order, bus.dataBits));
    }
}
