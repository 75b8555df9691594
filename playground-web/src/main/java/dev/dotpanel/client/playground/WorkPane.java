package dev.dotpanel.client.playground;

import dev.dotpanel.client.work.Work;

/** A pane whose content can be saved and shared. */
interface WorkPane extends Pane {
    /** Shows it without running it; throws IllegalArgumentException, and changes nothing, if it cannot. */
    void open(Work work);

    Work work();

    /** What a first-time visitor sees. */
    Work starter();
}
