package dev.dotpanel.jdk.util.logging;

import dev.dotpanel.jdk.Surroundings;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.ConsoleHandler;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.jspecify.annotations.Nullable;

/** Logs as a JVM with no configuration does: INFO and above, to standard error. */
final class JdkLogger {
    @Nullable
    String name;

    @Nullable
    JdkLogger parent;

    private @Nullable Level level;
    private @Nullable List<Handler> handlers;
    private boolean keptFromParent;

    private JdkLogger() {}

    public @Nullable Level getLevel() {
        return level == null && "".equals(name) ? Level.INFO : level;
    }

    public void setLevel(@Nullable Level level) {
        this.level = level;
    }

    public boolean isLoggable(Level wanted) {
        if (level == null && parent != null) {
            return parent.isLoggable(wanted);
        }
        Level least = level == null ? Level.INFO : level;
        return wanted.intValue() >= least.intValue() && !least.equals(Level.OFF);
    }

    public void log(LogRecord entry) {
        if (!isLoggable(entry.getLevel())) {
            return;
        }
        entry.setLoggerName(name);
        StackTraceElement caller = Surroundings.caller();
        if (entry.getSourceClassName() == null && caller != null) {
            entry.setSourceClassName(caller.getClassName());
            entry.setSourceMethodName(caller.getMethodName());
        }
        for (JdkLogger logger = this; logger != null; logger = logger.keptFromParent ? null : logger.parent) {
            logger.handlers().forEach(handler -> handler.publish(entry));
        }
    }

    private List<Handler> handlers() {
        if (handlers == null) {
            handlers = new ArrayList<>();
            if (parent == null) {
                handlers.add(new ConsoleHandler());
            }
        }
        return handlers;
    }

    public void addHandler(Handler handler) {
        handlers().add(handler);
    }

    public void removeHandler(Handler handler) {
        handlers().remove(handler);
    }

    public Handler[] getHandlers() {
        return handlers().toArray(new Handler[0]);
    }

    public void setUseParentHandlers(boolean use) {
        keptFromParent = !use;
    }
}
