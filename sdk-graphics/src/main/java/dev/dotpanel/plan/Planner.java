package dev.dotpanel.plan;

/**
 * Knows what a module holds, and gives the writes that change it. A program that it returns is taken as sent, and is
 * valid until the next call.
 */
public interface Planner {
    /** The writes for the frame last accepted. */
    Program plan();

    /** The writes that blank the glass or show RAM again. Later plans leave it so. */
    Program planSwitch(boolean on);

    /** Whether a shift or a start line is not 0. */
    boolean isMoved();

    /**
     * The writes that keep the picture but bring the shift or start line back to 0, which is what the next program must
     * assume. There are none if the picture would be out of place for too long.
     */
    Program planHandOver();

    /** Trusts nothing about the module any more, so that the next frame sets everything. */
    void forget();

    /** Somebody else has moved the address counters. */
    void forgetAddresses();

    /** The RAM pages that the last frame wrote to in a controller, page 0 as bit 0. */
    int dirtyPages(int controller);
}
