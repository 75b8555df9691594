package dev.dotpanel.driver;

import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.instruction.Ks0066;
import dev.dotpanel.instruction.Wires;
import java.util.List;
import java.util.function.Consumer;

/**
 * Drives the KS0066 and HD44780, with waits that are long enough for a clock as slow as 190 kHz, also at 3.3 V.
 *
 * <p>Clear and Home follow the restrictions in Seiko's manual, which may add an instruction before or after them. In
 * {@link #status}, 0x80 is the busy flag and the rest the address counter.
 */
public final class CharacterDriver extends Driver {
    private static final int WAKE = Ks0066.FUNCTION_SET | Ks0066.EIGHT_BIT;

    /** The HD44780's waits after the first and second Function Set of its initialisation. */
    private static final long FIRST_WAKE_NANOS = 4_200_000;

    private static final long SECOND_WAKE_NANOS = 110_000;

    private final CharacterModule module;
    private final WriteTimes times;
    private final long settleNanos;

    /** The controllers whose display may be shifted, and those that shift it with each write. */
    private int shifted;

    private int shifting;

    private CharacterDriver(CharacterModule module, Wiring wiring, int hertz) {
        super(module, wiring, WriteTimes.character(hertz).data(), needed(module, wiring), hasRw(module, wiring));
        this.module = module;
        times = WriteTimes.character(WriteTimes.slowest(hertz, wiring));
        settleNanos = 1_500_000_000L / hertz;
    }

    private static boolean rwServesAsE2(CharacterModule module, Wiring wiring) {
        return module.controllers() == 2
                && wiring.backpack().isPresent()
                && !wiring.pins().has(Pin.E2)
                && wiring.pins().has(Pin.RW);
    }

    private static boolean hasRw(CharacterModule module, Wiring wiring) {
        return wiring.pins().has(Pin.RW) && !rwServesAsE2(module, wiring);
    }

    private static List<Pin> needed(CharacterModule module, Wiring wiring) {
        boolean second = module.controllers() == 2 && !rwServesAsE2(module, wiring);
        return second ? List.of(Pin.RS, Pin.E, Pin.E2) : List.of(Pin.RS, Pin.E);
    }

    /**
     * Opens the module from any state: cleared, display on, no cursor, writing left to right. The port is closed if that
     * fails.
     */
    public static CharacterDriver open(CharacterModule module, Wiring wiring) {
        return start(module, wiring, driver -> driver.initialize(driver::wakeAndClear));
    }

    /**
     * Takes the module over as the last program left it: its text, glyphs, shift and backlight all stay. Set an address before you write. A module
     * that has just been powered on is still switched off. The port is closed if that fails.
     *
     * <p>A 74HC595 cannot be asked how its backlight is, and lights it.
     */
    public static CharacterDriver attach(CharacterModule module, Wiring wiring) {
        return start(module, wiring, Driver::takeOver);
    }

    private static CharacterDriver start(CharacterModule module, Wiring wiring, Consumer<CharacterDriver> opening) {
        try {
            var driver = new CharacterDriver(module, wiring, wiring.oscillator().orElse(Ks0066.SLOWEST_HZ));
            opening.accept(driver);
            return driver;
        } catch (RuntimeException e) {
            throw abandon(wiring, e);
        }
    }

    /** The HD44780's "initialisation by instruction". */
    private void wakeAndClear() {
        wakeThrice(WAKE);
        setInterface();
        displayOff();
        clear();
        entryMode(Direction.RIGHT);
        displayOn(Cursor.NONE);
    }

    /**
     * On a healthy 4-bit module the usual 3, 3 is Function Set 33, which blanks the second line for a moment. Leading
     * with 3, 8 makes it 38; the three 3s that follow then work from every state, as they always do.
     */
    @Override
    void synchronize() {
        int wake = WAKE | mode();
        if (wiring.dataBits() == 4 && module.lines() == 2) {
            wake(wake, times.clear());
            // In 8-bit mode this half is an instruction of its own, which only sets an address.
            wake(0x80, 0);
        }
        wakeThrice(wake);
        setInterface();
    }

    /** The waits serve a chip whose own reset has failed, as after a dip in the supply. The first may complete a Home. */
    private void wakeThrice(int code) {
        wake(code, Math.max(FIRST_WAKE_NANOS, times.clear()));
        wake(code, SECOND_WAKE_NANOS);
        wake(code, 0);
    }

    /** One pulse, whatever width the controllers believe in. */
    private void wake(int code, long nanos) {
        strobe.pulse(code, all << Wires.ENABLE_SHIFT, beginWrite(all));
        busy.mark(all, Math.max(nanos, times.data()));
    }

    private void setInterface() {
        if (wiring.dataBits() == 4) {
            wake(Ks0066.FUNCTION_SET, 0);
        }
        functionSet(module.lines(), module.cellHeight());
        busy.polling = wiring.polls();
        shifted = all;
        shifting = all;
    }

    private int mode() {
        return (module.lines() == 2 ? Ks0066.TWO_LINES : 0) | (module.cellHeight() > 8 ? Ks0066.TALL_FONT : 0);
    }

    @Override
    public CharacterModule module() {
        return module;
    }

