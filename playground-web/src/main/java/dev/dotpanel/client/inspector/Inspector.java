package dev.dotpanel.client.inspector;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Outbox;
import dev.dotpanel.client.dom.Tabs;
import dev.dotpanel.client.dom.Toast;
import dev.dotpanel.client.family.Footprint;
import dev.dotpanel.client.history.Frame;
import dev.dotpanel.client.history.History;
import dev.dotpanel.client.history.Moment;
import dev.dotpanel.client.history.Vcd;
import dev.dotpanel.client.history.Waveform;
import dev.dotpanel.client.panel.LivePanel;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Transfer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLInputElement;

/** Keeps the inspector's views on the frame that the panel shows. */
public final class Inspector {
    /** Nobody reads faster, and the picture needs the time. */
    private static final int REFRESH_MILLIS = 200;

    private final LivePanel panel;
    private final Toast toast;
    private final Timeline timeline;
    private final CostMeter cost = new CostMeter();
    private final InstructionList instructions = new InstructionList(this::choose);
    private final FindingList findings = new FindingList(this::follow);
    private final Tabs tabs = new Tabs(Dom.byId("inspector-tabs"), tab -> refresh());
    private final HTMLInputElement highlighting = (HTMLInputElement) Dom.byId("highlight");

    /** The frame in the views, which lags behind the panel's while a sketch runs. */
    private @Nullable Frame shown;

    private History.@Nullable Place chosen;
    private boolean refreshIsDue;

    private Inspector(LivePanel panel, Toast toast) {
        this.panel = panel;
        this.toast = toast;
        timeline = new Timeline(panel);
    }

    public static void attach(LivePanel panel, Toast toast) {
        var inspector = new Inspector(panel, toast);
        panel.observe(inspector::panelChanged);
        Dom.on(inspector.highlighting, "change", inspector::highlight);
        Dom.on(Dom.byId("save-vcd"), "click", inspector::saveVcd);
        Dom.onResize(Dom.byId("waveform"), visible -> inspector.refresh());
    }

    private void panelChanged() {
        highlight();
        if (panel.isPaused() || !panel.isRunning()) {
            refresh();
        } else if (!refreshIsDue) {
            refreshIsDue = true;
            Window.setTimeout(
                    () -> {
                        refreshIsDue = false;
                        refresh();
                    },
                    REFRESH_MILLIS);
        }
    }

    private void choose(int transfer) {
        if (shown != null) {
            chosen = new History.Place(shown, transfer);
            panel.view(shown);
        }
    }

    private void follow(Finding finding) {
        History history = panel.history();
        History.Place place = history == null ? null : history.placeOf(finding);
        if (place != null) {
            chosen = place;
            tabs.select("instructions");
            panel.view(place.frame());
            Dom.byId("instruction-list").focus();
        }
    }

    /** The transfer that the visitor chose in this frame, or -1. */
    private int chosenIn(@Nullable Frame frame) {
        return chosen != null && chosen.frame().equals(frame) ? chosen.transfer() : -1;
    }

    private void highlight() {
        Frame frame = panel.frame();
        int index = chosenIn(frame);
        if (frame == null) {
            panel.glass().highlight(List.of(), List.of());
            return;
        }
        panel.glass()
                .highlight(
                        highlighting.isChecked() ? frame.after().areasOf(frame.transfers()) : List.of(),
                        index < 0
                                ? List.of()
                                : frame.after()
                                        .areasOf(List.of(frame.transfers().get(index))));
    }

    private void refresh() {
        History history = panel.history();
        shown = panel.frame();
        timeline.refresh();
        findings.show(history == null ? List.of() : history.findings());
        Dom.setFlag(Dom.byId("cost"), "data-empty", shown == null);
        if (shown != null) {
            cost.show(shown.after().module(), shown.cost());
        }
        switch (tabs.selected()) {
            case "instructions" -> showInstructions();
            case "memory" -> showMemory();
            case "text" -> showText(shown == null ? null : shown.after());
            default -> {}
        }
    }

    private void showInstructions() {
        int index = Math.max(0, chosenIn(shown));
        instructions.show(shown, index);
        if (shown == null || shown.transfers().isEmpty()) {
            Dom.empty(Dom.byId("waveform"));
        } else {
            Transfer transfer = shown.transfers().get(index);
            WaveformView.draw(Dom.byId("waveform"), Waveform.of(shown, transfer), transfer.toString());
        }
    }

    private void showMemory() {
        Dom.empty(Dom.byId("memory"));
        if (shown != null) {
            Moment after = shown.after();
            after.controllers().drawMemory(Dom.byId("memory"), new Footprint(after.module(), shown.transfers()));
        }
    }

    private static void showText(@Nullable Moment state) {
        Dom.setText(
                Dom.byId("text-rows"),
                state == null ? "" : String.join("\n", state.controllers().text()));
        Dom.setText(Dom.byId("text-dots"), state == null ? "" : state.glass().toString());
    }

    private void saveVcd() {
        History history = panel.history();
        if (history != null) {
            Outbox.saveText("dotpanel.vcd", Vcd.of(history));
            if (!history.isWhole()) {
                toast.show("The history no longer reaches back to power-on, so the file begins with made-up "
                        + "instructions that restore the screen of frame "
                        + history.frames().get(0).number() + ".");
            }
        }
    }
}
