package dev.dotpanel.jdk.util.stream;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

interface JdkStream {
    static <T> Stream<T> ofNullable(@Nullable T value) {
        return value == null ? Stream.empty() : Stream.of(value);
    }
}
