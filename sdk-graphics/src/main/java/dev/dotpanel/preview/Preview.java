package dev.dotpanel.preview;

import dev.dotpanel.catalog.LcdModule;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A live panel and its viewers, from the opening of a display until it is closed. */
final class Preview {
    final PacedEmulator panel;

    private final List<Viewing> viewings = new CopyOnWriteArrayList<>();
    private final Runnable onFailure;
    private volatile boolean finished;

    Preview(LcdModule module, double seconds, Runnable onFailure) {
        this.onFailure = onFailure;
        panel = new PacedEmulator(module, seconds, this::finish);
    }

    void add(Viewer viewer) {
        viewings.add(new Viewing(viewer, onFailure));
    }

    boolean isFinished() {
        return finished;
    }

    private void finish() {
        viewings.forEach(Viewing::finish);
        finished = true;
    }
}
