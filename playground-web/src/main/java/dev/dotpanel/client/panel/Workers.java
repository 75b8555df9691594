package dev.dotpanel.client.panel;

import dev.dotpanel.client.dom.Json;
import dev.dotpanel.client.dom.Origin;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.workers.Worker;

/** Starts the Workers that sketches run in, as early as it can. */
public final class Workers {
    private static @Nullable Worker spare;

    private Workers() {}

    /** Starts the next sketch's Worker now, while its script is on the way. */
    static void prepare() {
        if (spare == null) {
            keep(newWorker());
        }
    }

    /** A Worker that runs this script. */
    public static Worker running(String script) {
        Worker worker = spare == null ? newWorker() : spare;
        spare = null;
        worker.postMessage(
                Json.object().with("type", "run").with("code", script).value());
        return worker;
    }

    /**
     * Takes over from start.js. Returns its Worker if that is already running the script at this URL, in which case the
     * messages so far are in the Worker's {@code backlog}.
     */
    public static @Nullable Worker claimHeadStart(String url) {
        JSObject headStart = takeHeadStart();
        if (headStart == null) {
            return null;
        }
        var worker = (Worker) new Json(headStart).get("worker").value();
        String running = new Json(headStart).text("running");
        if (running.isEmpty()) {
            keep(worker);
        } else if (running.equals(url)) {
            return worker;
        } else {
            worker.terminate();
        }
        return null;
    }

    private static void keep(Worker worker) {
        spare = worker;
        worker.addEventListener("error", event -> spare = null);
    }

    private static Worker newWorker() {
        return new Worker(Origin.url("worker.js"));
    }

    @JSBody(
            script = "var early = window.headStart || null;"
                    + "window.headStart = null;"
                    + "if (early) early.worker.onmessage = null;"
                    + "return early;")
    private static native @Nullable JSObject takeHeadStart();
}
