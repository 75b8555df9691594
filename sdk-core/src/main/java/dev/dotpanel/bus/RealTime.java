package dev.dotpanel.bus;

/** Waits on the real clock. */
final class RealTime {
    /** A sleep lasts a millisecond at least and overshoots by about 0.1 ms on Linux, so shorter waits spin. */
    private static final long LONGEST_SPIN = 300_000;

    private static final long MILLISECOND = 1_000_000;

    private RealTime() {}

    static void waitUntil(long deadline) {
        boolean interrupted = false;
        for (long left = deadline - System.nanoTime(); left > 0; left = deadline - System.nanoTime()) {
            if (left > LONGEST_SPIN) {
                try {
                    Thread.sleep(Math.max(1, left / MILLISECOND));
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    static boolean idleUntil(long deadline) {
        try {
            for (long left = deadline - System.nanoTime(); left > 0; left = deadline - System.nanoTime()) {
                Thread.sleep(Math.max(1, left / MILLISECOND));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return !Thread.currentThread().isInterrupted();
    }
}
