package dev.dotpanel.client.playground;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.client.capture.Replay;
import dev.dotpanel.client.capture.WireForm;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Json;
import dev.dotpanel.client.dom.Outbox;
import dev.dotpanel.client.history.Figures;
import dev.dotpanel.client.history.History;
import dev.dotpanel.client.panel.LivePanel;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import org.teavm.jso.file.File;

/** Replays a logic analyzer's capture, says what was assumed, and lets the visitor overrule it. */
final class CapturePane implements Pane {
    private final LivePanel panel;
    private final WireForm wires = new WireForm(Dom.byId("wires"), this::run);
    private final HTMLElement result = Dom.byId("capture-result");
    private final HTMLElement notes = Dom.byId("capture-notes");
    private final HTMLSelectElement start = (HTMLSelectElement) Dom.byId("capture-start");
    private @Nullable File file;
    private @Nullable Replay replay;

    /** Null while the capture is to say. */
    private @Nullable LcdModule module;

    /** A module that was chosen before the file gives way to one that the file names. */
    private boolean chosenBeforeFile;

    CapturePane(LivePanel panel) {
        this.panel = panel;
        Dom.on(start, "change", this::run);
        Dom.on(Dom.byId("capture-confirm"), "click", wires::confirm);
        Dom.on(Dom.byId("capture-cancel"), "click", this::cancel);
        Dom.on(Dom.byId("capture-gif"), "click", () -> save("gif"));
        Dom.on(Dom.byId("capture-text"), "click", () -> save("txt"));
    }

    void open(File dropped) {
        chosenBeforeFile = file == null;
        module = chosenBeforeFile ? module : null;
        file = dropped;
        wires.clear();
        start.setValue("");
        Dom.setText(Dom.byId("capture-name"), dropped.getName());
        Dom.byId("capture-details").setHidden(false);
    }

    @Override
    public void run() {
        if (file == null) {
            show(null);
            return;
        }
        panel.stop();
        Dom.empty(notes);
        report("", "Replaying…");
        begin(file, "", this::replayed);
    }

    @Override
    public void leave() {
        stop();
    }

    @Override
    public void choose(LcdModule other) {
        module = other;
        chosenBeforeFile = false;
        run();
    }

    private void begin(File capture, String save, BiConsumer<Json, @Nullable History> then) {
        stop();
        Json request = Json.object()
                .with("file", capture)
                .with("module", module == null ? "" : module.name())
                .with("unlessNamed", chosenBeforeFile)
                .with("wires", wires.chosen().value())
                .with("start", start.getValue())
                .with("save", save);
        HTMLElement progress = Dom.byId("capture-progress");
        progress.removeAttribute("value");
        Dom.byId("capture-working").setHidden(false);
        replay = new Replay(
                request,
                percent -> progress.setAttribute("value", String.valueOf(percent)),
                done -> then.accept(done, stop()));
    }

    private @Nullable History stop() {
        History history = replay == null ? null : replay.stop();
        replay = null;
        Dom.byId("capture-working").setHidden(true);
        return history;
    }

    private void cancel() {
        History history = stop();
        report("", history == null ? "Cancelled." : "Cancelled after " + summary(history));
        if (history != null) {
            show(history);
        }
    }

    private void replayed(Json done, @Nullable History history) {
        boolean failed = !done.text("error").isEmpty();
        wires.show(done);
        Dom.byId("capture-confirm").setHidden(!done.flag("asks"));
        Dom.byId("capture-save").setHidden(failed);
        report(failed ? "error" : "", failed || history == null ? done.text("error") : summary(history));
        if (history != null) {
            notesOn(done, history).forEach(note -> Dom.add(notes, "li", "", note));
        }
        show(history);
    }

    private static List<String> notesOn(Json done, History history) {
        var lines = new ArrayList<>(done.get("remarks").texts());
        if (done.flag("guessed")) {
            lines.add(0, "This is the smallest module that fits the traffic. Choose another above the panel.");
        }
        // A fault in what is sent to a backpack never reaches the pins, which are all that the page's emulator sees.
        List<Rule> shown = history.findings().stream().map(Finding::rule).toList();
        for (Rule rule : Rule.values()) {
            if (!shown.contains(rule) && !done.get("findings").text(rule.id()).isEmpty()) {
                lines.add(done.get("findings").text(rule.id()));
            }
        }
        return lines;
    }

    private static String summary(History history) {
        Emulator emulator = history.emulator();
        return Figures.count(emulator.writes(), "write") + " in " + Figures.time((double) emulator.nanos()) + ", with "
                + Figures.count(history.findings().size(), "finding") + ", on "
                + emulator.module().name() + ".";
    }

    private void save(String ending) {
        File capture = file;
        if (capture != null) {
            begin(capture, ending, (done, none) -> {
                if (done.text("error").isEmpty()) {
                    Outbox.saveBytes(capture.getName() + "." + ending, done.bytes("bytes"));
                } else {
                    report("error", done.text("error"));
                }
            });
        }
    }

    private void show(@Nullable History history) {
        panel.show(
                history != null ? history : new History(Emulator.of(module != null ? module : Modules.HD44780_16X2)));
    }

    private void report(String className, String words) {
        result.setClassName(className);
        result.setTextContent(words);
    }
}
