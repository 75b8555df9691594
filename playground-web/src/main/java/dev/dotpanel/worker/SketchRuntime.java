package dev.dotpanel.worker;

import dev.dotpanel.host.Host;
import java.util.Arrays;
import java.util.Random;
import java.util.TimeZone;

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

    /** Stands in for TeaVM's own search through every zone, which takes half a second. */
    public static TimeZone timeZone() {
        return TimeZone.getTimeZone(WorkerScope.timeZone());
    }

    /** {@link Random#nextInt(int)} as it is specified, so that a seed gives the numbers that it gives on a JVM. */
    public static int nextInt(Random random, int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive");
        }
        if (Integer.bitCount(bound) == 1) {
            return random.nextInt() >>> 1 >>> Integer.numberOfLeadingZeros(bound);
        }
        while (true) {
            int drawn = random.nextInt() >>> 1;
            int runStart = drawn - drawn % bound;
            // The last run of numbers is short, and would favour small results.
            if (runStart <= Integer.MAX_VALUE - (bound - 1)) {
                return drawn - runStart;
            }
        }
    }

    /** Checks the divisor of an integer division, which in JavaScript gives 0 where Java throws. */
    public static int divisor(int divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("/ by zero");
        }
        return divisor;
    }

    /** The same for a long. */
    public static long divisor(long divisor) {
        divisor(divisor == 0 ? 0 : 1);
        return divisor;
    }

    /** Checks the length of a new array. TeaVM checks no constant index into an array whose length it can see. */
    public static int length(int length) {
        if (length < 0) {
            throw new NegativeArraySizeException(String.valueOf(length));
        }
        return length;
    }

    /** Spells out {@code %n} in a format string, since TeaVM does not know it. */
    public static String format(String format) {
        var plain = new StringBuilder(format);
        for (int i = 0; i + 1 < plain.length(); i++) {
            if (plain.charAt(i) == '%' && plain.charAt(i + 1) == 'n') {
                plain.replace(i, i + 2, "\n");
            } else if (plain.charAt(i) == '%') {
                i++;
            }
        }
        return plain.toString();
    }

    /** Comes before a look at the keys, since a worker gets no message while its code runs. */
    public static void takeKeys() {
        if (WorkerScope.busy()) {
            WorkerScope.hold();
        }
    }

    /** Stands in for {@code System.exit}. */
    public static void exit(int status) {
        if (status != 0) {
            System.err.println("Exit status " + status);
        }
        WorkerScope.end();
        WorkerScope.hold();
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
