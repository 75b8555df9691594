package dev.dotpanel.jdk.util.concurrent;

import dev.dotpanel.jdk.Waiters;
import java.util.AbstractQueue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** All of the concurrent queues: where threads take turns, they differ only in name and capacity. */
abstract class WaitingQueue<E> extends AbstractQueue<E> implements BlockingQueue<E> {
    private final ArrayDeque<E> items = new ArrayDeque<>();
    private final Waiters waiters = new Waiters();
    private final int capacity;

    WaitingQueue(int capacity) {
        if (capacity <= 0) {
            throw new IllegalArgumentException();
        }
        this.capacity = capacity;
    }

    @Override
    public boolean offer(E item) {
        if (items.size() == capacity) {
            return false;
        }
        waiters.wake();
        return items.offer(item);
    }

    @Override
    public boolean offer(E item, long time, TimeUnit unit) throws InterruptedException {
        return waiters.await(() -> offer(item), Waiters.after(time, unit));
    }

    @Override
    public void put(E item) throws InterruptedException {
        waiters.await(() -> offer(item), Waiters.NEVER);
    }

    @Override
    public @Nullable E poll() {
        waiters.wake();
        return items.poll();
    }

    @Override
    public @Nullable E poll(long time, TimeUnit unit) throws InterruptedException {
        waiters.await(() -> !items.isEmpty(), Waiters.after(time, unit));
        return poll();
    }

    @Override
    public E take() throws InterruptedException {
        waiters.await(() -> !items.isEmpty(), Waiters.NEVER);
        return remove();
    }

    @Override
    public @Nullable E peek() {
        return items.peek();
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public int remainingCapacity() {
        return capacity - items.size();
    }

    @Override
    public int drainTo(Collection<? super E> to) {
        return drainTo(to, Integer.MAX_VALUE);
    }

    @Override
    public int drainTo(Collection<? super E> to, int most) {
        int count = 0;
        for (; count < most && !items.isEmpty(); count++) {
            to.add(remove());
        }
        return count;
    }

    /** Walks a copy, since the queue may change meanwhile. */
    @Override
    public Iterator<E> iterator() {
        Iterator<E> copy = new ArrayList<>(items).iterator();
        return new Iterator<>() {
            private @Nullable E latest;

            @Override
            public boolean hasNext() {
                return copy.hasNext();
            }

            @Override
            public E next() {
                latest = copy.next();
                return latest;
            }

            @Override
            public void remove() {
                items.remove(latest);
                waiters.wake();
            }
        };
    }
}
