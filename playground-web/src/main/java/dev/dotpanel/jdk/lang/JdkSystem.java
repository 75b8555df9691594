package dev.dotpanel.jdk.lang;

import dev.dotpanel.jdk.Surroundings;
import dev.dotpanel.jdk.Waiters;
import java.util.Map;
import java.util.ResourceBundle;

final class JdkSystem {
    private JdkSystem() {}

    public static void exit(int status) {
        if (status != 0) {
            System.err.println("Exit status " + status);
        }
        Surroundings.end();
        new Waiters().awaitUninterruptibly(() -> false);
    }

    public static Map<String, String> getenv() {
        return Map.of();
    }

    public static System.Logger getLogger(String name) {
        return new SystemLog(name);
    }

    interface Logger {
        default void log(System.Logger.Level level, String message, Object... values) {
            ((System.Logger) this).log(level, (ResourceBundle) null, message, values);
        }
    }
}
