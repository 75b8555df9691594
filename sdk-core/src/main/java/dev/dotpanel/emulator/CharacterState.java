package dev.dotpanel.emulator;

import dev.dotpanel.catalog.Cursor;

/** The registers and RAM of a KS0066 at one moment. Immutable. */
public final class CharacterState {
    private final byte[] ddRam;
    private final byte[] cgRam;
    private final int addressCounter;
    private final boolean inCgRam;
    private final int shift;
    private final int lines;
    private final int dataBits;
    private final boolean halfBytePending;
    private final boolean tallFont;
    private final boolean increments;
    private final boolean entryShift;
    private final boolean displayOn;
    private final Cursor cursor;

    CharacterState(Ks0066Chip chip) {
        Ks0066Core core = chip.core;
        ddRam = core.ddRam.clone();
        cgRam = core.cgRam.clone();
        addressCounter = core.addressCounter;
        inCgRam = core.inCgRam;
        shift = core.shift;
        lines = core.lines;
        dataBits = core.eightBit ? 8 : 4;
        halfBytePending = chip.halfBytePending();
        tallFont = core.scansTall();
        increments = core.increments;
        entryShift = core.entryShift;
        displayOn = chip.displayOn;
        cursor = core.underline
                ? (core.blink ? Cursor.UNDERLINE_AND_BLINK : Cursor.UNDERLINE)
                : (core.blink ? Cursor.BLINK : Cursor.NONE);
    }

    /** The character code at a DD RAM address, 0x00 to 0x7F. */
    public int ddRam(int address) {
        return ddRam[address] & 0xFF;
    }

    /** The byte at a CG RAM address, 0x00 to 0x3F. */
    public int cgRam(int address) {
        return cgRam[address] & 0xFF;
    }

    /** The address counter. */
    public int addressCounter() {
        return addressCounter;
    }

    /** Whether the address counter points into CG RAM. */
    public boolean inCgRam() {
        return inCgRam;
    }

    /** How many cells the display is shifted left: below 40 in two-line mode, below 80 in one-line mode. */
    public int shift() {
        return shift;
    }

    /** The line mode: 1 or 2. */
    public int lines() {
        return lines;
    }

    /** The interface width: 4 or 8. */
    public int dataBits() {
        return dataBits;
    }

    /** Whether the first half of a 4-bit transfer has come, and the second not yet. */
    public boolean halfBytePending() {
        return halfBytePending;
    }

    /** Whether the 5x10 font is in effect. */
    public boolean tallFont() {
        return tallFont;
    }

    /** Whether the address counter steps up after each byte, not down. */
    public boolean increments() {
        return increments;
    }

    /** Whether each write to DD RAM shifts the display. */
    public boolean entryShift() {
        return entryShift;
    }

    /** Whether the display is on. */
    public boolean displayOn() {
        return displayOn;
    }

    /** The cursor that is switched on. */
    public Cursor cursor() {
        return cursor;
    }
}
