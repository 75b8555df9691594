package dev.dotpanel.driver;

import dev.dotpanel.bus.DeviceException;

/** When each of a driver's controllers will take its next byte: after the worst case, or when its busy flag says so. */
final class BusyTimes {
    private static final long POLL_INTERVAL_NANOS = 2_000;
    private static final long POLL_DEADLINE_NANOS = 25_000_000;
    private static final int BUSY = 0x80;

    /** Off while the interface width is unknown, when the busy flag cannot be read. */
    boolean polling;

    private final Driver driver;
    private final Strobe strobe;
    private final long[] readyAt;
    private final long[] busyNanos;

    /** The controllers that have been written to since their flag was last seen clear. */
    private int unconfirmed;

    BusyTimes(Driver driver, Strobe strobe, int controllers) {
        this.driver = driver;
        this.strobe = strobe;
        readyAt = new long[controllers];
        busyNanos = new long[controllers];
    }

    /** These controllers are busy from now on, for this long at most. */
    void mark(int controllers, long nanos) {
        for (int controller = 0; controller < readyAt.length; controller++) {
            if ((controllers >> controller & 1) != 0) {
                readyAt[controller] = strobe.nanos() + nanos;
                busyNanos[controller] = nanos;
            }
        }
        unconfirmed |= controllers;
    }

    /** When a controller should be ready, without asking it. */
    long readyAt(int controller) {
        return readyAt[controller];
    }

    /** Polls these controllers if that is on, and returns the time from which all of them are ready. */
    long await(int controllers) {
        long ready = strobe.nanos();
        for (int controller = 0; controller < readyAt.length; controller++) {
            if ((controllers >> controller & 1) != 0) {
                if (polling && (unconfirmed >> controller & 1) != 0) {
                    poll(controller);
                }
                ready = Strobe.later(ready, readyAt[controller]);
            }
        }
        return ready;
    }

    private void poll(int controller) {
        long deadline = strobe.nanos() + Math.max(POLL_DEADLINE_NANOS, 4 * busyNanos[controller]);
        // The clock is read before the flag, so that a host that was descheduled is not taken for a stuck module.
        for (long now = strobe.nanos(); (driver.receive(controller, 0, now) & BUSY) != 0; ) {
            if (now - deadline > 0) {
                throw new DeviceException("The busy flag of " + driver.module() + " never cleared. Most likely RW is"
                        + " tied to ground, D7 is loose, a level shifter works one way only, or the module has no"
                        + " power. A wiring that does not poll needs none of those.");
            }
            now = strobe.nanos() + POLL_INTERVAL_NANOS;
        }
        readyAt[controller] = strobe.nanos() + driver.settleNanos();
        unconfirmed &= ~(1 << controller);
    }
}
