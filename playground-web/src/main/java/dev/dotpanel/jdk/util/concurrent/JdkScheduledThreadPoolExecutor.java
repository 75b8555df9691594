package dev.dotpanel.jdk.util.concurrent;

import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;

class JdkScheduledThreadPoolExecutor extends TaskPool {
    public JdkScheduledThreadPoolExecutor(int threads) {
        this(threads, Executors.defaultThreadFactory());
    }

    public JdkScheduledThreadPoolExecutor(int threads, ThreadFactory factory) {
        super(Math.max(threads, 1), factory);
    }

    /** What a scheduled executor's task throws is kept in a future that nobody has. */
    @Override
    @SuppressWarnings("FutureReturnValueIgnored")
    public void execute(Runnable work) {
        submit(work);
    }
}
