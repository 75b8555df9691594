package dev.dotpanel.emulator;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.PinPort;
import dev.dotpanel.instruction.Wires;
import java.util.Optional;

/** Ideal GPIO: every wire changes at once and in no time. */
final class EmulatedPins extends EmulatedPort implements PinPort {
    EmulatedPins(Emulator emulator) {
        super(emulator);
    }

    @Override
    public void write(int levels) {
        emulator.circuit.faults.checkCut();
        emulator.drive(nanos(), (levels & Wires.RW) != 0 ? levels | Wires.DATA : levels);
    }

    @Override
    public Optional<Backlight> keepBacklight() {
        return Optional.of(Backlight.of(emulator.circuit.levels));
    }

    @Override
    public int read() {
        return emulator.circuit.sample(nanos());
    }
}
