package dev.dotpanel.host;

import java.util.List;

/** The threads that pause on one display, as a host sees them. */
public interface FrameLoop {
    /** Cuts short the pauses that are going on, after {@link Hosts#noteExit}. */
    void wake();

    /** Whether the application has closed the display. */
    boolean isClosed();

    List<Thread> threads();
}
