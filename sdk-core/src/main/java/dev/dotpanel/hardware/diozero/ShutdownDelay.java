package dev.dotpanel.hardware.diozero;

import com.diozero.util.Diozero;
import java.util.concurrent.TimeUnit;

/** Holds diozero's shutdown hook back while a panel is open on a provider that the hook would close. */
final class ShutdownDelay implements AutoCloseable {
    /** A little more than a display gives its program to finish. */
    private static final long LONGEST_NANOS = 2_500_000_000L;

    static final ShutdownDelay SHARED = new ShutdownDelay();

    static {
        Diozero.registerForShutdown(SHARED); // closed before any device is
    }

    private int open;

    synchronized void count(int opened) {
        open += opened;
        notifyAll();
    }

    @Override
    public synchronized void close() {
        long deadline = System.nanoTime() + LONGEST_NANOS;
        try {
            for (long left = LONGEST_NANOS; open > 0 && left > 0; left = deadline - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
