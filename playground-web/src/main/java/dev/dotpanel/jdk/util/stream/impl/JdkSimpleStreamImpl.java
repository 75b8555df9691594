package dev.dotpanel.jdk.util.stream.impl;

import java.util.HashSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

final class JdkSimpleStreamImpl<T> {
    private JdkSimpleStreamImpl() {}

    native Stream<T> filter(Predicate<? super T> wanted);

    /** TeaVM's forgets what it has seen whenever the next step pauses, as skip and iterator do. */
    public Stream<T> distinct() {
        return filter(new HashSet<T>()::add);
    }
}
