package dev.dotpanel.jdk.util.stream.doubleimpl;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;

final class JdkSimpleDoubleStreamImpl {
    private JdkSimpleDoubleStreamImpl() {}

    native void forEach(DoubleConsumer action);

    public DoubleSummaryStatistics summaryStatistics() {
        var statistics = new DoubleSummaryStatistics();
        forEach(statistics);
        return statistics;
    }

    public double sum() {
        return summaryStatistics().getSum();
    }

    public OptionalDouble average() {
        DoubleSummaryStatistics statistics = summaryStatistics();
        return statistics.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(statistics.getAverage());
    }
}
