package dev.dotpanel.jdk.util;

import java.util.IntSummaryStatistics;

final class JdkIntSummaryStatistics {
    private JdkIntSummaryStatistics() {}

    @Override
    public String toString() {
        var self = (IntSummaryStatistics) (Object) this;
        return String.format(
                "IntSummaryStatistics{count=%d, sum=%d, min=%d, average=%f, max=%d}",
                self.getCount(), self.getSum(), self.getMin(), self.getAverage(), self.getMax());
    }
}
