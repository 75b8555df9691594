package dev.dotpanel.trace.guess;

import java.util.Arrays;
import java.util.Random;

/** One way to read some pulses: a kind of bus, the wires of RS and RW, and the best order found for the data wires. */
final class Reading {
    /** A wire that changes and is put to no use makes a reading a little less likely. */
    private static final float SPARE_WIRE = 8;

    /** Names and places in the file are weak evidence, since an analyser's own D4 may be anything. */
    private static final float NAMED = 3;

    private static final float NEIGHBOURS = 0.25f;

    /** Pulses, with what each wire costs when nothing is expected of it. */
    static final class Sample {
        final Pulses pulses;
        final float[] unexplained = new float[16];

        Sample(Pulses pulses) {
            this.pulses = pulses;
            byte[] symbols = new byte[pulses.count];
            for (int wire : Bits.positions(pulses.varying())) {
                for (int i = 0; i < symbols.length; i++) {
                    symbols[i] = (byte) (pulses.levels[i] >> wire & 1);
                }
                unexplained[wire] = SPARE_WIRE + Bits.ofSequence(symbols, symbols.length, 2);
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
            int[] other = wires.clone();
            for (int swaps = 0; swaps < 12 - i % 4 * 3; swaps++) {
                // Not nextInt(bound), which gives other numbers in the browser.
                swap(other, (random.nextInt() >>> 8) % bus.dataBits, (random.nextInt() >>> 8) % other.length);
            }
            keepIfBetter(other);
        }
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

    /** Weighs a picture's bytes as evidence for the order of the wires already chosen, which the instructions come before. */
    void weighPicture() {
        traffic.decode(wires, 8).discountRepeats();
        climb(wires, 8);
        if (!GraphicSense.isDrawing(traffic.decode(wires, 8))) {
            Arrays.fill(traffic.weights, 0);
            climb(wires, 8);
        }
    }

    /** A bit whose wire could be swapped with another's at a cost below the margin, and that other; or nothing. */
    int[] doubtfulPair(float margin) {
        float best = gain(wires);
        int written = fingerprint();
        int[] pair = {};
        float nearest = best - margin;
        // A picture's weights no longer compare with what a wire costs when it is left out.
        int reach = bus == Bus.GRAPHIC ? 8 : wires.length;
        for (int a = 0; a < bus.dataBits; a++) {
            for (int b = a + 1; b < reach; b++) {
                swap(wires, a, b);
                float other = gain(wires);
                if (other > nearest && traffic.fingerprint() != written) {
                    nearest = other;
                    pair = new int[] {a, b};
                }
                swap(wires, a, b);
            }
        }
        return pair;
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
