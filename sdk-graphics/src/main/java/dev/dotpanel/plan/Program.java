package dev.dotpanel.plan;

import java.util.Arrays;

/** A sequence of writes. Each is an int: the byte, then a bit that marks data, then the set of controllers. */
public final class Program {
    /** The part of a write that goes on RS and the data wires. */
    static final int SYMBOL = 0x1FF;

    private static final int DATA = 0x100;
    private static final int CONTROLLER_SHIFT = 9;

    int[] writes = new int[64];

    /** When each write is over, in bus cycles from the start. */
    int[] ends = new int[64];

    int length;

    private final int controllers;
    private final int writeCycles;

    /** An empty program for one controller. */
    public Program(int controller, Pace pace) {
        controllers = 1 << controller + CONTROLLER_SHIFT;
        writeCycles = pace.writeCycles();
    }

    /** An empty program for the writes of others. */
    Program() {
        controllers = 0;
        writeCycles = 0;
    }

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

    public void data(int value) {
        instruction(DATA | value);
    }

    public void instruction(int code) {
        append(controllers | code, end(length) + writeCycles);
    }

    /** Adds an instruction that takes as long as this many writes. */
    public void slowInstruction(int code, int writesLong) {
        append(controllers | code, end(length) + writesLong * writeCycles);
    }

    void append(int write, int end) {
        if (length == writes.length) {
            writes = Arrays.copyOf(writes, 2 * length);
            ends = Arrays.copyOf(ends, 2 * length);
        }
        writes[length] = write;
        ends[length++] = end;
    }

    /** When the first {@code count} writes are over. */
    int end(int count) {
        return count == 0 ? 0 : ends[count - 1];
    }

    int symbol(int index) {
        return writes[index] & SYMBOL;
    }
}
