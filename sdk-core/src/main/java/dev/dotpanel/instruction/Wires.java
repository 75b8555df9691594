package dev.dotpanel.instruction;

/** The masks of {@code Pin} as constants, singly and in the groups that the chips treat alike. */
public final class Wires {
    public static final int DATA = 0xFF;
    public static final int HIGH_NIBBLE = 0xF0;
    public static final int RS = 1 << 8;
    public static final int RW = 1 << 9;

    public static final int ENABLE_SHIFT = 10;
    public static final int E = 1 << ENABLE_SHIFT;
    public static final int E2 = E << 1;
    public static final int ENABLES = E | E2;

    public static final int SELECT_SHIFT = 12;
    public static final int SELECTS = 7 << SELECT_SHIFT;
    public static final int RST = 1 << 15;
    public static final int LIGHTS = 15 << 16;

    /** The wires that must be steady around a pulse of E. */
    public static final int ADDRESS = RS | RW | SELECTS;

    /** A module that is lit, not in reset and not being addressed. */
    public static final int IDLE = RST | LIGHTS;

    private Wires() {}

    /** Whether these levels are those of a host or a backpack that has just been powered on and drives nothing low. */
    public static boolean areUndriven(int levels) {
        return (~levels & (RS | HIGH_NIBBLE)) == 0;
    }

    /** The byte that D0 to D7 carry at these levels, if they are connected in reverse order. */
    public static int reversed(int levels) {
        return Integer.reverse(levels) >>> 24;
    }
}
