package dev.dotpanel.display;

import dev.dotpanel.bus.Port;
import dev.dotpanel.host.FrameLoop;
import dev.dotpanel.host.Hosts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A display's clock and the loops that wait on it, each thread at its own rate. It has a lock of its own, so neither the
 * time nor the word to stop waits for a frame that is being sent.
 */
final class Pacer implements FrameLoop, LongSupplier {
    static final long MILLISECOND = 1_000_000;

    /** About 70 years: longer waits are cut to this, so that times cannot overflow. */
    static final long FOREVER = Long.MAX_VALUE / 4;

    /** A loop that was told to stop may pause this often to say goodbye. After that it is taken not to listen. */
    private static final int PAUSES_TO_STOP = 20;

    private static final class Loop {
        final Thread thread = Thread.currentThread();
        boolean hasFrame;
        long frameAt;
        boolean waiting;
        boolean woken;
        int pausesSinceStop;
    }

    private final Port clock;
    private final long openedAt;
    private final List<Loop> loops = new ArrayList<>();
    private boolean watched;
    private @Nullable Thread closer;

    Pacer(Port clock) {
        this.clock = clock;
        openedAt = clock.nanos();
    }

    /** Milliseconds since opening. */
    @Override
    public long getAsLong() {
        return (clock.nanos() - openedAt) / MILLISECOND;
    }

    boolean nextFrame(long periodNanos) {
        Loop loop = loop();
        long now = clock.nanos();
        boolean onTime = loop.hasFrame && now - loop.frameAt < 2 * periodNanos;
        loop.frameAt = onTime ? loop.frameAt + periodNanos : now;
        // A wait that is cut short gives no frame, so the next one starts afresh.
        loop.hasFrame = idleUntil(loop, loop.frameAt);
        return loop.hasFrame;
    }

    boolean sleep(long nanos) {
        return idleUntil(loop(), clock.nanos() + nanos);
    }

    private boolean idleUntil(Loop loop, long nanos) {
        synchronized (this) {
            if (isStopped()) {
                loop.pausesSinceStop++;
                return false;
            }
            loop.waiting = true;
        }
        try {
            return clock.idleUntil(nanos) && !isStopped();
        } finally {
            synchronized (this) {
                loop.waiting = false;
                if (loop.woken) {
                    // The interrupt was ours, and the application must not see it.
                    loop.woken = false;
                    Thread.interrupted();
                }
            }
        }
    }

    /** The calling thread's loop, which begins with its first pause. */
    private synchronized Loop loop() {
        Loop loop = find();
        if (loop == null) {
            for (int i = loops.size() - 1; i >= 0; i--) {
                if (!loops.get(i).thread.isAlive()) {
                    loops.remove(i);
                }
            }
            loop = new Loop();
            loops.add(loop);
        }
        if (!watched) {
            watched = true;
            Hosts.watch(this);
        }
        return loop;
    }

    private @Nullable Loop find() {
        for (int i = 0; i < loops.size(); i++) {
            if (loops.get(i).thread.equals(Thread.currentThread())) {
                return loops.get(i);
            }
        }
        return null;
    }

    /** Ends every loop, since the calling thread is closing the display. */
    synchronized void close() {
        closer = closer == null ? Thread.currentThread() : closer;
        wake();
    }

    /** An interrupt is the one thing that every port's wait listens to. */
    @Override
    public synchronized void wake() {
        for (Loop loop : loops) {
            if (loop.waiting && !loop.thread.isInterrupted()) {
                loop.woken = true;
                loop.thread.interrupt();
            }
        }
    }

    /** Whether the calling thread is in a loop whose display another thread has closed, and is still winding up. */
    synchronized boolean isWindingUp() {
        Loop loop = find();
        return loop != null && !loop.thread.equals(closer) && loop.pausesSinceStop <= PAUSES_TO_STOP;
    }

    private synchronized boolean isStopped() {
        return Hosts.isExiting() || isClosed();
    }

    @Override
    public synchronized boolean isClosed() {
        return closer != null;
    }

    @Override
    public synchronized List<Thread> threads() {
        var threads = new ArrayList<Thread>();
        for (Loop loop : loops) {
            threads.add(loop.thread);
        }
        return threads;
    }
}
