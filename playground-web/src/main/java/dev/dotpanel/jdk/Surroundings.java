package dev.dotpanel.jdk;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** What worker.js offers to the class library. Times are the sketch's virtual nanoseconds. */
public final class Surroundings {
    private Surroundings() {}

    /** Something for a timer to do. */
    @JSFunctor
    public interface TimerAction extends JSObject {
        void run();
    }

    @JSBody(script = "return dotpanel.nanos();")
    public static native double now();

    /** Returns a timer. The action runs outside any thread. */
    @JSBody(
            params = {"nanos", "action"},
            script = "return dotpanel.idleUntil(nanos, action);")
    public static native JSObject at(double nanos, TimerAction action);

    @JSBody(params = "timer", script = "clearTimeout(timer);")
    public static native void cancel(JSObject timer);

    /** The real milliseconds since the worker last looked at its timers and messages. */
    @JSBody(script = "return dotpanel.awake();")
    public static native double millisAwake();

    /** Whether this is a thread's code, which may be suspended, and not a listener that the page has called. */
    @JSBody(script = "return $rt_nativeThread() !== null;")
    public static native boolean inThread();

    @JSBody(
            params = {"message", "line"},
            script = "dotpanel.warn(message, line);")
    public static native void warn(String message, int line);

    @JSBody(script = "dotpanel.end();")
    public static native void end();

    @JSBody(script = "return Intl.DateTimeFormat().resolvedOptions().timeZone;")
    public static native String timeZone();

    /** The innermost call in the sketch's own code, which is all that a stack trace holds. */
    public static @Nullable StackTraceElement caller() {
        StackTraceElement[] frames = new Throwable().getStackTrace();
        return frames.length == 0 ? null : frames[0];
    }
}
