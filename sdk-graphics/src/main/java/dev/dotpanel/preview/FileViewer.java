package dev.dotpanel.preview;

import dev.dotpanel.catalog.Look;
import dev.dotpanel.render.GifRecording;
import dev.dotpanel.render.Lag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Keeps a run in a file: its last picture as PNG, or all of it from its first picture as GIF. */
final class FileViewer implements Viewer {
    private final PacedEmulator panel;
    private final Look look;
    private final Path file;
    private final @Nullable GifRecording film;

    FileViewer(PacedEmulator panel, Look look, Lag lag, Path file) throws IOException {
        this.panel = panel;
        this.look = look;
        this.file = file;
        film = Settings.isGif(file) ? new GifRecording(panel.module(), look, lag, Files.newOutputStream(file)) : null;
    }

    @Override
    public long periodMillis() {
        return GifRecording.PERIOD_MILLIS;
    }

    @Override
    public void refresh() throws IOException {
        if (film != null && panel.hasPicture()) {
            film.add(panel.glass(), panel.nanos());
        }
    }

    @Override
    public void finish() throws IOException {
        if (film == null) {
            PanelPng.write(panel.module(), look, panel.glass(), file);
            return;
        }
        try (film) {
            film.add(panel.glass(), panel.nanos());
        }
    }
}