    /** Fills DD RAM with spaces, undoes the shift, and sets address 0 and left-to-right entry. */
    public void clear() {
        instruction(Ks0066.CLEAR);
    }

    /** Undoes the shift and sets address 0. */
    public void home() {
        instruction(Ks0066.HOME);
    }

    /** Sets the direction in which the cursor moves after each byte. The display does not shift. */
    public void entryMode(Direction cursor) {
        instruction(Ks0066.ENTRY_MODE | (cursor == Direction.RIGHT ? Ks0066.INCREMENT : 0));
    }

    /**
     * Sets the way the cursor moves after each byte, and shifts the display the other way, so that the cursor seems not
     * to move.
     */
    public void entryModeShifting(Direction cursor) {
        instruction(Ks0066.ENTRY_MODE | Ks0066.ENTRY_SHIFT | (cursor == Direction.RIGHT ? Ks0066.INCREMENT : 0));
    }

    /** Shows DD RAM, with this cursor. */
    public void displayOn(Cursor cursor) {
        instruction(Ks0066.displayControl(true, cursor));
    }

    /** Makes the screen blank. RAM does not change. */
    public void displayOff() {
        instruction(Ks0066.displayControl(false, Cursor.NONE));
    }

    /** Moves the address counter, and so the cursor, by one cell. */
    public void moveCursor(Direction direction) {
        instruction(Ks0066.SHIFT | (direction == Direction.RIGHT ? Ks0066.RIGHT : 0));
    }

    /** Rotates every line by one cell, keeping RAM and the address counter. */
    public void shiftDisplay(Direction direction) {
        instruction(Ks0066.SHIFT | Ks0066.WHOLE_DISPLAY | (direction == Direction.RIGHT ? Ks0066.RIGHT : 0));
    }

    /** Sets 1 or 2 lines and cells 8 or 11 dots high. The interface width is always the wiring's. */
    public void functionSet(int lines, int cellHeight) {
        if (!((lines == 1 && cellHeight == 11) || ((lines == 1 || lines == 2) && cellHeight == 8))) {
            throw new IllegalArgumentException(
                    "The modes are 1 or 2 lines of 8 dots and 1 line of 11, not " + lines + " of " + cellHeight);
        }
        instruction(Ks0066.FUNCTION_SET
                | (wiring.dataBits() == 8 ? Ks0066.EIGHT_BIT : 0)
                | (lines == 2 ? Ks0066.TWO_LINES : 0)
                | (cellHeight == 11 ? Ks0066.TALL_FONT : 0));
    }

    /** Sets an address in CG RAM, the memory for custom characters: 0x00 to 0x3F, eight rows for each. */
    public void setCgAddress(int address) {
        instruction(Ks0066.SET_CG_ADDRESS | checkRange("A CG RAM address", address, 0x3F));
    }

    /** Sets an address in DD RAM, the memory for text; {@link CharacterModule#address} gives a cell's address. */
    public void setDdAddress(int address) {
        instruction(Ks0066.SET_DD_ADDRESS | checkRange("A DD RAM address", address, 0x7F));
    }

    @Override
    void execute(int code) {
        int instruction = Integer.highestOneBit(code);
        if (instruction == Ks0066.HOME) {
            // Home at address 23, 27, 63 or 67 may destroy data.
            send(0, Ks0066.SET_DD_ADDRESS);
        }
        send(0, code);
        if (instruction == Ks0066.CLEAR || instruction == Ks0066.HOME) {
            if ((shifted & selected) != 0) {
                send(0, Ks0066.HOME);
            }
            shifted &= ~selected;
        } else if (instruction == Ks0066.SHIFT && (code & Ks0066.WHOLE_DISPLAY) != 0) {
            shifted |= selected;
        } else if (instruction == Ks0066.ENTRY_MODE) {
            shifting = (code & Ks0066.ENTRY_SHIFT) != 0 ? shifting | selected : shifting & ~selected;
        }
    }

    @Override
    int transmit(int controllers, int rs, int value) {
        int enables = controllers << Wires.ENABLE_SHIFT;
        strobe.pulse(rs | value, enables, beginWrite(controllers));
        if (wiring.dataBits() == 4) {
            strobe.pulse(rs | (value << 4 & Wires.HIGH_NIBBLE), enables, strobe.nanos());
        }
        shifted |= rs != 0 ? shifting & controllers : 0;
        return controllers;
    }

    @Override
    int receive(int controller, int rs, long notBefore) {
        int bus = rs | Wires.RW | Wires.DATA;
        int first = strobe.pulse(bus, Wires.E << controller, notBefore);
        if (wiring.dataBits() == 8) {
            return first;
        }
        return (first & Wires.HIGH_NIBBLE) | strobe.pulse(bus, Wires.E << controller, strobe.nanos()) >> 4;
    }

    @Override
    long executionNanos(int rs, int value) {
        return rs != 0 ? times.data() : value < Ks0066.ENTRY_MODE ? times.clear() : times.instruction();
    }

    /**
     * The HD44780 updates its address counter one and a half clocks after the flag clears. The KS0066U wants half a clock
     * before the next write, which this covers down to a third of the usual clock.
     */
    @Override
    long settleNanos() {
        return settleNanos;
    }
}
