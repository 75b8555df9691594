package dev.dotpanel.ui;

/** The range of a chart's axis. With no samples, low is above high. */
record Span(double low, double high) {
    /** From the least of these samples to the greatest. Gaps do not count. */
    static Span of(double... samples) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double sample : samples) {
            if (!Double.isNaN(sample)) {
                low = Math.min(low, sample);
                high = Math.max(high, sample);
            }
        }
        return new Span(low, high);
    }

    Span and(Span other) {
        return new Span(Math.min(low, other.low), Math.max(high, other.high));
    }

    double fraction(double sample) {
        return sample == low && low == high ? 0.5 : (sample - low) / (high - low);
    }

    double[] fractions(double[] samples) {
        var fractions = new double[samples.length];
        for (int i = 0; i < samples.length; i++) {
            fractions[i] = fraction(samples[i]);
        }
        return fractions;
    }
}
