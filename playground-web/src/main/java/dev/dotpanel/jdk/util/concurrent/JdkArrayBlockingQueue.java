package dev.dotpanel.jdk.util.concurrent;

import dev.dotpanel.jdk.Whole;
import java.util.Collection;

@Whole
class JdkArrayBlockingQueue<E> extends WaitingQueue<E> {
    public JdkArrayBlockingQueue(int capacity) {
        super(capacity);
    }

    public JdkArrayBlockingQueue(int capacity, boolean unusedFairness) {
        super(capacity);
    }

    public JdkArrayBlockingQueue(int capacity, boolean unusedFairness, Collection<? extends E> items) {
        super(capacity);
        addAll(items);
    }
}
