package dev.dotpanel.client.panel;

import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.client.dom.Delay;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.editor.Problem;
import dev.dotpanel.client.history.Frame;
import dev.dotpanel.client.history.History;
import dev.dotpanel.client.history.Moment;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/** A module with its keys, showing the present or an earlier frame of a running sketch or of a recording. */
public final class LivePanel {
    private static final int BLINK_TICK_MILLIS = 95;

    /** Where a sketch's words go. */
    public interface Output {
        void printed(String text, boolean error);

        void failed(Problem problem);
    }

    private final HTMLElement panel;
    private final GlassView glass;
    private final List<Runnable> observers = new ArrayList<>();
    private final Delay blinking = new Delay();
    private @Nullable Sketch sketch;
    private @Nullable History history;

    /** The frame being looked at, or null for the present. */
    private @Nullable Frame viewed;

    private boolean paused;
    private boolean stepping;
    private boolean asleep;
    private boolean newsIsDue;

    public LivePanel(HTMLElement parent) {
        HTMLElement device = Dom.add(parent, "div", "device");
        panel = Dom.add(device, "div", "panel").withAttr("role", "application");
        panel.setAttribute("aria-label", "Panel. The arrow keys, Enter and Escape go to the sketch.");
        panel.setTabIndex(0);
        glass = new GlassView(panel);
        KeyButtons.attach(device, panel, (key, down) -> {
            if (sketch != null) {
                sketch.key(key, down);
            }
        });
    }

    /** Sends the keyboard's keys to the sketch. */
    public void focus() {
        panel.focus();
    }

    public GlassView glass() {
        return glass;
    }

    /** Calls back, once an animation frame at most, when anything that the other methods report may have changed. */
    public void observe(Runnable observer) {
        observers.add(observer);
    }

    public @Nullable History history() {
        return history;
    }

    /** The frame being looked at, or else the latest that sent something. */
    public @Nullable Frame frame() {
        return viewed != null || history == null ? viewed : history.latest();
    }

    public boolean isRunning() {
        return sketch != null;
    }

    public boolean isPaused() {
        return paused;
    }

    /** Runs a compiled sketch. The old picture stays until the new sketch has opened its display. */
    public void run(String script, Output output) {
        end();
        sketch = new Sketch(script, new Feed(output));
        holdIfNeeded();
        changed();
    }

    /** Shows the end of what has already happened. */
    public void show(History recording) {
        end();
        history = recording;
        viewed = null;
        showPresent(false);
        blink();
    }

    /** Ends the sketch; its history stays. */
    public void stop() {
        end();
        changed();
    }

    public void pause() {
        paused = sketch != null;
        stepping = false;
        holdIfNeeded();
        changed();
    }

    /** Returns to the present, and lets a paused sketch go on. */
    public void resume() {
        paused = false;
        stepping = false;
        viewed = null;
        showPresent(true);
        holdIfNeeded();
    }

    /** Holds the sketch while nobody can see it, apart from any pause. */
    public void setAsleep(boolean outOfSight) {
        asleep = outOfSight;
        holdIfNeeded();
    }

    /** Pauses and looks at a frame. */
    public void view(Frame frame) {
        viewed = frame;
        glass.show(frame::after, true);
        pause();
    }

    public void stepBack() {
        Frame frame = frame();
        if (history != null && frame != null) {
            view(history.frames().get(Math.max(0, history.indexOf(frame) - 1)));
        }
    }

    /** Looks at the next frame, running the sketch until it sends one if need be. */
    public void stepForward() {
        Frame frame = frame();
        if (history != null && frame != null) {
            for (Frame later : history.frames()) {
                if (later.number() > frame.number()) {
                    view(later);
                    return;
                }
            }
        }
        if (sketch != null) {
            paused = true;
            stepping = true;
            viewed = null;
            holdIfNeeded();
            changed();
        }
    }

    private void end() {
        if (sketch != null) {
            sketch.stop();
        }
        sketch = null;
        paused = false;
        stepping = false;
        blinking.cancel();
    }

    private void holdIfNeeded() {
        if (sketch != null) {
            sketch.hold(asleep || (paused && !stepping));
        }
    }

    private void showPresent(boolean atOnce) {
        if (history != null) {
            Emulator emulator = history.emulator();
            glass.show(() -> Moment.of(emulator), atOnce);
        }
        changed();
    }

    /** A module that nothing drives any more still blinks its cursor. */
    private void blink() {
        if (history != null && history.emulator() instanceof CharacterEmulator emulator && blinks(emulator)) {
            blinking.start(BLINK_TICK_MILLIS, () -> {
                if (viewed == null && !asleep) {
                    emulator.advanceTo(emulator.nanos() + BLINK_TICK_MILLIS * 1_000_000L);
                    glass.show(() -> Moment.of(emulator), false);
                }
                blink();
            });
        }
    }

    private static boolean blinks(CharacterEmulator emulator) {
        for (int chip = 0; chip < emulator.module().controllers(); chip++) {
            Cursor cursor = emulator.controller(chip).cursor();
            if (cursor == Cursor.BLINK || cursor == Cursor.UNDERLINE_AND_BLINK) {
                return true;
            }
        }
        return false;
    }

    private void changed() {
        if (!newsIsDue) {
            newsIsDue = true;
            Window.requestAnimationFrame(time -> {
                newsIsDue = false;
                observers.forEach(Runnable::run);
            });
        }
    }

    private final class Feed implements Sketch.Listener {
        private final Output output;
        private @Nullable History recording;

        Feed(Output output) {
            this.output = output;
        }

        @Override
        public void opened(Emulator emulator) {
            recording = new History(emulator);
        }

        @Override
        public void advanced(boolean endsFrame) {
            if (recording == null) {
                return;
            }
            history = recording;
            viewed = null;
            boolean stepped = endsFrame && recording.endFrame() && stepping;
            showPresent(stepped);
            if (stepped) {
                pause();
            }
        }

        @Override
        public void printed(String text, boolean error) {
            output.printed(text, error);
        }

        @Override
        public void failed(Problem problem) {
            output.failed(problem);
        }

        @Override
        public void ended() {
            if (recording == null) {
                stop();
            } else {
                recording.endFrame();
                show(recording);
            }
        }
    }
}
