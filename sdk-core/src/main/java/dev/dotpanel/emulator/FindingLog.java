package dev.dotpanel.emulator;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Counts broken rules, without allocating for a repeat. */
final class FindingLog {
    private static final class Tally {
        final String detail;
        long count;
        long firstNanos = Long.MAX_VALUE;
        long measured;
        long required;

        Tally(String detail) {
            this.detail = detail;
        }

        void add(long times, long now, long time, long minimum) {
            if (count == 0 || Math.abs(minimum - time) > Math.abs(required - measured)) {
                measured = time;
                required = minimum;
            }
            count += times;
            firstNanos = Math.min(now, firstNanos);
        }
    }

    private final Map<Rule, Tally> tallies = new EnumMap<>(Rule.class);

    /** Two edges in a sampled capture may really be up to this much further apart than they seem. */
    long samplePeriod = 1;

    /** Behind an expander, wires that seem to change together really do, however the I2C bus was sampled. */
    boolean zeroIsExact;

    boolean strict;

    /** Set while judging a pulse that is no driver's doing. */
    boolean muted;

    /** Whether the time is below the minimum for certain. */
    boolean isShort(long time, long minimum) {
        return time + samplePeriod <= minimum || (zeroIsExact && time == 0 && minimum > 0);
    }

    /** Reports the rule if the time is below the minimum for certain. */
    void require(Rule rule, long now, long time, long minimum) {
        if (isShort(time, minimum)) {
            add(rule, now, time, minimum, "");
        }
    }

    /** Whether the next report of this rule will be its first, whose detail is kept. */
    boolean wantsDetail(Rule rule) {
        return !tallies.containsKey(rule);
    }

    void add(Rule rule, long now, String detail) {
        add(rule, now, 0, Finding.UNMEASURED, detail);
    }

    void add(Rule rule, long now, long time, long minimum, String detail) {
        if (muted) {
            return;
        }
        Tally tally = tallies.get(rule);
        if (tally == null) {
            tally = new Tally(detail);
            tallies.put(rule, tally);
        }
        tally.add(1, now, time, minimum);
        if (strict) {
            throw new IllegalStateException(new Finding(rule, 1, now, time, minimum, detail).toString());
        }
    }

    /** Counts more occasions of a rule that has been reported. */
    void repeat(Rule rule, long times) {
        Objects.requireNonNull(tallies.get(rule)).count += times;
    }

    /** A log with the same counts, to which findings about the present state can be added without keeping them. */
    FindingLog copy() {
        var copy = new FindingLog();
        tallies.forEach((rule, tally) -> {
            var same = new Tally(tally.detail);
            same.add(tally.count, tally.firstNanos, tally.measured, tally.required);
            copy.tallies.put(rule, same);
        });
        return copy;
    }

    List<Finding> findings() {
        var findings = new ArrayList<Finding>();
        tallies.forEach((rule, tally) -> findings.add(
                new Finding(rule, tally.count, tally.firstNanos, tally.measured, tally.required, tally.detail)));
        findings.sort((a, b) -> Long.compare(rank(a), rank(b)));
        return List.copyOf(findings);
    }

    /** A display has been off since power-on, but the cause is usually one of the other findings. */
    private static long rank(Finding finding) {
        return finding.rule() == Rule.DISPLAY_OFF ? Long.MAX_VALUE : finding.firstNanos();
    }
}
