package dev.dotpanel.client.inspector;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.SvgPath;
import dev.dotpanel.client.history.Figures;
import dev.dotpanel.client.history.Frame;
import dev.dotpanel.client.history.History;
import dev.dotpanel.client.panel.LivePanel;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;

/** Pause, step, and a slider over a chart of each frame's writes. */
final class Timeline {
    private static final int HEIGHT = 100;

    private final LivePanel panel;
    private final HTMLElement pause = Dom.byId("pause");
    private final HTMLInputElement slider = (HTMLInputElement) Dom.byId("scrub");

    Timeline(LivePanel panel) {
        this.panel = panel;
        Dom.on(pause, "click", () -> {
            if (panel.isPaused()) {
                panel.resume();
            } else {
                panel.pause();
            }
        });
        Dom.on(Dom.byId("step-back"), "click", panel::stepBack);
        Dom.on(Dom.byId("step-forward"), "click", panel::stepForward);
        Dom.on(slider, "pointerdown", panel::pause);
        Dom.on(slider, "input", () -> {
            History history = panel.history();
            if (history != null && !history.frames().isEmpty()) {
                int index = Dom.number(slider);
                panel.view(history.frames().get(Math.min(index, history.frames().size() - 1)));
            }
        });
    }

    void refresh() {
        String action = panel.isPaused() ? "Resume" : "Pause";
        pause.withAttr("aria-label", action).withAttr("title", action);
        pause.setAttribute("data-icon", panel.isPaused() ? "play" : "pause");
        Dom.setFlag(pause, "disabled", !panel.isRunning());
        History history = panel.history();
        Frame frame = panel.frame();
        boolean empty = history == null || frame == null;
        for (String id : List.of("step-back", "step-forward", "scrub", "save-vcd")) {
            Dom.setFlag(Dom.byId(id), "disabled", empty);
        }
        if (history == null || frame == null) {
            Dom.setText(Dom.byId("position"), "");
            chart(List.of(), -1);
            return;
        }
        String position = (frame.line() > 0 ? "Line " + frame.line() : "Frame " + frame.number()) + " · "
                + Figures.time(frame.startNanos());
        Dom.setText(Dom.byId("position"), position);
        int index = history.indexOf(frame);
        slider.setAttribute("max", String.valueOf(history.frames().size() - 1));
        slider.setValue(String.valueOf(index));
        slider.setAttribute("aria-valuetext", position);
        chart(history.frames(), index);
    }

    /** Heights go by the square root, so that a full redraw does not flatten the small updates beside it. */
    private static void chart(List<Frame> frames, int current) {
        boolean crowded = frames.size() > 60;
        Dom.setFlag(Dom.byId("scrub"), "data-crowded", crowded);
        int most = 1;
        for (Frame frame : frames) {
            most = Math.max(most, frame.cost().writes());
        }
        var bars = new SvgPath();
        var chosen = new SvgPath();
        for (int i = 0; i < frames.size(); i++) {
            int height = 4
                    + (int) ((HEIGHT - 4)
                            * Math.sqrt((double) frames.get(i).cost().writes() / most));
            (i == current ? chosen : bars).box(i * 8 + 1, HEIGHT - height, crowded ? 8 : 6, height);
        }
        Dom.byId("chart").setAttribute("viewBox", "0 0 " + Math.max(1, frames.size() * 8) + " " + HEIGHT);
        bars.drawAs(Dom.byId("chart-bars"));
        chosen.drawAs(Dom.byId("chart-chosen"));
    }
}
