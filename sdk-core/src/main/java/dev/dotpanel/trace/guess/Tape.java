package dev.dotpanel.trace.guess;

import java.util.Arrays;

/** The changes of up to 32 wires, each wire a bit, held in memory. */
public final class Tape {
    private long[] times = new long[1024];
    private int[] levels = new int[times.length];
    private int[] floating = new int[times.length];
    private int size;

    /** Adds the levels from this time on, unless they are the same as before. */
    public void add(long nanos, int high, int adrift) {
        if (size > 0 && high == levels[size - 1] && adrift == floating[size - 1]) {
            return;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            levels = Arrays.copyOf(levels, 2 * size);
            floating = Arrays.copyOf(floating, 2 * size);
        }
        times[size] = nanos;
        levels[size] = high;
        floating[size++] = adrift;
    }

    /** Forgets every wire but these. */
    public void keep(int wires) {
        int count = size;
        size = 0;
        for (int i = 0; i < count; i++) {
            add(times[i], levels[i] & wires, floating[i] & wires);
        }
    }

    public int size() {
        return size;
    }

    public long nanos(int index) {
        return times[index];
    }

    public int levels(int index) {
        return levels[index];
    }

    public int floating(int index) {
        return floating[index];
    }

    /** How often each wire changes. */
    public int[] edges() {
        int[] edges = new int[Integer.SIZE];
        for (int i = 1; i < size; i++) {
            for (int changed = levels[i] ^ levels[i - 1]; changed != 0; changed &= changed - 1) {
                edges[Integer.numberOfTrailingZeros(changed)]++;
            }
        }
        return edges;
    }

    /** Those of the wires that change at all, the busiest first. */
    public int[] busiest(int wires) {
        int[] edges = edges();
        int[] order = new int[Integer.SIZE];
        int count = 0;
        for (int wire = 0; wire < Integer.SIZE; wire++) {
            if ((wires >>> wire & 1) != 0 && edges[wire] > 0) {
                int at = count++;
                for (; at > 0 && edges[order[at - 1]] < edges[wire]; at--) {
                    order[at] = order[at - 1];
                }
                order[at] = wire;
            }
        }
        return Arrays.copyOf(order, count);
    }

    /** Whether a wire ticks evenly from the start to the end, as a clock or a dimmed backlight does. */
    public boolean isClock(int wire) {
        long last = times[0];
        long longest = 0;
        int rises = 0;
        for (int i = 1; i < size; i++) {
            if (((levels[i] & ~levels[i - 1]) >>> wire & 1) != 0) {
                longest = Math.max(longest, times[i] - last);
                last = times[i];
                rises++;
            }
        }
        longest = Math.max(longest, times[Math.max(size - 1, 0)] - last);
        return rises >= 100 && 2 * longest <= 3 * (last - times[0]) / rises;
    }
}
