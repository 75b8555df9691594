package dev.dotpanel.jdk.util.concurrent.locks;

import dev.dotpanel.jdk.Monitor;
import dev.dotpanel.jdk.Surroundings;
import dev.dotpanel.jdk.Waiters;
import java.util.Date;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;

class JdkReentrantLock implements Lock {
    private final Monitor monitor = new Monitor();

    public JdkReentrantLock() {}

    public JdkReentrantLock(boolean unusedFairness) {}

    @Override
    public void lock() {
        monitor.enter();
    }

    @Override
    public void lockInterruptibly() throws InterruptedException {
        monitor.tryEnter(Waiters.NEVER);
    }

    @Override
    public boolean tryLock() {
        return monitor.tryEnter();
    }

    @Override
    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
        return monitor.tryEnter(Waiters.after(time, unit));
    }

    @Override
    public void unlock() {
        monitor.exit();
    }

    public boolean isLocked() {
        return monitor.isLocked();
    }

    public boolean isHeldByCurrentThread() {
        return monitor.isHeld();
    }

    @Override
    public Condition newCondition() {
        return new LockCondition(monitor.new WaitSet());
    }

    private record LockCondition(Monitor.WaitSet waiting) implements Condition {
        @Override
        public void await() throws InterruptedException {
            waiting.await(Waiters.NEVER);
        }

        @Override
        public boolean await(long time, TimeUnit unit) throws InterruptedException {
            return waiting.await(Waiters.after(time, unit));
        }

        @Override
        public long awaitNanos(long nanos) throws InterruptedException {
            double deadline = Waiters.after(nanos, TimeUnit.NANOSECONDS);
            waiting.await(deadline);
            return (long) (deadline - Surroundings.now());
        }

        @Override
        @SuppressWarnings("JavaUtilDate")
        public boolean awaitUntil(Date deadline) throws InterruptedException {
            return waiting.await(Waiters.after(deadline.getTime() - System.currentTimeMillis(), TimeUnit.MILLISECONDS));
        }

        @Override
        @SuppressWarnings("WaitNotInLoop") // The loop is the caller's.
        public void awaitUninterruptibly() {
            try {
                waiting.await(Waiters.NEVER);
            } catch (InterruptedException e) {
                awaitUninterruptibly();
                Thread.currentThread().interrupt();
            }
        }

        @Override
        public void signal() {
            waiting.signal(false);
        }

        @Override
        public void signalAll() {
            waiting.signal(true);
        }
    }
}
