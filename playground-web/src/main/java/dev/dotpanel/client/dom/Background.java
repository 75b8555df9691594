package dev.dotpanel.client.dom;

import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.workers.Worker;

/**
 * A job in a Worker of its own. A job is a class of the client whose name ends in {@code Job} and which has a main
 * method. The build compiles each to a script that is fetched only when the job starts, so the page does not carry what
 * only a job reaches. The two share nothing but messages.
 */
public final class Background {
    private final Worker worker;
    private boolean stopped;

    @JSFunctor
    private interface MessageListener extends JSObject {
        void receive(JSObject message);
    }

    /** Starts the job of this simple name. {@code onFailure} hears that it did not load, or threw; it is then stopped. */
    public Background(String job, Consumer<Json> onMessage, Consumer<String> onFailure) {
        worker = new Worker(Origin.url("assets/jobs/" + job + ".js"));
        worker.onMessage(event -> {
            if (!stopped) {
                onMessage.accept(new Json(event.getData()));
            }
        });
        worker.addEventListener("error", event -> {
            event.preventDefault();
            if (!stopped) {
                stop();
                String cause = new Json(event).text("message");
                onFailure.accept(cause.isEmpty() ? "A part of the page did not load. Is the server running?" : cause);
            }
        });
    }

    /** Messages wait until the job has loaded. They may hold files and typed arrays. */
    public void send(Json message) {
        worker.postMessage(message.value());
    }

    /** Ends the job wherever it is. Nothing more is heard from it. */
    public void stop() {
        stopped = true;
        worker.terminate();
    }

    /** For a job's main method: takes each message that the page sends. */
    public static void serve(Consumer<Json> onMessage) {
        listen(message -> onMessage.accept(new Json(message)));
    }

    /** For a job: sends a message to the page, even in the middle of its work. */
    public static void answer(Json message) {
        post(message.value());
    }

    @JSBody(params = "listener", script = "self.onmessage = function(event) { listener(event.data); };")
    private static native void listen(MessageListener listener);

    @JSBody(params = "message", script = "self.postMessage(message);")
    private static native void post(JSObject message);
}
