package dev.dotpanel.ui;

import java.util.ArrayList;
import java.util.List;

/**
 * Round numbers along a chart's axis.
 *
 * @param step 1, 2 or 5 times a power of ten
 */
record Ticks(Span span, double step) {
    /** Samples beyond this are drawn at the edge, so that every label can be written with a long. */
    private static final double LARGEST = 1e12;

    private static final double FINEST = 1e-6;
    private static final double SLACK = 1e-6;

    /** Ticks that divide a range into at most so many parts. A range that may grow is taken out to the next ticks. */
    static Ticks of(Span range, int parts, boolean grows) {
        boolean empty = range.low() > range.high();
        double low = empty ? 0 : Math.max(-LARGEST, Math.min(LARGEST, range.low()));
        double high = empty ? 1 : Math.max(-LARGEST, Math.min(LARGEST, range.high()));
        if (high - low < FINEST) {
            low -= 1;
            high += 1;
        }
        for (int level = 0; ; level++) {
            int digit = level % 3 == 0 ? 1 : level % 3 == 1 ? 2 : 5;
            int power = level / 3 - 6;
            double step = digit * Math.pow(10, power);
            Span span = grows
                    ? new Span(Math.floor(low / step + SLACK) * step, Math.ceil(high / step - SLACK) * step)
                    : new Span(low, high);
            // A range round 0 never comes down to one part, so a step that is longer than the range ends the search.
            if ((span.high() - span.low()) / step <= parts + SLACK || step >= high - low) {
                return new Ticks(span, step);
            }
        }
    }

    /** The ticks from the bottom up; or the two ends, if fewer than two round numbers lie between them. */
    List<Double> values() {
        var values = new ArrayList<Double>();
        double first = Math.ceil(span.low() / step - SLACK);
        for (int i = 0; i < 64 && (first + i) * step <= span.high() + SLACK * step; i++) {
            values.add((first + i) * step);
        }
        return values.size() < 2 ? List.of(span.low(), span.high()) : values;
    }

    /** A number in few characters: about three digits, with k, M or G after a large one. */
    static String label(double value) {
        double size = Math.min(Math.abs(value), LARGEST);
        int thousands = size >= 1e9 ? 3 : size >= 1e6 ? 2 : size >= 1e4 ? 1 : 0;
        size /= Math.pow(1000, thousands);
        long one = 1;
        while (size * one < 100 && one < 1_000_000) {
            one *= 10;
        }
        long count = (long) (size * one + 0.5);
        while (one > 1 && count % 10 == 0) {
            count /= 10;
            one /= 10;
        }
        String decimals = one == 1 ? "" : "." + Long.toString(one + count % one).substring(1);
        String suffix = thousands == 0 ? "" : "kMG".substring(thousands - 1, thousands);
        return (value < 0 && count > 0 ? "-" : "") + count / one + decimals + suffix;
    }
}
