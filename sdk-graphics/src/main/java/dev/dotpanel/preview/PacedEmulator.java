package dev.dotpanel.preview;

import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.PinPort;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Glass;
import dev.dotpanel.host.Host;
import dev.dotpanel.input.Keys;
import dev.dotpanel.render.CellText;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * An emulator that keeps to the real clock, and may be watched from other threads. The waits of the bus are not slept
 * one by one: they add up, and the application is held back when it gets ahead.
 */
final class PacedEmulator implements PinPort {
    /** Hears what the application does with the port, on the application's thread. */
    interface Listener {
        void frameEnded();

        void closed();
    }

    private static final long MOST_AHEAD = 10_000_000;

    /** A frame that is being written is not shown half done, unless it takes longer than this. */
    private static final long LONGEST_FRAME = 60_000_000;

    /** How long an application that was told to stop may go on drawing, to say goodbye. */
    private static final long GRACE = 1_000_000_000;

    private final Emulator emulator;
    private final PinPort pins;
    private final Keys keys = new Keys();
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final Listener listener;
    private final long origin = System.nanoTime();
    private final long deadline;
    private volatile long stopsAt;
    private long frameBegan = -1;
    private Glass glass;
    private boolean pictured;

    PacedEmulator(LcdModule module, double seconds, Listener listener) {
        this.listener = listener;
        emulator = Emulator.of(module);
        pins = emulator.pins();
        glass = emulator.glass();
        deadline = (long) (seconds * 1e9);
        stopsAt = deadline;
    }

    Wiring wiring() {
        return Host.wiring(module(), this, keys);
    }

    LcdModule module() {
        return emulator.module();
    }

    Keys keys() {
        return keys;
    }

    synchronized Glass glass() {
        long now = nanos();
        if (frameBegan < 0 || now - frameBegan > LONGEST_FRAME) {
            glass = emulator.glass();
        }
        return glass;
    }

    /** Whether the module is past the blank and the boxes that it shows while it starts. */
    synchronized boolean hasPicture() {
        pictured = pictured || glass().toString().contains("#");
        return pictured;
    }

    /** The rows of a character module; none for a graphic one. */
    synchronized List<String> text() {
        return emulator instanceof CharacterEmulator characters ? new CellText(characters).rows() : List.of();
    }

    synchronized List<Finding> findings() {
        return emulator.findings();
    }

    /** Tells the application to stop, the next time it pauses. */
    void stop() {
        stopsAt = Math.min(stopsAt, elapsed());
        stopped.countDown();
    }

    boolean isStopped() {
        return elapsed() >= stopsAt;
    }

    boolean isOutOfTime() {
        return elapsed() >= deadline;
    }

    private synchronized void endFrame() {
        frameBegan = -1;
    }

    private long elapsed() {
        return System.nanoTime() - origin;
    }

    @Override
    public synchronized long nanos() {
        emulator.advanceTo(elapsed());
        return emulator.nanos();
    }

    @Override
    public synchronized void write(int levels) {
        long now = nanos();
        frameBegan = frameBegan < 0 ? now : frameBegan;
        pins.write(levels);
    }

    @Override
    public synchronized int read() {
        emulator.advanceTo(elapsed());
        return pins.read();
    }

    @Override
    public void waitUntil(long nanos) {
        synchronized (this) {
            emulator.advanceTo(nanos);
        }
        if (nanos - elapsed() > MOST_AHEAD) {
            PinPort.super.waitUntil(origin + nanos);
        }
    }

    @Override
    public boolean idleUntil(long nanos) {
        try {
            if (stopped.await(Math.min(nanos, stopsAt) - elapsed(), TimeUnit.NANOSECONDS)) {
                return false;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return !isStopped() && !Thread.currentThread().isInterrupted();
    }

    @Override
    public void flush() {
        endFrame();
        listener.frameEnded();
        // An application that never asks whether to go on would otherwise run for ever with nothing to be seen.
        if (elapsed() - GRACE > stopsAt) {
            throw new DeviceException("The preview was closed");
        }
    }

    @Override
    public void close() {
        endFrame();
        listener.closed();
    }
}
