package dev.dotpanel.hardware;

import dev.dotpanel.bus.DeviceException;
import java.util.ArrayDeque;
import java.util.function.Supplier;

/** What one wiring holds: pins, a device, a thread. All are released, the latest first, even if one of them fails. */
final class Claims {
    private final ArrayDeque<Runnable> releases = new ArrayDeque<>();

    synchronized void add(Runnable release) {
        releases.push(release);
    }

    <T> T releasedOnFailure(Supplier<T> claiming) {
        try {
            return claiming.get();
        } catch (RuntimeException e) {
            releaseInto(e);
            throw e;
        }
    }

    void release() {
        var failure = new DeviceException("A pin or a device could not be released");
        releaseInto(failure);
        if (failure.getSuppressed().length > 0) {
            throw failure;
        }
    }

    private synchronized void releaseInto(RuntimeException failure) {
        while (!releases.isEmpty()) {
            try {
                releases.pop().run();
            } catch (RuntimeException e) {
                failure.addSuppressed(e);
            }
        }
    }
}
