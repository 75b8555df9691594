package dev.dotpanel.worker;

import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.PinPort;
import dev.dotpanel.input.Keys;
import dev.dotpanel.jdk.Surroundings;
import dev.dotpanel.jdk.lang.JdkThread;

/** The wires of a panel on the page. The page's emulator gets every level with its time. */
class PagePort implements PinPort {
    private static final int READING = Pin.RW.mask();

    /** The data wires are pulled up while nothing drives them. */
    private static final int RELEASED = 0xFF;

    private final double poweredOn = Surroundings.now();
    private final Keys keys = new Keys();
    private final int place;
    private double lastUsed = poweredOn;
    private boolean shown = true;

    PagePort(int place) {
        this.place = place;
    }

    Keys keys() {
        return keys;
    }

    /** When it last finished a frame, by the worker's clock. */
    double lastUsed() {
        return lastUsed;
    }

    /** Another panel has taken this one's place on the page. */
    void hide() {
        shown = false;
    }

    @Override
    public void write(int levels) {
        if (shown && WorkerScope.write(place, (levels & READING) == 0 ? levels : levels | RELEASED)) {
            WorkerScope.hold();
        }
    }

    @Override
    public int read() {
        throw new IllegalStateException("this sketch was compiled without support for reading from the panel");
    }

    @Override
    public long nanos() {
        return (long) (Surroundings.now() - poweredOn);
    }

    @Override
    public void waitUntil(long nanos) {
        WorkerScope.waitUntil(poweredOn + (double) nanos);
    }

    @Override
    public boolean idleUntil(long nanos) {
        return JdkThread.sleepUntil(poweredOn + (double) nanos);
    }

    @Override
    public void flush() {
        if (shown) {
            lastUsed = Surroundings.now();
            WorkerScope.flush(place);
            WorkerScope.hold();
        }
    }
}
