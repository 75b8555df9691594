package dev.dotpanel.jdk.util.concurrent;

class JdkLinkedBlockingQueue<E> extends WaitingQueue<E> {
    public JdkLinkedBlockingQueue() {
        super(Integer.MAX_VALUE);
    }

    public JdkLinkedBlockingQueue(int capacity) {
        super(capacity);
    }
}
