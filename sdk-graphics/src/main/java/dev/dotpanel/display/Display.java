package dev.dotpanel.display;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.driver.Driver;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.host.Hosts;
import dev.dotpanel.input.Keys;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.plan.Opening;
import dev.dotpanel.plan.Planner;
import dev.dotpanel.ui.Widget;
import java.time.Duration;

/**
 * An open module, with its keys and its clock. Any thread may use it, and frames never mix.
 *
 * <p>If the bus fails, the call that was using it throws {@link DeviceException}, and the next frame repairs the module.
 * The clock comes from the wiring, so in a test on an emulator no real time passes.
 */
public abstract sealed class Display implements AutoCloseable permits GraphicDisplay, TextDisplay {
    private enum State {
        IDLE,
        DRAWING,
        CLOSED
    }

    final Object lock = new Object();
    final Mistakes mistakes = new Mistakes();

    private final Driver driver;
    private final Wiring wiring;
    private final Pacer pacer;
    private final Sender sender;
    private State state = State.IDLE;
    private boolean on = true;

    Display(Driver driver, Wiring wiring, Planner planner, Opening opening) {
        this.driver = driver;
        this.wiring = wiring;
        pacer = new Pacer(wiring.port());
        sender = new Sender(driver, planner, wiring, opening);
        wiring.keys().useClock(pacer);
    }

    /** Opens a character or graphic module by its {@linkplain Modules#named name}, as {@link #open(LcdModule)} does. */
    public static Display open(String module) {
        return open(Modules.named(module));
    }

    /** Opens and clears a character or graphic module, on the {@linkplain #connect default wiring}. */
    public static Display open(LcdModule module) {
        return open(module, connect(module));
    }

    /** Opens and clears a character or graphic module on this wiring. */
    public static Display open(LcdModule module, Wiring wiring) {
        return Family.choose(
                module, text -> TextDisplay.open(text, wiring), graphic -> GraphicDisplay.open(graphic, wiring));
    }

    /** Opens an emulated character or graphic module, as a test does. */
    public static Display open(Emulator emulator) {
        return open(emulator.module(), emulator.wiring());
    }

    /**
     * Opens a module as {@link #openWithoutClearing(LcdModule, Wiring, int...)} does, on the
     * {@linkplain #connect default wiring}.
     */
    public static Display openWithoutClearing(LcdModule module, int... rows) {
        return openWithoutClearing(module, connect(module), rows);
    }

    /**
     * Opens a module and leaves its picture and backlight as they are, so that a restart does not flash. The first frame
     * replaces the picture.
     *
     * @param rows the only rows that frames may change, counted from 0, so that other programs can use the others; give
     *     none to use the whole screen. A row of a graphic module is eight dots high
     */
    public static Display openWithoutClearing(LcdModule module, Wiring wiring, int... rows) {
        return Family.choose(
                module,
                text -> TextDisplay.openWithoutClearing(text, wiring, rows),
                graphic -> GraphicDisplay.openWithoutClearing(graphic, wiring, rows));
    }

    /**
     * The default wiring, which {@code open(module)} uses. Call this to work with a driver or the pins yourself. In the
     * playground or a test, it leads to the emulator there. Otherwise it leads to the connection named by the system
     * property {@code dotpanel.connect} or the variable {@code DOTPANEL_CONNECT}, or to a preview if neither is set. A
     * second display that is open at the same time takes {@code dotpanel.connect2} or {@code DOTPANEL_CONNECT2}, and so
     * on.
     */
    public static Wiring connect(LcdModule module) {
        return Hosts.current().connect(module);
    }

    /** The module that is open. */
    public abstract LcdModule module();

    /** Shows one frame in which a widget fills the screen, or the rows that the display was opened for. */
    public final void draw(Widget widget) {
        drawWidget(widget);
    }

    /** The keys that go with the module. */
    public final Keys keys() {
        return wiring.keys();
    }

    /** Milliseconds since opening. Use this clock for animation, so that the program runs the same everywhere. */
    public final long millis() {
        return pacer.getAsLong();
    }

    /**
     * Waits until the next frame is due, so that {@code while (display.nextFrame(30))} runs 30 times a second. The
     * first call returns at once, and missed frames are skipped. Each thread has its own rate.
     *
     * @return false if the program should end: the display or its preview was closed, the thread was interrupted, or the
     *     process got Ctrl+C or SIGTERM. It then has two seconds to draw a last picture
     */
    public final boolean nextFrame(double framesPerSecond) {
        if (!(framesPerSecond > 0)) {
            throw new IllegalArgumentException("A frame rate must be above 0, not " + framesPerSecond);
        }
        return afterPause(pacer.nextFrame(Math.min(Math.round(1e9 / framesPerSecond), Pacer.FOREVER)));
    }

    /**
     * Pauses on the display's clock. Other threads can draw meanwhile.
     *
     * @return false if the program should end, as for {@link #nextFrame}
     */
    public final boolean sleep(long millis) {
        if (millis < 0) {
            throw new IllegalArgumentException("A pause cannot be negative: " + millis + " ms");
        }
        return afterPause(pacer.sleep(Math.min(millis, Pacer.FOREVER / Pacer.MILLISECOND) * Pacer.MILLISECOND));
    }

