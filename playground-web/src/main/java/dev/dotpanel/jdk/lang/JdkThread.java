package dev.dotpanel.jdk.lang;

import dev.dotpanel.jdk.Original;
import dev.dotpanel.jdk.Surroundings;
import dev.dotpanel.jdk.Waiters;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Async;
import org.teavm.interop.AsyncCallback;
import org.teavm.jso.JSObject;

/** Threads that take turns. One is suspended only in {@link #pause}, on which every kind of waiting is built. */
public final class JdkThread {
    private static final int SLICE_MILLIS = 8;

    /** So that time passes for a loop of sleep(0). */
    private static final int SHORTEST_SLEEP_NANOS = 10_000;

    private static int unnamed;
    private static int nextId;
    private static int activeCount;

    /** The threads that keep the sketch from ending, less one, so that it starts at 0 with the main thread. */
    private static int othersKeepingAlive;

    @Nullable
    Runnable target;

    String name;
    long id;
    int priority = Thread.NORM_PRIORITY;

    @Nullable
    Object key;

    boolean daemon;

    private final Waiters joining = new Waiters();
    private boolean alive;
    private boolean started;
    private boolean interruptedFlag;
    private boolean permit;
    private @Nullable AsyncCallback<@Nullable Void> paused;
    private @Nullable JSObject timer;

    JdkThread(@Nullable Runnable target, @Nullable String name) {
        JdkThread parent = currentThread();
        this.target = target;
        this.name = name == null ? "Thread-" + unnamed++ : name;
        id = parent == null ? 1 : ++nextId;
        daemon = parent != null && parent.daemon;
        alive = parent == null;
        started = alive;
    }

    /** Null only while the main thread is being made. */
    public static native JdkThread currentThread();

    static native void setCurrentThread(JdkThread thread);

    native void run();

    native Thread.UncaughtExceptionHandler getUncaughtExceptionHandler();

    @Original("start")
    private native void schedule();

    public void start() {
        if (started) {
            throw new IllegalThreadStateException();
        }
        started = true;
        alive = true;
        activeCount++;
        othersKeepingAlive += daemon ? 0 : 1;
        schedule();
    }

    void runThread() {
        setCurrentThread(this);
        key = new Object();
        try {
            run();
        } catch (Throwable thrown) {
            getUncaughtExceptionHandler().uncaughtException((Thread) (Object) this, thrown);
        } finally {
            finish();
        }
    }

    /** Its code has returned. The sketch ends with the last thread that is not a daemon. */
    public void finish() {
        alive = false;
        activeCount--;
        joining.wake();
        if (!daemon && othersKeepingAlive-- == 0) {
            Surroundings.end();
        }
    }

    /** The deadline of a wait or a join, for which 0 means none. */
    static double deadline(long millis, int nanos) {
        double duration = nanos(millis, nanos);
        return duration == 0 ? Waiters.NEVER : Surroundings.now() + duration;
    }

    private static double nanos(long millis, int nanos) {
        if (millis < 0) {
            throw new IllegalArgumentException("timeout value is negative");
        }
        return (double) millis * 1e6 + nanos;
    }

    public void join(long millis, int nanos) throws InterruptedException {
        if (alive) {
            joining.await(() -> !alive, deadline(millis, nanos));
        }
    }

    public static void sleep(long millis) throws InterruptedException {
        sleep(millis, 0);
    }

    public static void sleep(long millis, int nanos) throws InterruptedException {
        if (!sleepUntil(Surroundings.now() + Math.max(nanos(millis, nanos), SHORTEST_SLEEP_NANOS))) {
            currentThread().interruptedFlag = false;
            throw new InterruptedException("sleep interrupted");
        }
    }

    /** Lets the others run, even if that time has passed. Returns false as soon as this thread is interrupted. */
    public static boolean sleepUntil(double end) {
        JdkThread thread = currentThread();
        for (boolean first = true; !thread.interruptedFlag && (first || Surroundings.now() < end); first = false) {
            pause(end);
        }
        return !thread.interruptedFlag;
    }

    /** Moves the clock too, or a loop that yields until a sleeping thread wakes would never end. */
    @SuppressWarnings("NamedLikeContextualKeyword")
    public static void yield() {
        onSpinWait();
    }

    public static void onSpinWait() {
        double awake = Surroundings.millisAwake();
        if (awake > SLICE_MILLIS) {
            pause(Surroundings.now() + Math.ceil(awake) * 1e6);
        }
    }

    public void interrupt() {
        interruptedFlag = true;
        wake();
    }

    /** LockSupport's park. */
    public static void park(double deadline) {
        JdkThread thread = currentThread();
        if (!thread.permit && !thread.interruptedFlag) {
            pause(deadline);
        }
        thread.permit = false;
    }

    public void unpark() {
        permit = true;
        wake();
    }

    /** Lets the others run until the deadline, or until this one is woken. */
    @Async
    private static native void pause(double deadline);

    @SuppressWarnings("UnusedMethod") // TeaVM calls it for the method above.
    private static void pause(double deadline, AsyncCallback<@Nullable Void> callback) {
        currentThread().paused = callback;
        currentThread().resumeAt(deadline);
    }

    private void wake() {
        if (timer != null) {
            Surroundings.cancel(timer);
            resumeAt(0);
        }
    }

    private void resumeAt(double nanos) {
        timer = Surroundings.at(nanos, () -> {
            timer = null;
            Objects.requireNonNull(paused).complete(null);
        });
    }
}
