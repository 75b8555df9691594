package dev.dotpanel.cli;

import java.io.PrintWriter;
import java.util.function.LongConsumer;

/** Says how far a long replay has got, in one line that grows by each tenth, which suits a terminal and a log alike. */
final class ReplayProgress implements LongConsumer, AutoCloseable {
    static final long LONG_FILE = 16 << 20;

    /** A small file can be long too, if it is compressed. */
    private static final long LONG_NANOS = 3_000_000_000L;

    private final PrintWriter err;
    private final long size;
    private final long start = System.nanoTime();
    private int shown;

    /** A pipe has the size 0, and shows nothing. */
    ReplayProgress(PrintWriter err, long size) {
        this.err = err;
        this.size = size;
    }

    @Override
    public void accept(long bytes) {
        int percent = size == 0 ? 0 : (int) (10 * bytes / size) * 10;
        if (percent > shown && percent < 100 && (size >= LONG_FILE || System.nanoTime() - start > LONG_NANOS)) {
            err.print((shown == 0 ? "Replaying: " : " ") + percent + "%");
            shown = percent;
            err.flush();
        }
    }

    @Override
    public void close() {
        if (shown > 0) {
            err.println();
            err.flush();
        }
    }
}
