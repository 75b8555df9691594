package dev.dotpanel.jdk;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lock behind {@code synchronized} and ReentrantLock. */
public final class Monitor {
    private @Nullable Thread owner;
    private int depth;
    private int lastTicket;
    private int served;
    private @Nullable Waiters entering;

    public boolean tryEnter() {
        if (owner != null && !isHeld()) {
            return false;
        }
        owner = Thread.currentThread();
        depth++;
        return true;
    }

    public boolean tryEnter(double deadline) throws InterruptedException {
        return entering().await(() -> owner == null || isHeld(), deadline) && tryEnter();
    }

    /** First come, first served: or a loop that gives way only while it has the lock would keep it for ever. */
    public void enter() {
        if (!isHeld() && (owner != null || lastTicket != served)) {
            int ticket = ++lastTicket;
            entering().awaitUninterruptibly(() -> owner == null && ticket == served + 1);
            served = ticket;
        }
        tryEnter();
    }

    public void exit() {
        checkHeld();
        if (--depth == 0) {
            owner = null;
            if (entering != null) {
                entering.wake();
            }
        }
    }

    /** Whether this thread has it. */
    public boolean isHeld() {
        return Thread.currentThread().equals(owner);
    }

    public boolean isLocked() {
        return owner != null;
    }

    private void checkHeld() {
        if (!isHeld()) {
            throw new IllegalMonitorStateException("current thread is not owner");
        }
    }

    private Waiters entering() {
        if (entering == null) {
            entering = new Waiters();
        }
        return entering;
    }

    /** Threads that have let go of the lock until they are notified. */
    public final class WaitSet {
        private final Waiters waiters = new Waiters();
        private final List<Thread> unnotified = new ArrayList<>();

        /** Returns false if the deadline came first. However it ends, the thread has the lock again. */
        public boolean await(double deadline) throws InterruptedException {
            checkHeld();
            Thread thread = Thread.currentThread();
            int depthBefore = depth;
            depth = 1;
            exit();
            unnotified.add(thread);
            try {
                return waiters.await(() -> !unnotified.contains(thread), deadline);
            } finally {
                unnotified.remove(thread);
                enter();
                depth = depthBefore;
            }
        }

        public void signal(boolean all) {
            checkHeld();
            if (all) {
                unnotified.clear();
            } else if (!unnotified.isEmpty()) {
                unnotified.remove(0);
            }
            waiters.wake();
        }
    }
}
