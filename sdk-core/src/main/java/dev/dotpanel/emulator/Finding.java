package dev.dotpanel.emulator;

import java.util.OptionalLong;

/** A rule that was broken, with all its repeats counted. Immutable. */
public final class Finding {
    static final long UNMEASURED = -1;

    private final Rule rule;
    private final long count;
    private final long firstNanos;
    private final long measured;
    private final long required;
    private final String detail;

    Finding(Rule rule, long count, long firstNanos, long measured, long required, String detail) {
        this.rule = rule;
        this.count = count;
        this.firstNanos = firstNanos;
        this.measured = measured;
        this.required = required;
        this.detail = detail;
    }

    /** The rule. */
    public Rule rule() {
        return rule;
    }

    /** How often it was broken. */
    public long count() {
        return count;
    }

    /** When it was first broken, on the emulator's clock. */
    public long firstNanos() {
        return firstNanos;
    }

    /** For a rule about time, what was measured on the worst occasion. */
    public OptionalLong measuredNanos() {
        return required == UNMEASURED ? OptionalLong.empty() : OptionalLong.of(measured);
    }

    /** For a rule about time, what was required on that occasion. */
    public OptionalLong requiredNanos() {
        return required == UNMEASURED ? OptionalLong.empty() : OptionalLong.of(required);
    }

    /** What happened, the measured and required times, and what to do. */
    public String message() {
        String times =
                required == UNMEASURED ? "" : ": " + time(measured) + " measured, " + time(required) + " required";
        return rule.problem() + (detail.isEmpty() ? "" : " (" + detail + ")") + times + ". " + rule.cure();
    }

    @Override
    public String toString() {
        String when = count == 1 ? "at " : count + " times from ";
        return rule.id() + ", " + when + time(firstNanos) + ": " + message();
    }

    private static String time(long nanos) {
        if (nanos < 10_000) {
            return nanos + " ns";
        }
        long unit = nanos < 1_000_000 ? 1000 : 1_000_000;
        long thousandths = nanos % unit * 1000 / unit;
        String fraction = "." + String.valueOf(1000 + thousandths).substring(1);
        while (fraction.endsWith("0") || fraction.endsWith(".")) {
            fraction = fraction.substring(0, fraction.length() - 1);
        }
        return nanos / unit + fraction + (unit == 1000 ? " µs" : " ms");
    }
}
