package dev.dotpanel.jdk.util.stream;

import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collector;
import java.util.stream.Collectors;

final class JdkCollectors {
    private JdkCollectors() {}

    public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> value) {
        return Collectors.collectingAndThen(Collectors.<T>summarizingDouble(value), DoubleSummaryStatistics::getSum);
    }

    public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<? super T> value) {
        return Collectors.collectingAndThen(
                Collectors.<T>summarizingDouble(value), DoubleSummaryStatistics::getAverage);
    }
}
