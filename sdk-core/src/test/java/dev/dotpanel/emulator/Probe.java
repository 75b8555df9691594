package dev.dotpanel.emulator;

import static dev.dotpanel.instruction.Wires.E;
import static dev.dotpanel.instruction.Wires.IDLE;
import static dev.dotpanel.instruction.Wires.RS;
import static dev.dotpanel.instruction.Wires.RW;

import java.util.List;

/** A slow and simple host that owes nothing to the drivers. */
final class Probe {
    private final Emulator emulator;
    private long now = 50_000_000;

    /** Controller selects, and the enables to pulse. */
    int selects;

    int enables = E;

    /** The pause after each pulse. */
    long pause = 2_000_000;

    Probe(Emulator emulator) {
        this.emulator = emulator;
    }

    Probe at(long nanos) {
        now = nanos;
        return this;
    }

    Probe instructions(int... codes) {
        for (int code : codes) {
            pulse(code);
        }
        return this;
    }

    Probe data(int... bytes) {
        for (int value : bytes) {
            pulse(RS | value);
        }
        return this;
    }

    Probe text(String text) {
        return data(text.chars().toArray());
    }

    int read() {
        return pulse(RS | RW);
    }

    int status() {
        return pulse(RW);
    }

    /** Returns what the module drove while E was high. E falls 2 µs after the start. */
    int pulse(int bus) {
        int levels = IDLE | selects | bus;
        emulator.drive(now, levels);
        emulator.drive(now + 1000, levels | enables);
        emulator.advanceTo(now + 2000);
        int output = emulator.output();
        emulator.drive(now + 2000, levels);
        now += Math.max(pause, 3000);
        return output;
    }

    List<Rule> rules() {
        return emulator.findings().stream().map(Finding::rule).toList();
    }
}
