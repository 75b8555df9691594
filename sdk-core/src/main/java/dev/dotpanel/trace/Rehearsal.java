package dev.dotpanel.trace;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.trace.guess.Pulses;
import dev.dotpanel.trace.guess.StartGuess;
import java.util.function.Consumer;

/** Tries traffic on a spare module, to see whether it makes sense there. */
final class Rehearsal {
    private Rehearsal() {}

    /** A spare module that has had the traffic, which must be the same each time it is played. */
    static Emulator of(LcdModule module, long sampleNanos, Consumer<Emulator> traffic) {
        Pulses pulses = Pulses.onPins();
        traffic.accept(listening(module, sampleNanos, pulses));
        Emulator spare = readyFor(pulses, module, sampleNanos, 0);
        traffic.accept(spare);
        return spare;
    }

    /** A spare module whose pins make these pulses. */
    static Emulator listening(LcdModule module, long sampleNanos, Pulses pulses) {
        Emulator spare = spare(module, sampleNanos);
        spare.onPins(pulses::at);
        return spare;
    }

    /** A spare module in the state in which these pulses found theirs. The bus has 4 or 8 bits, or 0 if that is unknown. */
    static Emulator readyFor(Pulses pulses, LcdModule module, long sampleNanos, int dataBits) {
        Emulator spare = spare(module, sampleNanos);
        if (!StartGuess.isFromPowerOn(module, pulses, dataBits)) {
            spare.joinLate(StartGuess.state(module, pulses, dataBits));
        }
        return spare;
    }

    private static Emulator spare(LcdModule module, long sampleNanos) {
        Emulator spare = Emulator.of(module);
        spare.treatAsCapture(sampleNanos);
        return spare;
    }
}
