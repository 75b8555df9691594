package dev.dotpanel.client.export;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.client.dom.Delay;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Outbox;
import dev.dotpanel.client.dom.Toast;
import dev.dotpanel.client.history.Moment;
import dev.dotpanel.client.panel.Appearance;
import dev.dotpanel.client.panel.LivePanel;
import dev.dotpanel.emulator.Glass;
import dev.dotpanel.render.GifRecording;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.dom.html.HTMLElement;

/** Films the panel from one click to the next. The GIF is made afterwards, so that filming does not slow the sketch. */
public final class GifButton {
    private static final int LONGEST_MILLIS = 30_000;

    /** A longer gap between two looks means that the tab was hidden, and is left out. */
    private static final int LONGEST_GAP_MILLIS = 250;

    /** For how long the GIF is worked on before the page gets a turn. */
    private static final int SLICE_MILLIS = 25;

    private record Shot(Glass glass, double millis) {}

    private final HTMLElement button = Dom.byId("save-gif");
    private final LivePanel panel;
    private final Toast toast;
    private final Delay next = new Delay();
    private final List<Shot> shots = new ArrayList<>();

    /** Null unless it is filming. */
    private @Nullable LcdModule module;

    private double lookedAt;
    private double millis;

    private GifButton(LivePanel panel, Toast toast) {
        this.panel = panel;
        this.toast = toast;
    }

    public static void attach(LivePanel panel, Toast toast) {
        var gif = new GifButton(panel, toast);
        Dom.on(gif.button, "click", gif::toggle);
    }

    private void toggle() {
        Moment shown = panel.glass().shown();
        if (module != null) {
            finish(module);
        } else if (shown == null) {
            toast.show("There is no panel to record yet.");
        } else if (shots.isEmpty()) {
            module = shown.module();
            millis = 0;
            lookedAt = Performance.now();
            button.setAttribute("aria-pressed", "true");
            look(shown.module());
        }
    }

    private void look(LcdModule filmed) {
        Moment shown = panel.glass().shown();
        if (shown == null || !shown.module().equals(filmed) || millis >= LONGEST_MILLIS) {
            finish(filmed);
            return;
        }
        millis += Math.min(Performance.now() - lookedAt, LONGEST_GAP_MILLIS);
        lookedAt = Performance.now();
        shots.add(new Shot(shown.glass(), millis));
        Dom.setText(button, (int) (millis / 1000) + " s");
        next.start(GifRecording.PERIOD_MILLIS, () -> look(filmed));
    }

    private void finish(LcdModule filmed) {
        module = null;
        button.setAttribute("aria-pressed", "false");
        Appearance appearance = panel.glass().appearance();
        var bytes = new ByteArrayOutputStream();
        encode(new GifRecording(filmed, appearance.lookOf(filmed), appearance.lag(), bytes), bytes, 0);
    }

    private void encode(GifRecording gif, ByteArrayOutputStream bytes, int from) {
        try {
            double until = Performance.now() + SLICE_MILLIS;
            for (int i = from; i < shots.size(); i++) {
                if (i > from && Performance.now() > until) {
                    int rest = i;
                    Dom.setText(button, 100 * i / shots.size() + "%");
                    next.start(0, () -> encode(gif, bytes, rest));
                    return;
                }
                gif.add(shots.get(i).glass(), (long) (shots.get(i).millis() * 1e6));
            }
            gif.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        next.cancel();
        shots.clear();
        Dom.setText(button, "GIF");
        Outbox.saveBytes("dotpanel.gif", bytes.toByteArray());
    }
}
