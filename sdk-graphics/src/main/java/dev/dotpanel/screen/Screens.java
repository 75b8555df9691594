package dev.dotpanel.screen;

import dev.dotpanel.display.Display;
import dev.dotpanel.input.Keystroke;
import dev.dotpanel.ui.Label;
import dev.dotpanel.ui.Screen;
import dev.dotpanel.ui.Widget;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs an application: a stack of screens, of which the top one is shown and has the keys.
 *
 * <pre>{@code
 * try (var display = Display.open(Modules.G1216)) {
 *     var screens = new Screens(display);
 *     screens.run(Screen.of(() -> Label.of("Ready")).on(Key.OK, () -> screens.push(menu)));
 * }
 * }</pre>
 *
 * <p>Screens, actions and listeners all run on the thread that called {@link #run}, so they need no locks. Any thread may
 * call the methods of this class: a call from another thread, or from before {@code run}, takes effect in the next frame.
 */
public final class Screens implements Executor {
    private static final int FRAMES_PER_SECOND = 25;
    private static final int POPUP_MILLIS = 1500;
    private static final Duration FOREVER = Duration.ofDays(70 * 365);
    private static final Screen BLANK = () -> Label.of("");

    private final Display display;
    private final Chores chores = new Chores();
    private final Idle idle;
    private volatile @Nullable Thread loop;
    private boolean stopped;
    private Navigator navigator = new Navigator(BLANK);
    private Screen whileDark = BLANK;
    private @Nullable Supplier<? extends Widget> statusBar;
    private @Nullable Widget popup;
    private long popupUntil;

    /** Creates an application for a display of either family. Closing the display is left to you. */
    public Screens(Display display) {
        this.display = Objects.requireNonNull(display, "display");
        idle = new Idle(display);
    }

    /**
     * Shows the home screen, and handles keys and draws 25 frames a second until the program should end or {@link #stop}
     * is called. Back never leaves the home screen. An exception from your code ends the loop and is thrown from here.
     *
     * @throws IllegalStateException if the loop is running already
     */
    public void run(Screen home) {
        Objects.requireNonNull(home, "home");
        synchronized (chores) {
            if (loop != null) {
                throw new IllegalStateException("These screens are running already. To show another, use push.");
            }
            loop = Thread.currentThread();
        }
        try {
            navigator = new Navigator(home);
            stopped = false;
            idle.wake();
            while (!stopped && display.nextFrame(FRAMES_PER_SECOND)) {
                chores.runDue(display.millis());
                display.keys().strokes().forEach(this::handle);
                idle.darkenIfDue();
                display.draw(view());
            }
            // An edit that is still open is cancelled, so that its preview is undone.
            navigator.closeAbove(0);
            home.closed();
        } finally {
            loop = null;
        }
    }

    private void handle(Keystroke stroke) {
        if (idle.isDark()) {
            navigator.swallow(stroke.key());
        } else {
            navigator.handle(stroke);
        }
        idle.wake();
    }

    private Widget view() {
        if (idle.isDark()) {
            return Overlay.required(whileDark.view());
        }
        Widget view = navigator.view();
        popup = display.millis() < popupUntil ? popup : null;
        view = popup == null ? view : Overlay.of(view, popup);
        return statusBar == null
                ? view
                : Overlay.withBar(Overlay.required(statusBar.get()), view, navigator.showsDialog());
    }

    /** Shows a screen until it is left. If it is open already, the screens above it are closed. */
    public void push(Screen screen) {
        Objects.requireNonNull(screen, "screen");
        onLoop(() -> navigator.push(screen));
    }

    /** Leaves the top screen, unless it is the home screen. */
    public void back() {
        onLoop(() -> navigator.back());
    }

    /** Leaves every screen but the home screen. */
    public void home() {
        onLoop(() -> navigator.closeAbove(0));
    }

    /** Shows a text over the screen until OK or back is pressed. It wakes a dark panel. */
    public void message(CharSequence text) {
        ask(new Dialog(text.toString(), List.of("OK"), () -> {}));
    }

    /** Asks a question over the screen, with No selected, and runs the action if the answer is Yes. */
    public void confirm(CharSequence question, Runnable action) {
        confirm(question, "No", "Yes", action);
    }

    /** Asks a question, with your own words on the two buttons. */
    public void confirm(CharSequence question, String no, String yes, Runnable action) {
        ask(new Dialog(question.toString(), List.of(no, yes), Objects.requireNonNull(action, "action")));
    }

    private void ask(Dialog dialog) {
        onLoop(() -> {
            popup = null;
            navigator.push(dialog);
            idle.wake();
        });
    }

    /** Shows a text over the screen for 1.5 seconds, in place of any other pop-up. The screen keeps the keys. */
    public void popup(CharSequence text) {
        popUp(new Dialog(text.toString(), List.of(), () -> {}), POPUP_MILLIS);
    }

    /** Shows a widget over the screen for 1.5 seconds, in a box of two lines. */
    public void popup(Widget content) {
        popUp(Overlay.popup(Objects.requireNonNull(content, "content")), POPUP_MILLIS);
    }

    /** Shows a widget over the screen for a time, in a box of two lines. */
    public void popup(Widget content, Duration time) {
        popUp(Overlay.popup(Objects.requireNonNull(content, "content")), millis(time, 0));
    }

    private void popUp(Widget box, long millis) {
        onLoop(() -> {
            popup = box;
            popupUntil = display.millis() + millis;
        });
    }

    /** Keeps one line at the top of every screen, for a widget that is asked for in each frame. Null takes it away. */
    public void statusBar(@Nullable Supplier<? extends Widget> bar) {
        onLoop(() -> statusBar = bar);
    }

    /**
     * Blanks the panel and puts its backlight out when no key has been touched for this long. The press that wakes it does
     * nothing else. Zero, as at first, is never.
     */
    public void darkenAfter(Duration time) {
        darkenAfter(time, BLANK);
    }

    /** Puts the backlight out after this long, and shows a screen meanwhile, such as a clock. It gets no keys. */
    public void darkenAfter(Duration time, Screen meanwhile) {
        Objects.requireNonNull(meanwhile, "meanwhile");
        long millis = millis(time, 0);
        onLoop(() -> {
            whileDark = meanwhile;
            idle.limit(millis);
        });
    }

    /** Lights a dark panel and starts the idle time again, as a key would. */
    public void wake() {
        onLoop(idle::wake);
    }

    /** Runs work on the loop's thread before the next frame, and from then on at this interval of the display's clock. */
    public void every(Duration interval, Runnable work) {
        Objects.requireNonNull(work, "work");
        long period = millis(interval, 1);
        onLoop(() -> chores.repeat(display.millis(), period, work));
    }

    /** Runs work on the loop's thread before the next frame. This is how another thread changes what is shown. */
    @Override
    public void execute(Runnable work) {
        chores.add(Objects.requireNonNull(work, "work"));
    }

    /** Makes {@link #run} return after this frame. */
    public void stop() {
        onLoop(() -> stopped = true);
    }

    private void onLoop(Runnable work) {
        if (Thread.currentThread().equals(loop)) {
            work.run();
        } else {
            chores.add(work);
        }
    }

    /** A time in milliseconds, cut to about 70 years so that sums cannot overflow. */
    private static long millis(Duration time, int least) {
        long millis = time.compareTo(FOREVER) > 0 ? FOREVER.toMillis() : time.toMillis();
        if (millis < least) {
            throw new IllegalArgumentException("This time must be at least " + least + " ms, not " + millis + " ms");
        }
        return millis;
    }
}
