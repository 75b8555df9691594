package dev.dotpanel.trace;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.LateStart;
import dev.dotpanel.trace.guess.Pulses;
import dev.dotpanel.trace.guess.StartGuess;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the user has said about a trace. What is left null, 0 or -1 is worked out. */
final class TraceOptions {
    final Map<String, String> pins = new LinkedHashMap<>();
    int dataBits;

    @Nullable
    Backpack backpack;

    int address = -1;

    @Nullable
    Boolean late;

    @Nullable
    Boolean midByte;

    int lines;

    /** Lets an emulator join late if the user says so, or these pulses do and the emulator has had no others. */
    void start(Emulator emulator, Pulses pulses, int knownBits) {
        int bits = knownBits == 0 && Boolean.TRUE.equals(midByte) ? 4 : knownBits;
        boolean implied = midByte != null || lines != 0;
        if (late != null
                ? late
                : implied || (emulator.writes() == 0 && !StartGuess.isFromPowerOn(emulator.module(), pulses, bits))) {
            LateStart guess = StartGuess.state(emulator.module(), pulses, bits);
            emulator.joinLate(new LateStart(
                    guess.dataBits(),
                    lines != 0 ? lines : guess.lines(),
                    midByte == null ? guess.midByte() : midByte ? pulses.firstControllers() : 0));
        }
    }
}
