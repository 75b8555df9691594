package dev.dotpanel.client.export;

import dev.dotpanel.client.dom.Background;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Json;
import dev.dotpanel.client.dom.Origin;
import dev.dotpanel.client.dom.Outbox;
import dev.dotpanel.client.dom.Toast;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** Downloads the sketch as a Maven project. */
public final class ProjectButton {
    private final HTMLElement button = Dom.byId("save-project");
    private final Toast toast;
    private @Nullable Background job;

    private ProjectButton(Toast toast) {
        this.toast = toast;
    }

    public static void attach(Supplier<String> source, Toast toast) {
        var project = new ProjectButton(toast);
        Dom.on(project.button, "click", () -> project.start(source.get()));
    }

    private void start(String source) {
        if (job == null) {
            job = new Background("ProjectJob", this::save, this::fail);
            job.send(Json.object()
                    .with("source", source)
                    .with("version", button.getAttribute("data-version"))
                    .with("jars", Origin.absoluteUrl("sdk/")));
        }
    }

    private void save(Json answer) {
        if (answer.text("error").isEmpty()) {
            Outbox.saveBytes(answer.text("name") + ".zip", answer.bytes("zip"));
            finish("Unzip " + answer.text("name") + ".zip. Its README says how to run the sketch and its test.");
        } else {
            fail(answer.text("error"));
        }
    }

    private void fail(String cause) {
        finish("No project was made: " + cause);
    }

    private void finish(String message) {
        if (job != null) {
            job.stop();
        }
        job = null;
        toast.show(message);
    }
}
