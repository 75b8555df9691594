package dev.dotpanel.jdk.util.stream.intimpl;

import java.util.HashSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

final class JdkSimpleIntStreamImpl {
    private JdkSimpleIntStreamImpl() {}

    native IntStream filter(IntPredicate wanted);

    public IntStream distinct() {
        return filter(new HashSet<Integer>()::add);
    }
}
