package dev.dotpanel.display;

import java.util.ArrayList;
import java.util.List;

/** What a frame was compiled to, and what sending it took. Immutable. */
public final class Plan {
    private final int writes;
    private final long busNanos;
    private final int[] dirtyPages;
    private final List<String> steps;

    Plan(int writes, long busNanos, int[] dirtyPages, List<String> steps) {
        this.writes = writes;
        this.busNanos = busNanos;
        this.dirtyPages = dirtyPages;
        this.steps = List.copyOf(steps);
    }

    /** The instructions and data bytes that were sent. One sent to several controllers at once counts once. */
    public int writes() {
        return writes;
    }

    /** How long sending took on the port's clock, waits included. */
    public long busNanos() {
        return busNanos;
    }

    /** The RAM pages, 0 to 7, that were written to in a controller. A character module has none. */
    public List<Integer> dirtyPages(int controller) {
        var pages = new ArrayList<Integer>();
        for (int page = 0; page < 8; page++) {
            if ((dirtyPages[controller] >> page & 1) != 0) {
                pages.add(page);
            }
        }
        return List.copyOf(pages);
    }

    /** The planned writes in words, for people to read. */
    public List<String> steps() {
        return steps;
    }

    @Override
    public String toString() {
        return writes + (writes == 1 ? " write in " : " writes in ") + (busNanos + 500) / 1000 + " µs";
    }
}
