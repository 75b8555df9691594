package dev.dotpanel.preview;

import dev.dotpanel.catalog.Look;
import dev.dotpanel.render.GifRecording;
import dev.dotpanel.render.Lag;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Keeps a run in a file: its last picture as PNG, or all of it from its first picture as GIF. */
final class FileViewer implements Viewer {
    private final PacedEmulator panel;
    private final Look look;
    private final Path file;
    private final ByteArrayOutputStream filmed = new ByteArrayOutputStream();
    private final @Nullable GifRecording film;

    /** Where the film goes on. Its last byte, which ends it, is not counted, so that a later frame can replace that. */
    private long length;

    FileViewer(PacedEmulator panel, Look look, Lag lag, Path file) throws IOException {
        this.panel = panel;
        this.look = look;
        this.file = file;
        film = Settings.isGif(file) ? new GifRecording(panel.module(), look, lag, filmed) : null;
        if (film != null) {
            Files.write(file, new byte[0]);
        }
    }

    @Override
    public long periodMillis() {
        return GifRecording.PERIOD_MILLIS;
    }

    @Override
    public void refresh() throws IOException {
        if (film != null && panel.hasPicture()) {
            film.add(panel.glass(), panel.nanos());
            append();
        }
    }

    @Override
    public void finish() throws IOException {
        if (film == null) {
            PanelPng.write(panel.module(), look, panel.glass(), file);
            return;
        }
        film.add(panel.glass(), panel.nanos());
        film.end();
        append();
        length--;
    }

    private void append() throws IOException {
        if (filmed.size() > 0) {
            try (var out = new RandomAccessFile(file.toFile(), "rw")) {
                out.seek(length);
                out.write(filmed.toByteArray());
            }
            length += filmed.size();
            filmed.reset();
        }
    }
}
