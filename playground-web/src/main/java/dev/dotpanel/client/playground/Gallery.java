package dev.dotpanel.client.playground;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.work.Draft;
import dev.dotpanel.client.work.Shelf;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/** The dialog of examples and of the visitor's drafts. An example's card is a plain link. */
final class Gallery {
    private final HTMLElement dialog = Dom.byId("gallery");
    private final Shelf shelf;
    private final Consumer<Draft> onDraft;

    private Gallery(Shelf shelf, Consumer<Draft> onDraft) {
        this.shelf = shelf;
        this.onDraft = onDraft;
    }

    static void attach(Shelf shelf, Consumer<Draft> onDraft, Runnable onNewSketch) {
        var gallery = new Gallery(shelf, onDraft);
        Dom.on(Dom.byId("open-gallery"), "click", gallery::open);
        Dom.on(Dom.byId("close-gallery"), "click", gallery::close);
        Dom.on(Dom.byId("new-sketch"), "click", () -> {
            gallery.close();
            onNewSketch.run();
        });
        gallery.dialog.addEventListener("click", event -> {
            if (Dom.closest(event.getTarget(), "dialog > *") == null
                    || Dom.closest(event.getTarget(), "#examples a") != null) {
                gallery.close();
            }
        });
        var thumbnails = new Thumbnails();
        Dom.all(Dom.byId("examples"), "a").forEach(thumbnails::watch);
    }

    private void open() {
        listDrafts();
        Dom.showDialog(dialog);
    }

    private void close() {
        close(dialog);
    }

    private void listDrafts() {
        HTMLElement list = Dom.byId("drafts");
        Dom.empty(list);
        List<Draft> drafts = shelf.drafts();
        Dom.byId("your-work").setHidden(drafts.isEmpty());
        for (Draft draft : drafts) {
            String title = draft.work().title();
            HTMLElement row = Dom.add(list, "li", "");
            HTMLElement button = Dom.addButton(row, "quiet grow", "", () -> {
                close();
                onDraft.accept(draft);
            });
            Dom.add(button, "span", "label", draft.work().kind().key());
            Dom.add(button, "b", "grow", title);
            Dom.add(button, "span", "muted", dateOf((double) draft.savedMillis()));
            Dom.addButton(row, "quiet square", "", () -> delete(draft))
                    .withAttr("data-icon", "close")
                    .withAttr("aria-label", "Delete " + title);
        }
    }

    private void delete(Draft draft) {
        if (Window.confirm("Delete " + draft.work().title() + " from this browser?")) {
            shelf.delete(draft);
            Dom.byId("close-gallery").focus();
            // The click has yet to reach the dialog, which would take a detached button for its backdrop.
            Window.setTimeout(this::listDrafts, 0);
        }
    }

    @JSBody(params = "dialog", script = "dialog.close();")
    private static native void close(HTMLElement dialog);

    @JSBody(
            params = "millis",
            script = "return new Date(millis).toLocaleString([], "
                    + "{month: 'short', day: 'numeric', hour: 'numeric', minute: 'numeric'});")
    private static native String dateOf(double millis);
}
