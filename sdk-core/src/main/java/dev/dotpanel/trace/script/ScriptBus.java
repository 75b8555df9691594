package dev.dotpanel.trace.script;

import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Wires;

/** A patient host that puts a script's bytes on the pins, with slack in every datasheet figure. */
final class ScriptBus {
    private static final int STEP = 500;
    private static final long POWER_ON_WAIT = 50_000_000;
    private static final long GRAPHIC_WAIT = 20_000;
    private static final long CHARACTER_WAIT = 100_000;

    /** Covers Clear, Home and the 4.1 ms after the first Function Set. */
    private static final long LONG_WAIT = 5_000_000;

    final Emulator emulator;

    /** The levels of RS, RW, RST and the selects; E and E2 are set if they are to be pulsed. */
    int control = Wires.IDLE;

    /** 4 or 8, or 0 to follow the mode that the controller is in. */
    int dataBits;

    boolean waits = true;
    int pulses;

    private int levels = Wires.IDLE;
    private long ready = POWER_ON_WAIT;
    private boolean dataForThisLine;

    ScriptBus(Emulator emulator, int dataBits) {
        this.emulator = emulator;
        this.dataBits = dataBits;
        if (!select(everyController())) {
            select(1);
        }
        levels = control & ~Wires.ENABLES;
        emulator.drive(emulator.nanos(), levels);
    }

    int everyController() {
        return (1 << emulator.module().controllers()) - 1;
    }

    /** Selects a set of controllers, and tells whether the module can. */
    boolean select(int controllers) {
        int selecting = Family.of(emulator.module()).selecting(controllers);
        if (selecting >= 0) {
            control = (control & ~(Wires.SELECTS | Wires.ENABLES)) | selecting;
        }
        return selecting >= 0;
    }

    void set(int wires, boolean high) {
        control = high ? control | wires : control & ~wires;
        dataForThisLine &= (wires & Wires.RS) == 0;
    }

    /** Makes what follows data, until the line ends or RS is set. */
    void dataToEndOfLine() {
        dataForThisLine |= (control & Wires.RS) == 0;
        control = (control | Wires.RS) & ~Wires.RW;
    }

    void endLine() {
        if (dataForThisLine) {
            set(Wires.RS, false);
        }
    }

    /** Writes a byte, or reads one if RW is high. */
    void transfer(int value) {
        if (!(emulator instanceof CharacterEmulator character)) {
            pulse(value, GRAPHIC_WAIT);
            return;
        }
        boolean instruction = (control & (Wires.RS | Wires.RW)) == 0;
        long wait = instruction && (value < 4 || value >> 5 == 1) ? LONG_WAIT : CHARACTER_WAIT;
        boolean fourBitMode = character
                        .controller(
                                (control & Wires.E) != 0
                                        ? 0
                                        : character.module().controllers() - 1)
                        .dataBits()
                == 4;
        if (dataBits == 4 || (dataBits == 0 && fourBitMode)) {
            // A controller still in 8-bit mode carries out each half.
            pulse(value | 0x0F, fourBitMode ? 0 : LONG_WAIT);
            pulse(value << 4 | 0x0F, fourBitMode ? wait : LONG_WAIT);
        } else {
            pulse(value, wait);
        }
    }

    /** One pulse with D0 to D3 left to their pull-ups. */
    void nibble(int value) {
        pulse(value << 4 | 0x0F, LONG_WAIT);
    }

    void pause(long nanos) {
        emulator.advanceTo(emulator.nanos() + nanos);
    }

    void holdReset(boolean held) {
        set(Wires.RST, !held);
        drive(2 * STEP, (levels & ~Wires.RST) | (control & Wires.RST));
        pause(2 * STEP);
    }

    private void pulse(int data, long wait) {
        if (waits) {
            emulator.advanceTo(ready);
        }
        int resting = (control & ~Wires.ENABLES) | (data & Wires.DATA);
        drive(STEP, resting);
        drive(STEP, resting | control);
        int output = emulator.output();
        if (output >= 0) {
            resting = (resting & ~Wires.DATA) | output;
            drive(0, resting | control);
        }
        drive(STEP, resting);
        ready = Math.max(ready, emulator.nanos() + wait);
        pulses++;
    }

    private void drive(int after, int next) {
        levels = next;
        emulator.drive(emulator.nanos() + after, next);
    }
}
