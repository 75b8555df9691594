package dev.dotpanel.worker;

import dev.dotpanel.host.Host;
import dev.dotpanel.jdk.Surroundings;
import java.util.Arrays;

/** What the compiler makes a sketch call where a browser is not like a JVM. */
public final class SketchRuntime {
    private static Host host = new PageHost();

    private SketchRuntime() {}

    /** Stands in for {@code Hosts.current}: TeaVM's threads do not inherit thread-locals. */
    public static Host host() {
        return host;
    }

    /** Comes before the main method of a sketch that reads from its module. */
    public static void answerReads() {
        host = new ReadableHost();
    }

    /** Comes before a look at the keys, since a worker gets no message while its code runs. */
    public static void takeKeys() {
        if (WorkerScope.busy() && Surroundings.inThread()) {
            WorkerScope.hold();
        }
    }

    static void report(Throwable thrown) {
        var message = new StringBuilder(thrown.toString());
        Throwable cause = thrown.getCause();
        for (int depth = 0; cause != null && depth < 8; depth++, cause = cause.getCause()) {
            message.append("\nCaused by: ").append(cause);
        }
        StackTraceElement[] frames = thrown.getStackTrace();
        int[] lines = new int[frames.length];
        int count = 0;
        for (StackTraceElement frame : frames) {
            if (count == 0 || lines[count - 1] != frame.getLineNumber()) {
                lines[count++] = frame.getLineNumber();
            }
        }
        WorkerScope.fail(message.toString(), Arrays.copyOf(lines, count));
    }
}
