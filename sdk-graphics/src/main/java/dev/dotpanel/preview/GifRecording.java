package dev.dotpanel.preview;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Look;
import dev.dotpanel.emulator.Glass;
import dev.dotpanel.render.Lag;
import dev.dotpanel.render.PanelLayout;
import dev.dotpanel.render.PanelRenderer;
import dev.dotpanel.render.PixelOrder;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Films a panel into an animated GIF. While nothing moves, nothing is written. */
public final class GifRecording implements Closeable {
    /** How often to {@link #add} the glass. */
    public static final int PERIOD_MILLIS = 40;

    private static final int PITCH = 4;
    private static final long CENTISECOND = 10_000_000;

    /** Browsers show a briefer frame for a tenth of a second. */
    private static final int BRIEFEST = 2;

    private final PanelRenderer renderer;
    private final GifWriter gif;

    /** The frame whose length is not yet known. */
    private final int[] pending;

    private long pendingSince = -1;
    private long now;

    public GifRecording(LcdModule module, Look look, Lag lag, Path file) throws IOException {
        var layout = PanelLayout.withPitch(module, PITCH);
        renderer = new PanelRenderer(layout, PixelOrder.ARGB);
        renderer.colors(look);
        renderer.lag(lag);
        pending = new int[renderer.pixels().length];
        gif = new GifWriter(new BufferedOutputStream(Files.newOutputStream(file)), layout.width(), layout.height());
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

    /** Ends the film on the last glass, fully turned. There must have been one. */
    @Override
    public void close() throws IOException {
        try (gif) {
            renderer.settle();
            capture();
            gif.add(pending, Math.max(PERIOD_MILLIS / 10, now / CENTISECOND - pendingSince));
        }
    }
}
