package dev.dotpanel.jdk.util;

import dev.dotpanel.jdk.Whole;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

@Whole
abstract class JdkTimerTask implements Runnable {
    @Nullable
    Future<?> future;

    boolean cancelled;

    public boolean cancel() {
        cancelled = true;
        return future != null && future.cancel(false);
    }
}
