package dev.dotpanel.jdk.util.concurrent;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

final class JdkExecutors {
    private static final double MINUTE_NANOS = 60e9;

    private static int pools;

    private JdkExecutors() {}

    public static ExecutorService newSingleThreadExecutor() {
        return newFixedThreadPool(1);
    }

    public static ExecutorService newSingleThreadExecutor(ThreadFactory factory) {
        return newFixedThreadPool(1, factory);
    }

    public static ExecutorService newFixedThreadPool(int threads) {
        return newFixedThreadPool(threads, defaultThreadFactory());
    }

    public static ExecutorService newFixedThreadPool(int threads, ThreadFactory factory) {
        return new TaskPool(threads, factory);
    }

    public static ExecutorService newCachedThreadPool() {
        return newCachedThreadPool(defaultThreadFactory());
    }

    public static ExecutorService newCachedThreadPool(ThreadFactory factory) {
        return new TaskPool(Integer.MAX_VALUE, MINUTE_NANOS, factory);
    }

    public static ScheduledExecutorService newSingleThreadScheduledExecutor() {
        return newScheduledThreadPool(1);
    }

    public static ScheduledExecutorService newSingleThreadScheduledExecutor(ThreadFactory factory) {
        return newScheduledThreadPool(1, factory);
    }

    public static ScheduledExecutorService newScheduledThreadPool(int threads) {
        return new JdkScheduledThreadPoolExecutor(threads);
    }

    public static ScheduledExecutorService newScheduledThreadPool(int threads, ThreadFactory factory) {
        return new JdkScheduledThreadPoolExecutor(threads, factory);
    }

    public static ThreadFactory defaultThreadFactory() {
        String prefix = "pool-" + ++pools + "-thread-";
        var made = new AtomicInteger();
        return work -> {
            var thread = new Thread(work, prefix + made.incrementAndGet());
            thread.setDaemon(false);
            return thread;
        };
    }

    @SuppressWarnings("NullAway") // It does not follow a nullable type argument.
    public static Callable<@Nullable Object> callable(Runnable work) {
        return callable(work, null);
    }

    public static <T extends @Nullable Object> Callable<T> callable(Runnable work, T result) {
        return () -> {
            work.run();
            return result;
        };
    }
}
