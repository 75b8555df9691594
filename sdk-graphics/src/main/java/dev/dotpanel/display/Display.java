package dev.dotpanel.display;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.Port;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.driver.Driver;
import dev.dotpanel.host.Hosts;
import dev.dotpanel.input.Keys;
import dev.dotpanel.instruction.Hex;
import dev.dotpanel.plan.Program;
import java.time.Duration;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * An open module, with its keys and its clock. Safe to use from any thread: frames are atomic.
 *
 * <p>If the bus fails, the call that was using it throws {@link DeviceException}, and the next frame repairs the module.
 * The clock is the port's, so in a test on an emulator no real time passes.
 */
public abstract sealed class Display implements AutoCloseable permits GraphicDisplay, TextDisplay {
    private static final long MILLISECOND = 1_000_000;

    /** About 70 years: longer waits are cut to this, so that times cannot overflow. */
    private static final long FOREVER = Long.MAX_VALUE / 4;

    final Object lock = new Object();

    private final Driver driver;
    private final Wiring wiring;
    private final Port clock;
    private final long openedAt;
    private final Runnable frame = this::sendFrame;

    private boolean drawing;
    private boolean closed;
    private boolean damaged;
    private boolean refreshDue;
    private boolean paced;
    private long frameDueAt;
    private long repairPeriod;
    private long repairedAt;
    private @Nullable Thread repairer;

    private @Nullable Program sent;
    private int sentWrites;
    private long sentNanos;

    Display(Driver driver, Wiring wiring) {
        this.driver = driver;
        this.wiring = wiring;
        clock = wiring.port();
        openedAt = clock.nanos();
    }

    /**
     * The wiring that {@code open(module)} would use, for a program that works with a driver or the pins itself. It leads
     * to the playground's panel or a test's; else to the connection named by the system property {@code dotpanel.connect}
     * or the variable {@code DOTPANEL_CONNECT}; else to a preview.
     */
    public static Wiring connect(LcdModule module) {
        return Hosts.current().connect(module);
    }

    /** The module that is open. */
    public abstract LcdModule module();

    /** The keys that go with the module. */
    public final Keys keys() {
        return wiring.keys();
    }

    /** Milliseconds since opening. Animate by this, and a program runs the same everywhere. */
    public final long millis() {
        synchronized (lock) {
            return (clock.nanos() - openedAt) / MILLISECOND;
        }
    }

    /**
     * Waits until the next frame is due, so that {@code while (display.nextFrame(30))} holds a rate. The first call
     * returns at once, and frames that were missed are not made up.
     *
     * @return false if the program should end: the display or its preview was closed, or the thread interrupted
     */
    public final boolean nextFrame(double framesPerSecond) {
        if (!(framesPerSecond > 0)) {
            throw new IllegalArgumentException("A frame rate must be above 0, not " + framesPerSecond);
        }
        long period = Math.min(Math.round(1e9 / framesPerSecond), FOREVER);
        long due;
        synchronized (lock) {
            if (closed) {
                return false;
            }
            long now = clock.nanos();
            boolean onTime = paced && now - frameDueAt < 2 * period;
            frameDueAt = onTime ? frameDueAt + period : now;
            paced = true;
            due = frameDueAt;
        }
        return idleUntil(due);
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
        long until;
        synchronized (lock) {
            if (closed) {
                return false;
            }
            until = clock.nanos() + Math.min(millis, FOREVER / MILLISECOND) * MILLISECOND;
        }
        return idleUntil(until);
    }

    private boolean idleUntil(long nanos) {
        return clock.idleUntil(nanos) && repairIfDue();
    }

    /** Switches the backlight, if the wiring has a pin for it. It is on after opening. */
    public final void backlight(Backlight state) {
        synchronized (lock) {
            checkOpen();
            boolean wasDamaged = damaged;
            damaged = true;
            driver.backlight(state);
            damaged = wasDamaged;
        }
    }

