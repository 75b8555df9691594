package dev.dotpanel.preview;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicBoolean;

/** Numbers the displays that are open together, from 1. A display takes the lowest number that is free. */
final class DisplayNumbers {
    private final BitSet taken = new BitSet();

    /** The file of a display: run.gif for the first, run-2.gif for the second, and so on. */
    static Path file(Path first, int number) {
        return number == 1 ? first : Path.of(first.toString().replaceFirst("(\\.\\w+)?$", "-" + number + "$1"));
    }

    synchronized int take() {
        int number = taken.nextClearBit(1);
        taken.set(number);
        return number;
    }

    /** An action that frees a number. Running it again does nothing, since the number may have a new owner by then. */
    Runnable freeing(int number) {
        var freed = new AtomicBoolean();
        return () -> {
            if (!freed.getAndSet(true)) {
                free(number);
            }
        };
    }

    private synchronized void free(int number) {
        taken.clear(number);
    }
}
