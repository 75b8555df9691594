package dev.dotpanel.jdk.util.logging;

import java.util.logging.Formatter;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.jspecify.annotations.Nullable;

abstract class JdkHandler {
    private Level level = Level.ALL;
    private @Nullable Formatter formatter;

    public abstract void publish(LogRecord entry);

    public abstract void flush();

    public abstract void close();

    public Level getLevel() {
        return level;
    }

    public void setLevel(Level level) {
        this.level = level;
    }

    public @Nullable Formatter getFormatter() {
        return formatter;
    }

    public void setFormatter(Formatter formatter) {
        this.formatter = formatter;
    }

    public boolean isLoggable(LogRecord entry) {
        return entry.getLevel().intValue() >= level.intValue() && !level.equals(Level.OFF);
    }
}
