package dev.dotpanel.jdk.util.concurrent;

import dev.dotpanel.jdk.Surroundings;
import dev.dotpanel.jdk.Waiters;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Delayed;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Work in a {@link TaskPool}, and what came of it. */
final class ScheduledTask<V> implements ScheduledFuture<V>, Runnable {
    private final Callable<V> work;
    private final Waiters waiters = new Waiters();
    private final Runnable onCancel;

    /** From when it was last due to when it is due again; null if it runs once. */
    private final @Nullable DoubleUnaryOperator repetition;

    private double due;
    private @Nullable Thread runner;
    private @Nullable V result;
    private @Nullable Throwable failure;
    private boolean done;
    private boolean cancelled;

    ScheduledTask(Callable<V> work, double due, @Nullable DoubleUnaryOperator repetition, Runnable onCancel) {
        this.work = work;
        this.due = due;
        this.repetition = repetition;
        this.onCancel = onCancel;
    }

    double due() {
        return due;
    }

    boolean repeats() {
        return repetition != null;
    }

    /** One that repeats is done only when it throws or is cancelled. */
    @Override
    public void run() {
        runner = Thread.currentThread();
        try {
            result = work.call();
        } catch (Throwable thrown) {
            failure = thrown;
        }
        runner = null;
        if (repetition != null && failure == null) {
            due = repetition.applyAsDouble(due);
        } else {
            done = true;
            waiters.wake();
        }
    }

    @Override
    public boolean cancel(boolean interrupt) {
        if (done) {
            return false;
        }
        done = true;
        cancelled = true;
        if (interrupt && runner != null) {
            runner.interrupt();
        }
        waiters.wake();
        onCancel.run();
        return true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public boolean isDone() {
        return done;
    }

    boolean await(double deadline) throws InterruptedException {
        return done || waiters.await(() -> done, deadline);
    }

    @Override
    public @Nullable V get() throws InterruptedException, ExecutionException {
        await(Waiters.NEVER);
        if (cancelled) {
            throw new CancellationException();
        } else if (failure != null) {
            throw new ExecutionException(failure);
        }
        return result;
    }

    @Override
    public @Nullable V get(long time, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        if (!await(Waiters.after(time, unit))) {
            throw new TimeoutException();
        }
        return get();
    }

    @Override
    public long getDelay(TimeUnit unit) {
        return unit.convert((long) (due - Surroundings.now()), TimeUnit.NANOSECONDS);
    }

    @Override
    public int compareTo(Delayed other) {
        return Long.compare(getDelay(TimeUnit.NANOSECONDS), other.getDelay(TimeUnit.NANOSECONDS));
    }
}
