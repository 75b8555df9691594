package dev.dotpanel.cli;

import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.host.Hosts;
import dev.dotpanel.preview.LocalHost;
import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;

/**
 * A sketch on threads of this process. Staying in the process is what lets a window keep its place, and the focus stay
 * in the editor, from one save to the next.
 */
final class RunningSketch {
    private static final long PATIENCE_MILLIS = 1500;

    private final LocalHost host;
    private final PrintWriter err;
    private final ThreadGroup group;
    private volatile boolean stopping;
    private volatile int status = Main.DONE;

    RunningSketch(Method main, List<String> arguments, LocalHost host, PrintWriter err) {
        this.host = host;
        this.err = err;
        group = new ThreadGroup("sketch") {
            @Override
            public void uncaughtException(Thread thread, Throwable thrown) {
                report(thrown);
            }
        };
        var thread = new Thread(group, () -> run(main, arguments), "main");
        thread.setDaemon(false);
        thread.setContextClassLoader(main.getDeclaringClass().getClassLoader());
        thread.start();
    }

    private void run(Method main, List<String> arguments) {
        Hosts.use(host);
        try {
            main.invoke(null, (Object) arguments.toArray(String[]::new));
        } catch (InvocationTargetException e) {
            report(e.getCause() == null ? e : e.getCause());
        } catch (IllegalAccessException e) {
            report(e);
        }
    }

    private void report(Throwable thrown) {
        if ((stopping || host.isQuit()) && isStop(thrown)) {
            return;
        }
        status = isWrongConnection(thrown) ? Main.BAD_INPUT : Main.FAULT;
        if (thrown instanceof DeviceException || status == Main.BAD_INPUT) {
            err.println("dotpanel: " + thrown.getMessage());
        } else {
            // The frames below the sketch's main are ours.
            thrown.setStackTrace(Arrays.stream(thrown.getStackTrace())
                    .takeWhile(frame -> !frame.getClassName().startsWith("jdk.internal.reflect."))
                    .toArray(StackTraceElement[]::new));
            thrown.printStackTrace(err);
        }
        err.flush();
    }

    /** Whether the connection suits the module is known only once the sketch names the module. */
    private static boolean isWrongConnection(Throwable thrown) {
        return thrown instanceof IllegalArgumentException
                && Arrays.stream(thrown.getStackTrace())
                        .anyMatch(frame -> frame.getClassName().equals(LocalHost.class.getName()));
    }

    private static boolean isStop(Throwable thrown) {
        return thrown instanceof InterruptedException
                || thrown instanceof DeviceException
                || thrown.getCause() instanceof InterruptedException;
    }

    /** Whether a thread of the sketch would keep a JVM alive. */
    boolean isAlive() {
        return !threads().isEmpty();
    }

    /** AWT starts its threads in the group of whoever opens the first window. */
    private List<Thread> threads() {
        Thread[] threads = new Thread[2 * group.activeCount() + 8];
        return Arrays.stream(threads, 0, group.enumerate(threads))
                .filter(thread -> !thread.isDaemon() && !thread.getName().startsWith("AWT-"))
                .toList();
    }

    /** Asks the sketch to stop, frees whatever it leaves open, and gives its exit status. */
    int stop() throws InterruptedException {
        stopping = true;
        host.stop();
        threads().forEach(Thread::interrupt);
        for (long waited = 0; isAlive() && waited < PATIENCE_MILLIS; waited += 10) {
            Thread.sleep(10);
        }
        host.release();
        if (isAlive() && !host.isQuit()) {
            err.println("dotpanel: a thread of the last run ignores interrupts, and goes on without its display");
            err.flush();
        }
        return status;
    }
}
