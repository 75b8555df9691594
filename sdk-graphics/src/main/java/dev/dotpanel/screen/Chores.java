package dev.dotpanel.screen;

import java.util.ArrayList;
import java.util.List;

/** Work that waits for the loop: what other threads hand in, and what is due at intervals. */
final class Chores {
    /** After a longer delay, such as a laptop's sleep, missed runs are not made up. */
    private static final int MOST_RUNS_IN_A_FRAME = 100;

    private final List<Runnable> waiting = new ArrayList<>();
    private final List<Repeating> repeating = new ArrayList<>();

    private static final class Repeating {
        final long period;
        final Runnable work;
        long dueAt;

        Repeating(long period, Runnable work, long dueAt) {
            this.period = period;
            this.work = work;
            this.dueAt = dueAt;
        }
    }

    /** For any thread. */
    synchronized void add(Runnable work) {
        waiting.add(work);
    }

    /** For the loop's thread. */
    void repeat(long now, long period, Runnable work) {
        repeating.add(new Repeating(period, work, now));
    }

    /** Work that is handed in meanwhile waits for the next frame, so that a busy thread cannot stop the drawing. */
    void runDue(long now) {
        takeWaiting().forEach(Runnable::run);
        for (Repeating chore : List.copyOf(repeating)) {
            for (int runs = 0; chore.dueAt <= now; runs++) {
                chore.dueAt = (runs < MOST_RUNS_IN_A_FRAME ? chore.dueAt : now) + chore.period;
                chore.work.run();
            }
        }
    }

    private synchronized List<Runnable> takeWaiting() {
        List<Runnable> taken = List.copyOf(waiting);
        waiting.clear();
        return taken;
    }
}
