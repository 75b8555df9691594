package dev.dotpanel.jdk.util.concurrent;

import dev.dotpanel.jdk.Surroundings;
import dev.dotpanel.jdk.Waiters;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Every kind of executor, and Timer: up to so many threads, which take tasks as they fall due. */
public class TaskPool implements ScheduledExecutorService {
    private final List<ScheduledTask<?>> queue = new ArrayList<>();
    private final List<Thread> threads = new ArrayList<>();
    private final Waiters waiters = new Waiters();
    private final ThreadFactory factory;
    private final int mostThreads;
    private final double patienceNanos;
    private int busy;
    private int changes;
    private boolean shutDown;

    public TaskPool(int mostThreads, ThreadFactory factory) {
        this(mostThreads, Waiters.NEVER, factory);
    }

    /** A thread that has had nothing to do for {@code patienceNanos} ends. */
    TaskPool(int mostThreads, double patienceNanos, ThreadFactory factory) {
        if (mostThreads <= 0) {
            throw new IllegalArgumentException();
        }
        this.mostThreads = mostThreads;
        this.patienceNanos = patienceNanos;
        this.factory = factory;
    }

    private <V> ScheduledTask<V> add(
            Callable<V> work, long delay, TimeUnit unit, @Nullable DoubleUnaryOperator repetition) {
        if (shutDown) {
            throw new RejectedExecutionException("The executor has been shut down");
        }
        var task = new ScheduledTask<>(work, Waiters.after(Math.max(delay, 0), unit), repetition, this::changed);
        enqueue(task);
        if (threads.size() < Math.min(mostThreads, busy + queue.size())) {
            Thread thread = factory.newThread(this::work);
            threads.add(thread);
            thread.start();
        }
        return task;
    }

    private void enqueue(ScheduledTask<?> task) {
        int place = queue.size();
        while (place > 0 && queue.get(place - 1).due() > task.due()) {
            place--;
        }
        queue.add(place, task);
        announce();
    }

    private void changed() {
        queue.removeIf(ScheduledTask::isDone);
        announce();
    }

    private void announce() {
        changes++;
        waiters.wake();
    }

    private void work() {
        for (ScheduledTask<?> task = next(); task != null; task = next()) {
            busy++;
            task.run();
            busy--;
            if (shutDown) {
                task.cancel(false);
            } else if (!task.isDone()) {
                enqueue(task);
            }
        }
        threads.remove(Thread.currentThread());
        announce();
    }

    /** Null when this thread is to end. It waits at least once, so that a task that is always due holds nobody up. */
    private @Nullable ScheduledTask<?> next() {
        double givingUp = Surroundings.now() + patienceNanos;
        while (!queue.isEmpty() || !shutDown && Surroundings.now() < givingUp) {
            int seen = changes;
            try {
                Thread.sleep(0);
                if (!queue.isEmpty() && queue.get(0).due() <= Surroundings.now()) {
                    return queue.remove(0);
                }
                waiters.await(
                        () -> changes != seen,
                        queue.isEmpty()
                                ? (shutDown ? 0 : givingUp)
                                : queue.get(0).due());
            } catch (InterruptedException e) {
                // It was meant for a task that has ended, or it tells of a shutdown, which the loop looks for.
            }
        }
        return null;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left in it.
    public void execute(Runnable work) {
        Runnable reporting = () -> {
            try {
                work.run();
            } catch (Throwable thrown) {
                Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), thrown);
            }
        };
        add(Executors.callable(reporting), 0, TimeUnit.SECONDS, null);
    }

    @Override
    public Future<?> submit(Runnable work) {
        return submit(Executors.callable(work));
    }

    @Override
    public <T> Future<T> submit(Runnable work, T result) {
        return submit(Executors.callable(work, result));
    }

    @Override
    public <T> Future<T> submit(Callable<T> work) {
        return schedule(work, 0, TimeUnit.SECONDS);
    }

    @Override
    public ScheduledFuture<?> schedule(Runnable work, long delay, TimeUnit unit) {
        return schedule(Executors.callable(work), delay, unit);
    }

    @Override
    public <V> ScheduledFuture<V> schedule(Callable<V> work, long delay, TimeUnit unit) {
        return add(work, delay, unit, null);
    }

    @Override
    public ScheduledFuture<?> scheduleAtFixedRate(Runnable work, long delay, long period, TimeUnit unit) {
        double nanos = positive(period, unit);
        return add(Executors.callable(work), delay, unit, due -> due + nanos);
    }

    @Override
    public ScheduledFuture<?> scheduleWithFixedDelay(Runnable work, long delay, long pause, TimeUnit unit) {
        double nanos = positive(pause, unit);
        return add(Executors.callable(work), delay, unit, due -> Surroundings.now() + nanos);
    }

    private static double positive(long period, TimeUnit unit) {
        if (period <= 0) {
            throw new IllegalArgumentException("The period must be positive");
        }
        return (double) unit.toNanos(period);
    }

    @Override
    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> works) throws InterruptedException {
        return invokeAll(works, Long.MAX_VALUE, TimeUnit.NANOSECONDS);
    }

    @Override
    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> works, long time, TimeUnit unit)
            throws InterruptedException {
        double deadline = Waiters.after(time, unit);
        var tasks = new ArrayList<ScheduledTask<T>>();
        works.forEach(work -> tasks.add(add(work, 0, unit, null)));
        try {
            for (ScheduledTask<T> task : tasks) {
                task.await(deadline);
            }
        } finally {
            tasks.forEach(task -> task.cancel(true));
        }
        return new ArrayList<>(tasks);
    }

    @Override
    public <T> T invokeAny(Collection<? extends Callable<T>> works) {
        throw new UnsupportedOperationException("invokeAny is not available in the browser");
    }

    @Override
    public <T> T invokeAny(Collection<? extends Callable<T>> works, long time, TimeUnit unit) {
        return invokeAny(works);
    }

    /** Tasks that run once still do; those that repeat are cancelled. */
    @Override
    public void shutdown() {
        shutDown = true;
        for (ScheduledTask<?> task : new ArrayList<>(queue)) {
            if (task.repeats()) {
                task.cancel(false);
            }
        }
        announce();
    }

    @Override
    public List<Runnable> shutdownNow() {
        var left = new ArrayList<Runnable>(queue);
        queue.clear();
        shutdown();
        threads.forEach(Thread::interrupt);
        return left;
    }

    @Override
    public boolean isShutdown() {
        return shutDown;
    }

    @Override
    public boolean isTerminated() {
        return shutDown && threads.isEmpty();
    }

    @Override
    public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
        return waiters.await(this::isTerminated, Waiters.after(time, unit));
    }
}
