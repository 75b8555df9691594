package dev.dotpanel.client.panel;

import dev.dotpanel.client.dom.Delay;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.editor.Problem;
import dev.dotpanel.client.history.Frame;
import dev.dotpanel.client.history.History;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.input.Key;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.workers.Worker;

/** One or more modules with their keys, showing the present or an earlier frame of a running sketch or of a recording. */
public final class LivePanel {
    /** How long a new sketch's first picture may keep the rest of the page waiting. */
    private static final int FIRST_PICTURE_MILLIS = 400;

    /** Where a sketch's words go. */
    public interface Output {
        void printed(String text, boolean error);

        void failed(Problem problem);
    }

    private final HTMLElement panel;
    private final ShownModules modules;
    private final Observers observers = new Observers();
    private final Delay patience = new Delay();
    private @Nullable Sketch sketch;

    private boolean paused;
    private boolean stepping;
    private boolean asleep;

    /** A new sketch has yet to draw. Until it does, the old picture stays and the observers are left alone. */
    private boolean starting;

    public LivePanel(HTMLElement parent) {
        HTMLElement device = Dom.add(parent, "div", "device");
        panel = Dom.add(device, "div", "panel").withAttr("role", "application");
        panel.setAttribute("aria-label", "Panel. The arrow keys, Enter and Escape go to the sketch.");
        panel.setTabIndex(0);
        modules = new ShownModules(panel, this::changed);
        HTMLElement controls = Dom.add(device, "div", "controls");
        KeyButtons.attach(controls, panel, this::key);
        Knob.attach(controls, this::turn, this::key);
    }

    /** Sends the keyboard's keys to the sketch. */
    public void focus() {
        panel.focus();
    }

    /** That of the chosen display, as are the history and the frame. */
    public GlassView glass() {
        return modules.chosen().glass();
    }

    public void setAppearance(Appearance appearance) {
        modules.setAppearance(appearance);
    }

    /** Calls back, once an animation frame at most, when anything that the other methods report may have changed. */
    public void observe(Runnable observer) {
        observers.add(observer);
    }

    public @Nullable History history() {
        return modules.chosen().history();
    }

    /** The frame being looked at, or else the latest that sent something. */
    public @Nullable Frame frame() {
        return modules.chosen().frame();
    }

    public boolean isRunning() {
        return sketch != null;
    }

    public boolean isPaused() {
        return paused;
    }

    /** Runs a compiled sketch. The old picture stays until the new sketch has opened its display. */
    void run(Worker worker, Output output) {
        end();
        sketch = new Sketch(worker, new Feed(output));
        starting = true;
        patience.start(FIRST_PICTURE_MILLIS, this::started);
        holdIfNeeded();
    }

    /** Shows the end of what has already happened. */
    public void show(History recording) {
        end();
        modules.keepFirst();
        modules.put(0, recording);
        rest();
    }

    /** Ends the sketch; its history stays. */
    public void stop() {
        boolean unshown = starting;
        end();
        if (unshown) {
            started();
        }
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
        modules.chosen().view(frame);
        pause();
    }

    public void stepBack() {
        Frame earlier = modules.chosen().earlierFrame();
        if (earlier != null) {
            view(earlier);
        }
    }

    /** Looks at the next frame, running the sketch until it sends one if need be. */
    public void stepForward() {
        Frame later = modules.chosen().laterFrame();
        if (later != null) {
            view(later);
        } else if (sketch != null) {
            paused = true;
            stepping = true;
            showPresent(true);
            holdIfNeeded();
        }
    }

    private void end() {
        if (sketch != null) {
            sketch.stop();
        }
        sketch = null;
        starting = false;
        patience.cancel();
        paused = false;
        stepping = false;
        modules.all().forEach(ShownModule::stopBlinking);
    }

    private void holdIfNeeded() {
        if (sketch != null) {
            sketch.hold(asleep || (paused && !stepping));
        }
    }

    private void started() {
        starting = false;
        patience.cancel();
        modules.all().forEach(shown -> shown.showPresent(true));
        // The observers' first work is slow, and in the same animation frame it would hold the picture back.
        Window.requestAnimationFrame(time -> changed());
    }

    private void key(Key key, boolean down) {
        if (sketch != null) {
            sketch.key(key, down);
        }
    }

    private void turn(int steps) {
        if (sketch != null) {
            sketch.turn(steps);
        }
    }

    private void showPresent(boolean atOnce) {
        modules.all().forEach(shown -> shown.showPresent(atOnce));
        changed();
    }

    /** Nothing drives the modules any more. */
    private void rest() {
        showPresent(false);
        modules.all().forEach(shown -> shown.keepBlinking(() -> !asleep));
    }

    private void changed() {
        if (!starting) {
            observers.tellSoon();
        }
    }

    private final class Feed implements Sketch.Listener {
        private final Output output;
        private final Map<Integer, History> recordings = new HashMap<>();
        private boolean showing;

        Feed(Output output) {
            this.output = output;
        }

        @Override
        public void opened(int display, Emulator emulator) {
            recordings.put(display, new History(emulator));
        }

        @Override
        public void advanced(int display, boolean endsFrame) {
            History recording = Objects.requireNonNull(recordings.get(display));
            ShownModule shown = place(display, recording);
            boolean stepped = endsFrame && recording.endFrame() && stepping && shown.equals(modules.chosen());
            if (!starting) {
                shown.showPresent(stepped);
                changed();
            } else if (recording.frames().size() > 1) {
                // The first frame only clears the module.
                started();
            }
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
            stop();
            recordings.forEach((display, recording) -> {
                recording.endFrame();
                place(display, recording);
            });
            if (showing) {
                rest();
            }
        }

        private ShownModule place(int display, History recording) {
            if (!showing) {
                showing = true;
                modules.keepFirst();
            }
            return modules.put(display, recording);
        }
    }
}
