package dev.dotpanel.preview;

import dev.dotpanel.catalog.LcdModule;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A live panel and its viewers, from the opening of a display until it is closed. */
final class Preview implements PacedEmulator.Listener {
    final PacedEmulator panel;

    /** Which of the displays that are open together this is, from 1. */
    final int number;

    private final List<Viewing> viewings = new CopyOnWriteArrayList<>();
    private final Runnable onFailure;
    private final Runnable afterClose;
    private volatile boolean finished;

    Preview(LcdModule module, int number, double seconds, Runnable onFailure, Runnable afterClose) {
        this.number = number;
        this.onFailure = onFailure;
        this.afterClose = afterClose;
        panel = new PacedEmulator(module, seconds, this);
    }

    /** What tells this display from the others: nothing for the first, and its number for the rest. */
    String label() {
        return number == 1 ? "" : "Display " + number;
    }

    /** Starts a viewer, and returns it so that another preview can share it. */
    Viewing add(Viewer viewer) {
        var viewing = new Viewing(viewer, onFailure);
        viewings.add(viewing);
        return viewing;
    }

    /** Keeps another preview's viewer going until this one ends too. False if it has ended already. */
    boolean share(Viewing viewing) {
        return viewing.hold() && viewings.add(viewing);
    }

    boolean isFinished() {
        return finished;
    }

    @Override
    public void frameEnded() {
        if (ProcessExit.isOver()) {
            viewings.forEach(Viewing::finishAgain);
        }
    }

    @Override
    public synchronized void closed() {
        if (!finished) {
            viewings.forEach(Viewing::release);
            finished = true;
            afterClose.run();
        }
    }
}
