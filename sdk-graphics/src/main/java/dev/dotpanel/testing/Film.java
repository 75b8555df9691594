package dev.dotpanel.testing;

import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.render.GifRecording;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Feeds a recording at its own rate while virtual time passes. */
final class Film {
    private static final long PERIOD = GifRecording.PERIOD_MILLIS * 1_000_000L;

    private final GifRecording gif;
    private final Emulator emulator;
    private long next;

    Film(GifRecording gif, Emulator emulator, long now) {
        this.gif = gif;
        this.emulator = emulator;
        next = now + PERIOD;
    }

    void shootUntil(long end, TestHost host) {
        try {
            for (; next <= end; next += PERIOD) {
                host.advanceTo(next);
                gif.add(emulator.glass(), next);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
