package dev.dotpanel.instruction;

import dev.dotpanel.catalog.Cursor;

/** The instruction set of the KS0066 and HD44780. An instruction is named by its highest set bit. */
public final class Ks0066 {
    public static final int CLEAR = 0x01;
    public static final int HOME = 0x02;

    public static final int ENTRY_MODE = 0x04;
    public static final int INCREMENT = 0x02;
    public static final int ENTRY_SHIFT = 0x01;

    public static final int DISPLAY_CONTROL = 0x08;
    public static final int DISPLAY_ON = 0x04;
    public static final int UNDERLINE = 0x02;
    public static final int BLINK = 0x01;

    public static final int SHIFT = 0x10;
    public static final int WHOLE_DISPLAY = 0x08;
    public static final int RIGHT = 0x04;

    public static final int FUNCTION_SET = 0x20;
    public static final int EIGHT_BIT = 0x10;
    public static final int TWO_LINES = 0x08;
    public static final int TALL_FONT = 0x04;

    public static final int SET_CG_ADDRESS = 0x40;
    public static final int SET_DD_ADDRESS = 0x80;

    /** The busy flag in a status read; the other bits are the address counter. */
    public static final int BUSY = 0x80;

    /** The clock at which the datasheets state execution times, which scale with its period. */
    public static final int NOMINAL_HZ = 270_000;

    /** The HD44780's times at that clock, for most instructions and for Clear and Home. */
    public static final long SHORT_NANOS = 37_000;

    public static final long LONG_NANOS = 1_520_000;

    /** The KS0066U's, which are the longer ones; its data time covers the HD44780's address update. */
    public static final long SLOW_INSTRUCTION_NANOS = 39_000;

    public static final long SLOW_DATA_NANOS = 43_000;
    public static final long SLOW_CLEAR_NANOS = 1_530_000;

    /** The clock down to which a driver's waits hold, unless its wiring names another. */
    public static final int SLOWEST_HZ = 190_000;

    private static final int SECOND_LINE = 0x40;

    private Ks0066() {}

    /** The Display Control instruction for these settings. */
    public static int displayControl(boolean on, Cursor cursor) {
        int bits = switch (cursor) {
            case NONE -> 0;
            case BLINK -> BLINK;
            case UNDERLINE -> UNDERLINE;
            case UNDERLINE_AND_BLINK -> UNDERLINE | BLINK;
        };
        return DISPLAY_CONTROL | (on ? DISPLAY_ON : 0) | bits;
    }

    /** Whether an instruction is Clear or Home, which take the long time. */
    public static boolean isSlow(int instruction) {
        return instruction >= CLEAR && instruction < ENTRY_MODE;
    }

    /** Whether these nibbles, as hex digits, hold one of the sequences with which 4-bit hosts select their mode. */
    public static boolean selectsFourBits(String nibbles) {
        return nibbles.contains("332") || nibbles.contains("228") || nibbles.contains("030302");
    }

    /** An execution time stated at 270 kHz, for another clock. */
    public static long scale(long nanos, int hertz) {
        return nanos * NOMINAL_HZ / hertz;
    }

    /** Where in CG RAM the glyph of a code from 00 to 0F starts. */
    public static int glyphAddress(int code, boolean tallFont) {
        return (code & (tallFont ? 6 : 7)) * 8;
    }

    /** Cells in a DD RAM line, around which a display shift rotates. */
    public static int lineLength(int lines) {
        return lines == 2 ? 40 : 80;
    }

    /** The DD RAM address shown in place of this one when the display is shifted left by 0 to 79 cells. */
    public static int shifted(int address, int shift, int lines) {
        return lines == 2 ? (address & SECOND_LINE) + (address % SECOND_LINE + shift) % 40 : (address + shift) % 80;
    }

    /** The DD RAM address after this one. */
    public static int next(int address, int lines) {
        if (lines == 1) {
            return address == 0x4F ? 0 : address + 1;
        }
        return address == 0x27 ? SECOND_LINE : address == 0x67 ? 0 : address + 1;
    }

    /** The DD RAM address before this one. */
    public static int previous(int address, int lines) {
        if (lines == 1) {
            return address == 0 ? 0x4F : address - 1;
        }
        return address == SECOND_LINE ? 0x27 : address == 0 ? 0x67 : address - 1;
    }

    /** The address itself if DD RAM has it; else the one that it is taken to mean. */
    public static int valid(int address, int lines) {
        if (lines == 1) {
            return address % 80;
        }
        return address % SECOND_LINE < 40 ? address : (address + SECOND_LINE - 40) & 0x7F;
    }

    /** An instruction in words. */
    public static String describe(int code) {
        return switch (Integer.highestOneBit(code)) {
            case CLEAR -> "Clear Display";
            case HOME -> "Return Home";
            case ENTRY_MODE ->
                "Entry Mode: " + pick(code, INCREMENT, "increment", "decrement")
                        + pick(code, ENTRY_SHIFT, ", shift display", "");
            case DISPLAY_CONTROL ->
                "Display " + pick(code, DISPLAY_ON, "on", "off") + pick(code, UNDERLINE, ", cursor", "")
                        + pick(code, BLINK, ", blink", "");
            case SHIFT ->
                pick(code, WHOLE_DISPLAY, "Shift display ", "Move cursor ") + pick(code, RIGHT, "right", "left");
            case FUNCTION_SET ->
                "Function Set: " + pick(code, EIGHT_BIT, "8-bit, ", "4-bit, ")
                        + pick(code, TWO_LINES, "2 lines, 5x8", "1 line, " + pick(code, TALL_FONT, "5x10", "5x8"));
            case SET_CG_ADDRESS -> "Set CG RAM address " + Hex.of(code & 0x3F);
            case SET_DD_ADDRESS -> "Set DD RAM address " + Hex.of(code & 0x7F);
            default -> "Undefined instruction";
        };
    }

    private static String pick(int code, int bit, String set, String clear) {
        return (code & bit) != 0 ? set : clear;
    }
}
