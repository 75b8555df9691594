package dev.dotpanel.host;

import java.util.List;

/** The threads that pause on one display, as a host sees them. */
public interface FrameLoop {
    /** The process is ending. Every pause answers false from now on, and the display can be drawn on until the very end. */
    void stopForExit();

    /** Whether the application has closed the display. */
    boolean isClosed();

    List<Thread> threads();
}
