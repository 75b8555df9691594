package dev.dotpanel.jdk.util;

import dev.dotpanel.jdk.Whole;
import java.util.function.DoubleConsumer;

/** Adds with Kahan's correction, as a JVM does, so that ten times 0.1 is 1.0. */
@Whole
class JdkDoubleSummaryStatistics implements DoubleConsumer {
    private long count;
    private double sum;
    private double excess;
    private double plainSum;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    @Override
    public void accept(double x) {
        count++;
        plainSum += x;
        min = Math.min(min, x);
        max = Math.max(max, x);
        add(x);
    }

    public void combine(JdkDoubleSummaryStatistics other) {
        count += other.count;
        plainSum += other.plainSum;
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
        add(other.getSum());
    }

    private void add(double x) {
        double before = sum;
        sum += x - excess;
        excess = sum - before - (x - excess);
    }

    public long getCount() {
        return count;
    }

    public double getSum() {
        return Double.isFinite(plainSum) ? sum - excess : plainSum;
    }

    public double getAverage() {
        return count == 0 ? 0 : getSum() / (double) count;
    }

    public double getMin() {
        return min;
    }

    public double getMax() {
        return max;
    }

    @Override
    public String toString() {
        return String.format(
                "DoubleSummaryStatistics{count=%d, sum=%f, min=%f, average=%f, max=%f}",
                count, getSum(), min, getAverage(), max);
    }
}
