package dev.dotpanel.testing;

import java.time.Duration;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Lets a program and its test take turns. The program runs until it pauses; then nothing moves until the test wakes
 * whichever of its threads is due first. Its monitor also guards the emulators.
 */
final class Lockstep {
    /** A program that is told to stop may pause this often to say goodbye. After that it is unwound. */
    private static final int PAUSES_TO_STOP = 20;

    private static final long INTERRUPT_AFTER = 1_000_000_000;

    /** Unwinds a program that will not stop by itself. It is an Error, to get past a catch of Exception. */
    static final class Stopped extends Error {
        private static final long serialVersionUID = 1;
    }

    private record Sleeper(Thread thread, long until, long turn) {}

    private final PriorityQueue<Sleeper> sleepers =
            new PriorityQueue<>(Comparator.comparingLong(Sleeper::until).thenComparingLong(Sleeper::turn));
    private final Duration patience;
    private @Nullable Thread running;
    private @Nullable Throwable failure;
    private long turns;
    private boolean stopping;
    private int pausesSinceStop;

    Lockstep(Duration patience) {
        this.patience = patience;
    }

    /** Starts the program and returns at its first pause or its end. */
    synchronized void start(Thread main) {
        running = main;
        main.start();
        awaitPause(false);
    }

    /** Called by the program: waits to be woken, and says whether to go on. */
    synchronized boolean pause(long until) {
        if (stopping) {
            if (++pausesSinceStop > PAUSES_TO_STOP) {
                throw new Stopped();
            }
            return false;
        }
        var sleeper = new Sleeper(Thread.currentThread(), until, turns++);
        sleepers.add(sleeper);
        running = null;
        notifyAll();
        try {
            while (sleepers.contains(sleeper)) {
                wait();
            }
        } catch (InterruptedException e) {
            sleepers.remove(sleeper);
            Thread.currentThread().interrupt();
        }
        return !stopping && !Thread.currentThread().isInterrupted();
    }

    /** Called by a thread of the program as it ends. */
    synchronized void ended(@Nullable Throwable thrown) {
        if (thrown != null && failure == null && !(thrown instanceof Stopped)) {
            failure = stopping && thrown instanceof InterruptedException ? null : thrown;
        }
        if (Thread.currentThread().equals(running)) {
            running = null;
        }
        notifyAll();
    }

    synchronized boolean isPaused() {
        return !sleepers.isEmpty();
    }

    /** When the next pause ends, or never. */
    synchronized long due() {
        Sleeper next = sleepers.peek();
        return next == null ? Long.MAX_VALUE : next.until;
    }

    /** Ends the pause that is due first, and returns at the next one. */
    synchronized void wake() {
        running = sleepers.remove().thread;
        notifyAll();
        awaitPause(false);
    }

    /** Ends every pause with the answer to stop, and waits for those threads and the main one to end. */
    synchronized void stop(Thread main) {
        stopping = true;
        while (isPaused()) {
            running = sleepers.remove().thread;
            notifyAll();
            awaitPause(true);
        }
        running = main;
        awaitPause(true);
    }

    private void awaitPause(boolean interrupting) {
        long began = System.nanoTime();
        try {
            // A thread of the program's own making ends without a word, so the wait is short.
            for (Thread thread = running; thread != null && thread.isAlive(); thread = running) {
                long waited = System.nanoTime() - began;
                if (waited > patience.toNanos()) {
                    throw stuck(thread);
                } else if (interrupting && waited > INTERRUPT_AFTER) {
                    thread.interrupt();
                }
                wait(20);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("Interrupted while the sketch was running", e);
        }
        Throwable thrown = failure;
        failure = null;
        if (thrown != null) {
            throw new AssertionError("The sketch threw " + thrown, thrown);
        }
    }

    private AssertionError stuck(Thread thread) {
        var where = new Throwable("the sketch is here");
        where.setStackTrace(thread.getStackTrace());
        stopping = true;
        thread.interrupt();
        return new AssertionError(
                "The sketch has neither paused nor ended in " + patience.toSeconds() + " s. Virtual time passes in the"
                        + " display's nextFrame and sleep, not in Thread.sleep.",
                where);
    }
}
