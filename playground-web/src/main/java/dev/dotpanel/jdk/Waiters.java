package dev.dotpanel.jdk;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Threads that wait for something to change. They take turns and never run at once, so this needs no lock. */
public final class Waiters {
    /** The deadline of a wait that has none. */
    public static final double NEVER = Double.POSITIVE_INFINITY;

    private final List<Thread> threads = new ArrayList<>();

    /** The deadline that is this far away. */
    public static double after(long time, TimeUnit unit) {
        return Surroundings.now() + (double) time * (double) unit.toNanos(1);
    }

    /** Returns false if the deadline came first. */
    public boolean await(BooleanSupplier ready, double deadline) throws InterruptedException {
        while (!Thread.interrupted()) {
            if (ready.getAsBoolean()) {
                return true;
            }
            double left = deadline - Surroundings.now();
            if (left <= 0) {
                return false;
            }
            threads.add(Thread.currentThread());
            LockSupport.parkNanos((long) left);
            threads.remove(Thread.currentThread());
        }
        throw new InterruptedException();
    }

    /** Waits through any interrupt, and leaves it for the thread to find afterwards. */
    public void awaitUninterruptibly(BooleanSupplier ready) {
        boolean interrupted = false;
        while (!ready.getAsBoolean()) {
            try {
                await(ready, NEVER);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Has each of them look again. */
    public void wake() {
        for (int i = 0; i < threads.size(); i++) {
            LockSupport.unpark(threads.get(i));
        }
    }
}
