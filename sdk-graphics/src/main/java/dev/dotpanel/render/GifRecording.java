package dev.dotpanel.render;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Look;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Glass;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Films a panel into an animated GIF. While nothing moves, nothing is written. */
public final class GifRecording implements Closeable {
    /** How often to {@link #add} the glass. */
    public static final int PERIOD_MILLIS = 40;

    private static final long PERIOD = PERIOD_MILLIS * 1_000_000L;
    private static final int PITCH = 4;
    private static final long CENTISECOND = 10_000_000;

    /** Browsers show a briefer frame for a tenth of a second. */
    private static final int BRIEFEST = 2;

    private final PanelRenderer renderer;
    private final OutputStream out;
    private final GifWriter gif;

    /** The frame whose length is not yet known. */
    private final int[] pending;

    private long pendingSince = -1;
    private long now;
    private @Nullable Emulator followed;

    public GifRecording(LcdModule module, Look look, Lag lag, OutputStream out) {
        this.out = out;
        var layout = PanelLayout.withPitch(module, PITCH);
        renderer = new PanelRenderer(layout, PixelOrder.ARGB);
        renderer.colors(look);
        renderer.lag(lag);
        pending = new int[renderer.pixels().length];
        gif = new GifWriter(out, layout.width(), layout.height());
    }

    /**
     * Films an emulator from now until the recording is closed, in the emulator's own time, whoever drives its pins. A
     * failure of the stream is thrown from there as an {@link UncheckedIOException}.
     */
    public static GifRecording of(Emulator emulator, Look look, Lag lag, OutputStream out) throws IOException {
        var recording = new GifRecording(emulator.module(), look, lag, out);
        recording.add(emulator.glass(), emulator.nanos());
        recording.followed = emulator;
        emulator.onPins((nanos, levels) -> recording.onPins());
        return recording;
    }

    private void onPins() {
        try {
            if (followed != null) {
                catchUp(followed);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The glass has been as it is since the last look. Once the crystal has settled, the rest of a pause is one frame. */
    private void catchUp(Emulator emulator) throws IOException {
        long until = emulator.nanos();
        if (until - now >= PERIOD) {
            Glass glass = emulator.glass();
            do {
                add(glass, now + PERIOD);
            } while (until - now >= PERIOD && !renderer.isSettled());
            if (until - now >= PERIOD) {
                add(glass, now + PERIOD);
                now += (until - now) / PERIOD * PERIOD;
            }
        }
    }

    /** Notes the glass as it is at this time. */
    public void add(Glass glass, long nanos) throws IOException {
        renderer.drive(glass);
        if (pendingSince < 0) {
            renderer.settle();
        }
        // The glass changed at some time since the last look; halfway is the best guess.
        double half = Math.min(PERIOD_MILLIS, (nanos - now) / 1e6) / 2;
        renderer.advance(half);
        now = nanos;
        capture();
        renderer.advance(half);
    }

    private void capture() throws IOException {
        if (!renderer.paint()) {
            return;
        }
        long centiseconds = now / CENTISECOND;
        if (pendingSince < 0) {
            pendingSince = centiseconds;
        } else if (centiseconds - pendingSince >= BRIEFEST) {
            gif.add(pending, centiseconds - pendingSince);
            pendingSince = centiseconds;
        }
        System.arraycopy(renderer.pixels(), 0, pending, 0, pending.length);
    }

    /**
     * Makes what was written so far a whole file, which ends on the last glass, fully turned. There must have been one.
     * To go on filming after this, first take back the file's last byte.
     */
    public void end() throws IOException {
        renderer.settle();
        capture();
        gif.add(pending, Math.max(PERIOD_MILLIS / 10, now / CENTISECOND - pendingSince));
        pendingSince = now / CENTISECOND;
        gif.end();
    }

    /** Ends the film and closes its stream. */
    @Override
    public void close() throws IOException {
        try (out) {
            if (followed != null) {
                Emulator emulator = followed;
                followed = null;
                catchUp(emulator);
                add(emulator.glass(), emulator.nanos() + PERIOD);
            }
            end();
        }
    }
}
