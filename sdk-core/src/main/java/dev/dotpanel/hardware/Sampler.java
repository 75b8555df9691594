package dev.dotpanel.hardware;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongToIntFunction;

/**
 * Samples contacts on a thread of its own, so that a slow frame loses no press. If they report their edges, it sleeps
 * while nothing moves and an edge wakes it. The edges themselves are not counted, since those of two lines can arrive out
 * of order.
 */
final class Sampler {
    /** Longer than any bounce, and than the pause between two steps of an encoder that is being turned. */
    private static final long AWAKE_NANOS = 100_000_000;

    /** A look now and then, in case the edges have stopped coming. */
    private static final long ASLEEP_NANOS = 250_000_000;

    private final long period;
    private final int heldMask;
    private final LongToIntFunction sample;
    private final AtomicInteger edges = new AtomicInteger();
    private final Thread thread = new Thread(this::run, "dotpanel-keys");
    private volatile boolean asleep;
    private boolean trustsEdges;

    /**
     * @param sample takes the time, and gives the contacts that are closed as bits
     * @param heldMask the contacts that keep the sampler awake while they are closed, so that a key can repeat
     */
    Sampler(long period, int heldMask, LongToIntFunction sample) {
        this.period = period;
        this.heldMask = heldMask;
        this.sample = sample;
    }

    /** Reports an edge, from any thread. */
    void wake() {
        edges.incrementAndGet();
        if (asleep) {
            LockSupport.unpark(thread);
        }
    }

    void start(boolean hasEdges) {
        trustsEdges = hasEdges;
        thread.setDaemon(true);
        thread.start();
    }

    private void run() {
        int closed = take(System.nanoTime(), 0);
        int edgesSeen = edges.get();
        long movedAt = System.nanoTime();
        boolean changed = false;
        boolean told = false;
        while (!thread.isInterrupted()) {
            boolean quiet = System.nanoTime() - movedAt > AWAKE_NANOS && (closed & heldMask) == 0;
            if (quiet) {
                trustsEdges &= told || !changed; // a contact moved and no edge came, so sample all the time
                changed = false;
                told = false;
            }
            asleep = quiet && trustsEdges;
            // An edge from here on finds `asleep` set. One before it has changed the count.
            LockSupport.parkNanos(asleep && edges.get() == edgesSeen ? ASLEEP_NANOS : period);
            asleep = false;
            long now = System.nanoTime();
            int count = edges.get();
            int next = take(now, closed);
            movedAt = next != closed || count != edgesSeen ? now : movedAt;
            changed |= next != closed;
            told |= count != edgesSeen;
            closed = next;
            edgesSeen = count;
        }
    }

    private int take(long nanos, int before) {
        try {
            return sample.applyAsInt(nanos);
        } catch (RuntimeException e) {
            return before; // the next frame reports a failing bus, and the keys come back with it
        }
    }

    /** Returns when the thread has ended, so that the lines can be released. */
    void stop() {
        thread.interrupt();
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
