package dev.dotpanel.jdk.util.concurrent.locks;

import dev.dotpanel.jdk.Surroundings;
import dev.dotpanel.jdk.Waiters;
import dev.dotpanel.jdk.lang.JdkThread;
import org.jspecify.annotations.Nullable;

public final class JdkLockSupport {
    private JdkLockSupport() {}

    public static void park() {
        JdkThread.park(Waiters.NEVER);
    }

    public static void park(Object unused) {
        park();
    }

    public static void parkNanos(long nanos) {
        if (nanos > 0) {
            JdkThread.park(Surroundings.now() + (double) nanos);
        }
    }

    public static void parkNanos(Object unused, long nanos) {
        parkNanos(nanos);
    }

    public static void unpark(@Nullable JdkThread thread) {
        if (thread != null) {
            thread.unpark();
        }
    }
}
