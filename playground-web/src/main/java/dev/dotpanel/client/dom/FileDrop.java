package dev.dotpanel.client.dom;

import java.util.function.Consumer;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.file.File;
import org.teavm.jso.file.FileList;
import org.teavm.jso.typedarrays.Int8Array;

/** Files that are dropped anywhere on the page, or picked with a button that has {@code data-pick}. */
public final class FileDrop {
    /** Takes a file. */
    public interface Listener {
        void opened(File file);
    }

    private FileDrop() {}

    public static void attach(Listener listener) {
        HTMLElement body = Dom.body();
        var leaving = new Delay();
        onFiles(body, "dragover", event -> {
            Dom.setFlag(body, "data-dropping", true);
            leaving.start(400, () -> Dom.setFlag(body, "data-dropping", false));
        });
        onFiles(body, "drop", event -> {
            Dom.setFlag(body, "data-dropping", false);
            first((FileList) new Json(event).get("dataTransfer").get("files").value(), listener);
        });
        var picker = (HTMLInputElement) Dom.add(body, "input", "").withAttr("type", "file");
        picker.setHidden(true);
        Dom.on(picker, "change", () -> {
            first(picker.getFiles(), listener);
            picker.setValue("");
        });
        for (HTMLElement button : Dom.all(body, "[data-pick]")) {
            Dom.on(
                    button,
                    "click",
                    () -> picker.withAttr("accept", button.getAttribute("data-pick"))
                            .click());
        }
    }

    /** Reads a file, unless it is too large or cannot be read. */
    public static void read(File file, int mostBytes, Consumer<byte[]> then, Consumer<String> refuse) {
        if (new Json(file).number("size") > mostBytes) {
            String limit = mostBytes < 1 << 20 ? (mostBytes >> 10) + " KB" : (mostBytes >> 20) + " MB";
            refuse.accept(file.getName() + " is larger than the " + limit + " that the page takes. "
                    + "The dotpanel command takes larger files.");
            return;
        }
        file.arrayBuffer()
                .then(
                        buffer -> {
                            then.accept(new Int8Array(buffer).copyToJavaArray());
                            return null;
                        },
                        error -> {
                            refuse.accept(file.getName() + " cannot be read.");
                            return null;
                        });
    }

    /** Before the editor sees it, and not for dragged text. */
    private static void onFiles(HTMLElement body, String type, EventListener<Event> listener) {
        EventListener<Event> filter = event -> {
            if (new Json(event).get("dataTransfer").get("types").texts().contains("Files")) {
                event.preventDefault();
                event.stopPropagation();
                listener.handleEvent(event);
            }
        };
        body.addEventListener(type, filter, true);
    }

    private static void first(FileList files, Listener listener) {
        if (files.getLength() > 0) {
            listener.opened(files.item(0));
        }
    }
}
