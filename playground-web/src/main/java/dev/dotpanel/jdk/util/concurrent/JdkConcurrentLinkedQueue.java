package dev.dotpanel.jdk.util.concurrent;

class JdkConcurrentLinkedQueue<E> extends WaitingQueue<E> {
    public JdkConcurrentLinkedQueue() {
        super(Integer.MAX_VALUE);
    }
}
