package dev.dotpanel.preview;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * A viewer at work until it is finished or the process ends. Each has a thread of its own, so that a slow terminal does
 * not make a recording stutter.
 */
final class Viewing {
    private final Viewer viewer;
    private final Runnable onFailure;
    private final CountDownLatch finishing = new CountDownLatch(1);
    private final Semaphore finished = new Semaphore(0);
    private int holders = 1;
    private volatile boolean failed;

    /** A failure of the viewer is printed, and then {@code onFailure} runs. */
    Viewing(Viewer viewer, Runnable onFailure) {
        this.onFailure = onFailure;
        this.viewer = viewer;
        ProcessExit.add(this);
        var thread = new Thread(this::view, "dotpanel-preview");
        thread.setDaemon(true);
        thread.start();
    }

    private void view() {
        try {
            try {
                long period = TimeUnit.MILLISECONDS.toNanos(viewer.periodMillis());
                long due = System.nanoTime() + period;
                while (!finishesBy(due)) {
                    viewer.refresh();
                    due = Math.max(due + period, System.nanoTime());
                }
            } finally {
                viewer.finish();
            }
        } catch (IOException e) {
            fail(e);
        } finally {
            finished.release();
        }
    }

    private void fail(IOException e) {
        failed = true;
        System.err.println("dotpanel: the preview failed: " + e.getMessage());
        onFailure.run();
    }

    private boolean finishesBy(long nanos) {
        try {
            return finishing.await(nanos - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            // This thread is in the application's group, and an interrupt of the whole group is not meant for it.
            return false;
        }
    }

    /** Returns when the viewer has had its last look: the terminal is restored, or the file is whole. */
    void finish() {
        finishing.countDown();
        finished.acquireUninterruptibly();
        finished.release();
        ProcessExit.remove(this);
    }

    /** Gives the viewer another last look, at a picture that a shutdown hook has drawn. */
    synchronized void finishAgain() {
        finish();
        try {
            if (!failed) {
                viewer.finish();
            }
        } catch (IOException e) {
            fail(e);
        }
    }

    /** Makes the viewing last until one more {@link #release}. False if it is too late for that. */
    synchronized boolean hold() {
        if (holders == 0) {
            return false;
        }
        holders++;
        return true;
    }

    synchronized void release() {
        if (--holders == 0) {
            finish();
        }
    }
}