    private boolean afterPause(boolean goesOn) {
        if (goesOn) {
            repairIfDue();
        }
        return goesOn;
    }

    /** Switches the backlight, if the wiring has a pin for it. It is on after {@code open}. */
    public final void backlight(Backlight state) {
        synchronized (lock) {
            if (isOpen()) {
                sender.backlight(state);
            }
        }
    }

    /** The state that the backlight was last given, or was found in. */
    public final Backlight backlight() {
        synchronized (lock) {
            return driver.backlight();
        }
    }

    /**
     * Makes the screen blank until {@link #switchOn}. Frames are still sent, but not shown. The backlight stays as it
     * is.
     */
    public final void switchOff() {
        switchTo(false);
    }

    /** Shows the latest frame again after {@link #switchOff}. */
    public final void switchOn() {
        switchTo(true);
    }

    private void switchTo(boolean next) {
        synchronized (lock) {
            if (isOpen() && on != next) {
                on = next;
                sender.switchTo(next);
            }
        }
    }

    /** Whether the display is on, as it is after opening. */
    public final boolean isOn() {
        synchronized (lock) {
            return on;
        }
    }

    /**
     * Restores the mode, the custom characters and the picture after noise or a loss of power. A module that is working
     * does not go blank. It takes 50 ms more than a whole frame, in case power has only just come back.
     */
    public final void repair() {
        synchronized (lock) {
            if (isIdle()) {
                sender.repair();
            }
        }
    }

    /**
     * Repairs the module at this interval from now on, whether or not the program draws; zero stops that. These repairs
     * skip the wait for power. If one fails, the next frame tries again and reports it.
     */
    public final void repairEvery(Duration interval) {
        if (interval.isNegative()) {
            throw new IllegalArgumentException("The interval between repairs cannot be negative");
        }
        long period = interval.compareTo(Duration.ofNanos(Pacer.FOREVER)) < 0 ? interval.toNanos() : Pacer.FOREVER;
        synchronized (lock) {
            if (isOpen()) {
                sender.timer.start(period, this::repairIfDue);
            }
        }
    }

    private void repairIfDue() {
        synchronized (lock) {
            try {
                if (state == State.IDLE && sender.timer.isDue()) {
                    sender.sendFrame();
                }
            } catch (DeviceException e) {
                // The module is now marked as damaged, so the next frame tries again and reports it.
            }
        }
    }

    /**
     * Reads the module's RAM back, and tells whether it holds the last frame. If it does not, the next frame repairs it.
     * A start line, a display shift and whether a character module is switched on cannot be read.
     *
     * @throws IllegalStateException unless the wiring {@linkplain Wiring#withReads allows reads}
     */
    public final boolean verify() {
        synchronized (lock) {
            if (!isIdle()) {
                return false;
            } else if (!wiring.reads()) {
                throw new IllegalStateException("Verifying reads the module, and this wiring only writes. If the"
                        + " module's outputs are safe for the host's pins, open it with withReads().");
            }
            return sender.verify(this::ramMatches);
        }
    }

    /** What the latest frame or repair sent. */
    public final Plan lastPlan() {
        synchronized (lock) {
            return sender.lastPlan();
        }
    }

    /**
     * Releases the port and ends every frame loop at once; what such a loop still draws is dropped. The module keeps its
     * picture. While the process is being stopped the port stays open, so that a shutdown hook can still draw.
     */
    @Override
    public final void close() {
        pacer.close();
        synchronized (lock) {
            if (state == State.CLOSED) {
                return;
            }
            mistakes.betweenFrames(this);
            sender.timer.stop();
            try {
                sender.handOver();
            } catch (DeviceException e) {
                // The last frame was sent, and only the next program loses by this. Closing must go on.
            }
            if (Hosts.isExiting()) {
                return;
            }
            state = State.CLOSED;
        }
        driver.close();
    }

    abstract void drawWidget(Widget widget);

    abstract boolean ramMatches();

    /** A number that changes when the canvas or screen of the frames is drawn on. */
    abstract int fingerprint();

    /** Comes before the application's drawing code, with the lock held. Returns false if the frame is to be dropped. */
    final boolean beginDrawing() {
        if (!isIdle()) {
            return false;
        }
        mistakes.betweenFrames(this);
        state = State.DRAWING;
        return true;
    }

    /** Comes after that code, which may have closed the display. */
    final void endDrawing() {
        mistakes.afterFrame(this);
        state = state == State.DRAWING ? State.IDLE : state;
    }

    /** Sends the frame that the planner has just accepted, with the lock held. */
    final void send() {
        if (isOpen()) {
            sender.sendFrame();
        }
    }

    /** As {@link #isOpen}, for what cannot be done in the middle of a frame. */
    final boolean isIdle() {
        if (state == State.DRAWING) {
            throw new IllegalStateException("This cannot be done from inside the drawing of a frame");
        }
        return isOpen();
    }

    /** Using a closed display is a mistake and throws, except in a loop that could not know: that gets false. */
    private boolean isOpen() {
        if (state == State.CLOSED && !pacer.isWindingUp()) {
            throw new IllegalStateException("The display of " + module() + " is closed");
        }
        return state != State.CLOSED;
    }
}