    /**
     * Puts mode, glyphs and picture right, whatever noise or a loss of power has done to them, without blanking a module
     * that is healthy. It takes 50 ms more than a whole frame, in case power has only just come back.
     */
    public final void repair() {
        synchronized (lock) {
            checkIdle();
            damaged = true;
            send();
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
        synchronized (lock) {
            checkOpen();
            stopRepairer();
            repairPeriod = interval.compareTo(Duration.ofNanos(FOREVER)) < 0 ? interval.toNanos() : FOREVER;
            repairedAt = clock.nanos();
            if (repairPeriod > 0) {
                long pause = Math.max(1, repairPeriod / MILLISECOND / 4);
                var thread = new Thread(() -> keepRepairing(pause), "dotpanel-repair");
                thread.setDaemon(true);
                thread.start();
                repairer = thread;
            }
        }
    }

    private void keepRepairing(long pauseMillis) {
        try {
            do {
                Thread.sleep(pauseMillis);
            } while (repairIfDue());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private void stopRepairer() {
        if (repairer != null) {
            repairer.interrupt();
            repairer = null;
        }
    }

    /** Returns whether the display is still open. */
    private boolean repairIfDue() {
        synchronized (lock) {
            if (!closed && !drawing && isRepairDue()) {
                try {
                    send();
                } catch (DeviceException e) {
                    damaged = true;
                }
            }
            return !closed;
        }
    }

    private boolean isRepairDue() {
        return repairPeriod > 0 && clock.nanos() - repairedAt >= repairPeriod;
    }

    /**
     * Reads the module's RAM back, and tells whether it holds the last frame. If it does not, the next frame repairs it.
     * A start line, a display shift and a character module's on switch cannot be read.
     *
     * @throws IllegalStateException unless the wiring {@linkplain Wiring#withReads allows reads}
     */
    public final boolean verify() {
        synchronized (lock) {
            checkIdle();
            if (!wiring.reads()) {
                throw new IllegalStateException("Verifying reads the module, and this wiring only writes. If the"
                        + " module's outputs are safe for the host's pins, open it with withReads().");
            }
            if (damaged) {
                return false;
            }
            damaged = true;
            driver.batch(() -> damaged = !ramMatches());
            return !damaged;
        }
    }

    /** What the latest frame or repair sent. */
    public final Plan lastPlan() {
        synchronized (lock) {
            int[] dirtyPages = new int[module().controllers()];
            for (int controller = 0; controller < dirtyPages.length; controller++) {
                dirtyPages[controller] = dirtyPages(controller);
            }
            var steps = new ArrayList<String>();
            for (int i = 0; sent != null && i < sent.length(); i++) {
                String step = sent.isData(i) ? "Write " + Hex.of(sent.value(i)) : describe(sent.value(i));
                steps.add(dirtyPages.length == 1 ? step : names(sent.controllers(i)) + ": " + step);
            }
            return new Plan(sentWrites, sentNanos, dirtyPages, steps);
        }
    }

    private static String names(int controllers) {
        var names = new StringBuilder();
        for (int controller = 0; controllers >> controller != 0; controller++) {
            if ((controllers >> controller & 1) != 0) {
                names.append(names.length() == 0 ? "chip " : "+").append(controller + 1);
            }
        }
        return names.toString();
    }

    /** Releases the port and ends any frame loop. The module keeps its picture. */
    @Override
    public final void close() {
        synchronized (lock) {
            if (closed) {
                return;
            }
            closed = true;
            stopRepairer();
        }
        driver.close();
    }

    /** Plans the frame last drawn. */
    abstract Program plan();

    abstract void forget();

    abstract boolean ramMatches();

    abstract int dirtyPages(int controller);

    abstract String describe(int instruction);

    /** Brackets the application's drawing code, with the lock held. */
    final void beginDrawing() {
        checkIdle();
        drawing = true;
    }

    final void endDrawing() {
        drawing = false;
    }

    /** Sends the frame last drawn, with the lock held. The module counts as damaged until that has worked. */
    final void send() {
        checkOpen();
        long startedAt = clock.nanos();
        long writesBefore = driver.writes();
        refreshDue = isRepairDue();
        boolean worked = false;
        try {
            driver.batch(frame);
            worked = true;
        } finally {
            damaged = !worked;
            sentWrites = (int) (driver.writes() - writesBefore);
            sentNanos = sentWrites == 0 ? 0 : clock.nanos() - startedAt;
        }
    }

    private void sendFrame() {
        if (damaged || refreshDue) {
            repairedAt = clock.nanos();
            if (damaged) {
                driver.awaitPowerOn();
            }
            driver.resynchronize();
            forget();
        }
        sent = plan();
        run(sent);
    }

    private void run(Program program) {
        for (int i = 0; i < program.length(); i++) {
            driver.selectMask(program.controllers(i));
            if (program.isData(i)) {
                driver.write(program.value(i));
            } else {
                driver.instruction(program.value(i));
            }
        }
    }

    final void checkIdle() {
        checkOpen();
        if (drawing) {
            throw new IllegalStateException("This cannot be done from inside the drawing of a frame");
        }
    }

    private void checkOpen() {
        if (closed) {
            throw new IllegalStateException("The display of " + module() + " is closed");
        }
    }
}
