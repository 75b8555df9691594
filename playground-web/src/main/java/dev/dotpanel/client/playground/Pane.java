package dev.dotpanel.client.playground;

import dev.dotpanel.catalog.LcdModule;

/** One of the ways to drive the panel. Only the pane in view does. */
interface Pane {
    /** Puts what the pane holds on the panel. */
    void run();

    /** Another pane takes over: nothing that this one has started may reach the panel. */
    void leave();

    /** Whether this module can be chosen. */
    default boolean accepts(LcdModule module) {
        return true;
    }

    void choose(LcdModule module);
}
