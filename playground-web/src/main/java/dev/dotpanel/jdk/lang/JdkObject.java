package dev.dotpanel.jdk.lang;

import dev.dotpanel.jdk.Monitor;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Rename;

/** TeaVM's own monitors forget all but one of the threads that want to enter, and an interrupted wait loses the lock. */
final class JdkObject {
    private @Nullable Monitor lock;
    private Monitor.@Nullable WaitSet waiting;

    private JdkObject() {}

    private static Monitor lockOf(JdkObject object) {
        if (object.lock == null) {
            object.lock = new Monitor();
        }
        return object.lock;
    }

    private static Monitor.WaitSet waitingOn(JdkObject object) {
        if (object.waiting == null) {
            object.waiting = lockOf(object).new WaitSet();
        }
        return object.waiting;
    }

    static void monitorEnter(JdkObject object) {
        lockOf(object).enter();
    }

    static void monitorExit(JdkObject object) {
        lockOf(object).exit();
    }

    /** For a method that cannot be suspended. */
    static void monitorEnterSync(JdkObject object) {
        if (!lockOf(object).tryEnter()) {
            throw new IllegalStateException(
                    "In the browser, this call cannot wait for a lock that another thread holds");
        }
    }

    static void monitorExitSync(JdkObject object) {
        lockOf(object).exit();
    }

    static boolean holdsLock(JdkObject object) {
        return lockOf(object).isHeld();
    }

    @Rename("notify")
    public void notifyOne() {
        waitingOn(this).signal(false);
    }

    @Rename("notifyAll")
    public void notifyEach() {
        waitingOn(this).signal(true);
    }

    @Rename("wait")
    public void await(long millis, int nanos) throws InterruptedException {
        waitingOn(this).await(JdkThread.deadline(millis, nanos));
    }
}
