package dev.dotpanel.worker;

import org.jspecify.annotations.Nullable;
import org.teavm.interop.Async;
import org.teavm.interop.AsyncCallback;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** The functions that worker.js offers. Times are the worker's virtual nanoseconds. */
final class WorkerScope {
    private WorkerScope() {}

    @JSFunctor
    interface KeyListener extends JSObject {
        void changed(String key, boolean down);
    }

    @JSFunctor
    interface TurnListener extends JSObject {
        void turned(int steps);
    }

    @JSFunctor
    private interface Resumption extends JSObject {
        void resume();
    }

    @JSBody(
            params = {"place", "module", "look"},
            script = "dotpanel.open(place, module, look);")
    static native void open(int place, String module, double[] look);

    @JSBody(
            params = {"keys", "turns"},
            script = "dotpanel.listen(keys, turns);")
    static native void listen(KeyListener keys, TurnListener turns);

    /** Returns whether that ended a batch, in which case the caller must {@link #hold}. */
    @JSBody(
            params = {"place", "levels"},
            script = "return dotpanel.write(place, levels);")
    static native boolean write(int place, int levels);

    @JSBody(params = "place", script = "dotpanel.flush(place);")
    static native void flush(int place);

    @JSBody(params = "message", script = "dotpanel.warn(message, 0);")
    static native void warn(String message);

    @JSBody(params = "nanos", script = "dotpanel.waitUntil(nanos);")
    static native void waitUntil(double nanos);

    /** Whether the sketch has run for so long that the page's messages may be waiting. */
    @JSBody(script = "return dotpanel.busy();")
    static native boolean busy();

    @JSBody(
            params = {"message", "lines"},
            script = "dotpanel.fail(message, lines);")
    static native void fail(String message, int[] lines);

    /** Waits until the page has taken what is queued, the real clock has caught up, and threads that are due have run. */
    @Async
    static native void hold();

    @SuppressWarnings("UnusedMethod") // TeaVM calls it for the method above.
    private static void hold(AsyncCallback<@Nullable Void> callback) {
        holdThen(() -> callback.complete(null));
    }

    @JSBody(params = "next", script = "dotpanel.hold(next);")
    private static native void holdThen(Resumption next);
}
