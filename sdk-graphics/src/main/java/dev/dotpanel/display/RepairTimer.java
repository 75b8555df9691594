package dev.dotpanel.display;

import dev.dotpanel.bus.Port;
import org.jspecify.annotations.Nullable;

/** Knows when the next periodic repair is due, and keeps a thread that asks. It is used under the display's lock. */
final class RepairTimer {
    /** The thread cannot wait on the port's clock, which may be virtual, so it looks this often in each period. */
    private static final int LOOKS_PER_PERIOD = 4;

    private final Port clock;
    private long period;
    private long repairedAt;
    private @Nullable Thread thread;

    RepairTimer(Port clock) {
        this.clock = clock;
    }

    /** Counts from now, and runs the action from time to time, until it is stopped. A period of 0 only stops. */
    void start(long periodNanos, Runnable repairIfDue) {
        stop();
        period = periodNanos;
        noteRepair();
        if (period > 0) {
            long pause = Math.max(1, period / Pacer.MILLISECOND / LOOKS_PER_PERIOD);
            thread = new Thread(() -> keepAsking(pause, repairIfDue), "dotpanel-repair");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void keepAsking(long pauseMillis, Runnable repairIfDue) {
        try {
            while (true) {
                Thread.sleep(pauseMillis);
                repairIfDue.run();
            }
        } catch (InterruptedException stopped) {
            // The thread ends here.
        }
    }

    void stop() {
        period = 0;
        if (thread != null) {
            thread.interrupt();
            thread = null;
        }
    }

    void noteRepair() {
        repairedAt = clock.nanos();
    }

    boolean isDue() {
        return period > 0 && clock.nanos() - repairedAt >= period;
    }
}
