package dev.dotpanel.jdk.util;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.dotpanel.jdk.Whole;
import dev.dotpanel.jdk.util.concurrent.TaskPool;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;

/** TeaVM's own runs each task in a new thread, and fails when a task cancels itself. */
@Whole
@SuppressWarnings("JavaUtilDate")
class JdkTimer {
    private static int unnamed;

    private final TaskPool pool;
    private final List<JdkTimerTask> tasks = new ArrayList<>();

    public JdkTimer() {
        this(false);
    }

    public JdkTimer(boolean daemon) {
        this("Timer-" + unnamed++, daemon);
    }

    public JdkTimer(String name) {
        this(name, false);
    }

    public JdkTimer(String name, boolean daemon) {
        pool = new TaskPool(1, work -> {
            var thread = new Thread(work, name);
            thread.setDaemon(daemon);
            return thread;
        });
    }

    public void schedule(JdkTimerTask task, long delay) {
        task.future = pool.schedule(accept(task), delay, MILLISECONDS);
    }

    public void schedule(JdkTimerTask task, long delay, long period) {
        task.future = pool.scheduleWithFixedDelay(accept(task), delay, period, MILLISECONDS);
    }

    public void scheduleAtFixedRate(JdkTimerTask task, long delay, long period) {
        task.future = pool.scheduleAtFixedRate(accept(task), delay, period, MILLISECONDS);
    }

    public void schedule(JdkTimerTask task, Date time) {
        schedule(task, time.getTime() - System.currentTimeMillis());
    }

    public void schedule(JdkTimerTask task, Date time, long period) {
        schedule(task, time.getTime() - System.currentTimeMillis(), period);
    }

    public void scheduleAtFixedRate(JdkTimerTask task, Date time, long period) {
        scheduleAtFixedRate(task, time.getTime() - System.currentTimeMillis(), period);
    }

    public void cancel() {
        tasks.forEach(JdkTimerTask::cancel);
        pool.shutdown();
    }

    /** A task that throws ends the timer. */
    private Runnable accept(JdkTimerTask task) {
        if (pool.isShutdown()) {
            throw new IllegalStateException("Timer already cancelled.");
        } else if (task.future != null || task.cancelled) {
            throw new IllegalStateException("Task already scheduled or cancelled");
        }
        tasks.removeIf(old -> old.future == null || old.future.isDone());
        tasks.add(task);
        return () -> {
            try {
                task.run();
            } catch (Throwable thrown) {
                cancel();
                Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), thrown);
            }
        };
    }
}
