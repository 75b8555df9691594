package dev.dotpanel.trace;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Emulator;
import java.util.function.Consumer;

/** Tries traffic on a spare module, to see whether it makes sense there. */
final class Rehearsal {
    private Rehearsal() {}

    /** A spare module that has had the traffic, which must be the same each time it is played. */
    static Emulator of(LcdModule module, long sampleNanos, Consumer<Emulator> traffic) {
        Emulator spare = Emulator.of(module);
        spare.treatAsCapture(sampleNanos);
        traffic.accept(spare);
        return spare;
    }
}
