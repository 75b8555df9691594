package dev.dotpanel.worker;

import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.PinPort;

/** The wires of the panel on the page. The page's emulator gets every level with its time. */
class PagePort implements PinPort {
    private static final int READING = Pin.RW.mask();

    /** The data wires are pulled up while nothing drives them. */
    private static final int RELEASED = 0xFF;

    private final double poweredOn = WorkerScope.nanos();
    private boolean shown = true;

    /** Another panel has taken this one's place on the page. */
    void hide() {
        shown = false;
    }

    @Override
    public void write(int levels) {
        if (shown && WorkerScope.write((levels & READING) == 0 ? levels : levels | RELEASED)) {
            WorkerScope.hold();
        }
    }

    @Override
    public int read() {
        throw new IllegalStateException("this sketch was compiled without the means to read from the panel");
    }

    @Override
    public long nanos() {
        return (long) (WorkerScope.nanos() - poweredOn);
    }

    @Override
    public void waitUntil(long nanos) {
        WorkerScope.waitUntil(poweredOn + (double) nanos);
    }

    @Override
    public boolean idleUntil(long nanos) {
        if (!Thread.currentThread().isInterrupted()) {
            WorkerScope.idleUntil(poweredOn + (double) nanos);
        }
        return !Thread.currentThread().isInterrupted();
    }

    @Override
    public void flush() {
        if (shown) {
            WorkerScope.flush();
            WorkerScope.hold();
        }
    }
}
