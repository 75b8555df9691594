package dev.dotpanel.jdk.util;

import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;

final class JdkAbstractList<E> {
    int modCount;

    private JdkAbstractList() {}

    native int size();

    native E get(int index);

    native E remove(int index);

    public Iterator<E> iterator() {
        return new Walk();
    }

    /** Notices a change of the list at the same step as a JVM does. */
    private final class Walk implements Iterator<E> {
        private int next;
        private int changesSeen = modCount;
        private boolean removable;

        @Override
        public boolean hasNext() {
            return next != size();
        }

        @Override
        public E next() {
            checkUnchanged();
            if (next >= size()) {
                throw new NoSuchElementException();
            }
            removable = true;
            return get(next++);
        }

        @Override
        public void remove() {
            if (!removable) {
                throw new IllegalStateException();
            }
            checkUnchanged();
            JdkAbstractList.this.remove(--next);
            removable = false;
            changesSeen = modCount;
        }

        private void checkUnchanged() {
            if (modCount != changesSeen) {
                throw new ConcurrentModificationException();
            }
        }
    }
}
