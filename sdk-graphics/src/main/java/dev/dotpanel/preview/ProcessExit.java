package dev.dotpanel.preview;

import dev.dotpanel.host.FrameLoop;
import dev.dotpanel.host.Hosts;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * The SDK's one shutdown hook. It ends the frame loops, gives them a moment to draw a last picture, and then finishes the
 * previews. Hooks run in no order, so it closes no port: the application's own hook may still want to draw.
 */
final class ProcessExit extends Thread {
    private static final long LONGEST_WAIT_NANOS = 2_000_000_000L;

    /** Time for a {@code finally} block after the display is closed. A thread of a pool would never end. */
    private static final long AFTER_CLOSING_NANOS = 300_000_000;

    private static final long LOOK_MILLIS = 5;

    private static final Set<FrameLoop> LOOPS = Collections.newSetFromMap(new WeakHashMap<>());
    private static final Set<Viewing> VIEWINGS = new HashSet<>();
    private static boolean hooked;
    private static volatile boolean over;

    private ProcessExit() {
        super("dotpanel-exit");
    }

    static synchronized void add(FrameLoop loop) {
        LOOPS.add(loop);
        hook();
    }

    static synchronized void add(Viewing viewing) {
        VIEWINGS.add(viewing);
        hook();
    }

    static synchronized void remove(Viewing viewing) {
        VIEWINGS.remove(viewing);
    }

    /** Whether the previews have had their last look, so that a later frame must ask for another. */
    static boolean isOver() {
        return over;
    }

    private static void hook() {
        try {
            if (!hooked) {
                hooked = true;
                Runtime.getRuntime().addShutdownHook(new ProcessExit());
            }
        } catch (IllegalStateException alreadyExiting) {
            Hosts.noteExit();
            over = true;
        }
    }

    @Override
    public void run() {
        Hosts.noteExit();
        List<FrameLoop> loops = copy(LOOPS);
        loops.forEach(FrameLoop::wake);
        try {
            await(loops);
        } catch (InterruptedException e) {
            // The previews are finished all the same.
        }
        over = true;
        copy(VIEWINGS).forEach(Viewing::finish);
    }

    private static synchronized <T> List<T> copy(Set<T> set) {
        return List.copyOf(set);
    }

    private static void await(List<FrameLoop> loops) throws InterruptedException {
        long deadline = System.nanoTime() + LONGEST_WAIT_NANOS;
        while (deadline - System.nanoTime() > 0) {
            List<FrameLoop> running = loops.stream()
                    .filter(loop -> loop.threads().stream().anyMatch(ProcessExit::canGoOn))
                    .toList();
            if (running.isEmpty()) {
                return;
            } else if (running.stream().allMatch(FrameLoop::isClosed)) {
                deadline -= Math.max(0, deadline - System.nanoTime() - AFTER_CLOSING_NANOS);
            }
            Thread.sleep(LOOK_MILLIS);
        }
    }

    /** A thread that has called {@code System.exit} never returns from it. */
    private static boolean canGoOn(Thread thread) {
        for (StackTraceElement frame : thread.getStackTrace()) {
            if (frame.getClassName().equals(Runtime.class.getName())
                    && frame.getMethodName().equals("exit")) {
                return false;
            }
        }
        return thread.isAlive();
    }
}
