package dev.dotpanel.client.history;

import java.util.Arrays;

/** The levels of the wires after each change. Times are doubles, which a browser stores far more cheaply than longs. */
public final class Edges {
    private final int levelsBefore;
    private double[] times = new double[16];
    private int[] levels = new int[16];
    private int size;

    Edges(int levelsBefore) {
        this.levelsBefore = levelsBefore;
    }

    void add(double nanos, int newLevels) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            levels = Arrays.copyOf(levels, 2 * size);
        }
        times[size] = nanos;
        levels[size++] = newLevels;
    }

    public int size() {
        return size;
    }

    public double nanos(int index) {
        return times[index];
    }

    /** Index -1 gives the levels before the first edge. */
    public int levels(int index) {
        return index < 0 ? levelsBefore : levels[index];
    }
}
