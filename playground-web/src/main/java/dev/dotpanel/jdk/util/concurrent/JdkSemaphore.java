package dev.dotpanel.jdk.util.concurrent;

import dev.dotpanel.jdk.Waiters;
import java.util.concurrent.TimeUnit;

class JdkSemaphore {
    private final Waiters waiters = new Waiters();
    private int permits;

    public JdkSemaphore(int permits) {
        this.permits = permits;
    }

    public void acquire() throws InterruptedException {
        acquire(1);
    }

    public void acquire(int count) throws InterruptedException {
        waiters.await(() -> tryAcquire(count), Waiters.NEVER);
    }

    public void acquireUninterruptibly() {
        waiters.awaitUninterruptibly(() -> permits > 0);
        permits--;
    }

    public boolean tryAcquire() {
        return tryAcquire(1);
    }

    public boolean tryAcquire(int count) {
        boolean enough = permits >= count;
        permits -= enough ? count : 0;
        return enough;
    }

    public boolean tryAcquire(long time, TimeUnit unit) throws InterruptedException {
        return waiters.await(this::tryAcquire, Waiters.after(time, unit));
    }

    public void release() {
        release(1);
    }

    public void release(int count) {
        permits += count;
        waiters.wake();
    }

    public int availablePermits() {
        return permits;
    }
}
