package dev.dotpanel.worker;

import dev.dotpanel.jdk.lang.JdkThread;

/** Where every compiled sketch starts. */
public final class SketchMain {
    private SketchMain() {}

    /** Runs the sketch and reports whatever any of its threads fails to catch. */
    public static void main(String[] args) {
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> SketchRuntime.report(thrown));
        try {
            sketch(args);
        } catch (Throwable thrown) {
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), thrown);
        }
        JdkThread.currentThread().finish();
    }

    /** The compiler gives this a body that calls the sketch's own main. */
    private static native void sketch(String[] args);
}
