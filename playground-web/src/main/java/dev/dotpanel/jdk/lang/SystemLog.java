package dev.dotpanel.jdk.lang;

import java.util.List;
import java.util.ResourceBundle;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** What System.getLogger gives: a front for java.util.logging, as on a JVM. */
@SuppressWarnings("EnumOrdinal") // The levels are listed in the same order.
record SystemLog(String getName) implements System.Logger {
    private static final List<java.util.logging.Level> LEVELS = List.of(
            java.util.logging.Level.ALL,
            java.util.logging.Level.FINER,
            java.util.logging.Level.FINE,
            java.util.logging.Level.INFO,
            java.util.logging.Level.WARNING,
            java.util.logging.Level.SEVERE,
            java.util.logging.Level.OFF);

    @Override
    public boolean isLoggable(System.Logger.Level level) {
        return Logger.getLogger(getName).isLoggable(LEVELS.get(level.ordinal()));
    }

    @Override
    public void log(System.Logger.Level level, @Nullable ResourceBundle bundle, String message, Throwable thrown) {
        Logger.getLogger(getName).log(LEVELS.get(level.ordinal()), message, thrown);
    }

    @Override
    public void log(System.Logger.Level level, @Nullable ResourceBundle bundle, String message, Object... values) {
        Logger.getLogger(getName).log(LEVELS.get(level.ordinal()), message, values);
    }
}
