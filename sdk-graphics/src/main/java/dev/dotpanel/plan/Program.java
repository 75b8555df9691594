package dev.dotpanel.plan;

import java.util.Arrays;

/** A sequence of writes. Each is an int: the byte, then a bit that marks data, then the set of controllers. */
public final class Program {
    /** Set on a write of data, clear on an instruction. */
    public static final int DATA = 0x100;

    /** The part of a write that goes on RS and the data wires. */
    public static final int SYMBOL = 0x1FF;

    private static final int CONTROLLER_SHIFT = 9;

    int[] writes = new int[64];

    /** When each write is over, in the units of {@link Merger}, were the controllers always at their slowest. */
    int[] ends = new int[64];

    int length;

    public Program() {}

    public int length() {
        return length;
    }

    public int controllers(int index) {
        return writes[index] >> CONTROLLER_SHIFT;
    }

    public boolean isData(int index) {
        return (writes[index] & DATA) != 0;
    }

    public int value(int index) {
        return writes[index] & 0xFF;
    }

    public void clear() {
        length = 0;
    }

    public void add(int controller, int symbol) {
        append(1 << controller + CONTROLLER_SHIFT | symbol, (length + 1) * Merger.WRITE);
    }

    public void append(int write, int end) {
        if (length == writes.length) {
            writes = Arrays.copyOf(writes, 2 * length);
            ends = Arrays.copyOf(ends, 2 * length);
        }
        writes[length] = write;
        ends[length++] = end;
    }

    /** When the first {@code count} writes are over. */
    public int end(int count) {
        return count == 0 ? 0 : ends[count - 1];
    }

    public int symbol(int index) {
        return writes[index] & SYMBOL;
    }
}
