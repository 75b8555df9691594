package dev.dotpanel.jdk.util.concurrent;

import dev.dotpanel.jdk.Waiters;
import java.util.concurrent.TimeUnit;

class JdkCountDownLatch {
    private final Waiters waiters = new Waiters();
    private int count;

    public JdkCountDownLatch(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count < 0");
        }
        this.count = count;
    }

    public void await() throws InterruptedException {
        waiters.await(() -> count == 0, Waiters.NEVER);
    }

    public boolean await(long time, TimeUnit unit) throws InterruptedException {
        return waiters.await(() -> count == 0, Waiters.after(time, unit));
    }

    public void countDown() {
        count = Math.max(count - 1, 0);
        waiters.wake();
    }

    public long getCount() {
        return count;
    }
}
