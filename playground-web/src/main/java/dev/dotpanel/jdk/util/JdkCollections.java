package dev.dotpanel.jdk.util;

import dev.dotpanel.jdk.Original;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;

final class JdkCollections {
    private JdkCollections() {}

    @Original("rotate")
    private static native void rotateSome(List<?> list, int distance);

    public static void rotate(List<?> list, int distance) {
        if (!list.isEmpty()) {
            rotateSome(list, distance);
        }
    }

    @Original("max")
    private static native <T> T maxOfSome(Collection<? extends T> items, Comparator<? super T> order);

    public static <T> T max(Collection<? extends T> items, Comparator<? super T> order) {
        return maxOfSome(some(items), order);
    }

    @Original("min")
    private static native <T> T minOfSome(Collection<? extends T> items, Comparator<? super T> order);

    public static <T> T min(Collection<? extends T> items, Comparator<? super T> order) {
        return minOfSome(some(items), order);
    }

    private static <T> Collection<T> some(Collection<T> items) {
        if (items.isEmpty()) {
            throw new NoSuchElementException();
        }
        return items;
    }
}
