package dev.dotpanel.display;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Hex;
import dev.dotpanel.plan.Planner;
import dev.dotpanel.plan.Program;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The writes that were sent for a frame, and how long they took. Immutable. */
public final class Plan {
    private final int writes;
    private final long busNanos;
    private final int[] dirtyPages;
    private final List<String> steps;

    private Plan(int writes, long busNanos, int[] dirtyPages, List<String> steps) {
        this.writes = writes;
        this.busNanos = busNanos;
        this.dirtyPages = dirtyPages;
        this.steps = List.copyOf(steps);
    }

    /** Describes the planner's latest program, which is null if there has been none. */
    static Plan of(LcdModule module, Planner planner, @Nullable Program sent, int writes, long busNanos) {
        int[] dirtyPages = new int[module.controllers()];
        for (int controller = 0; controller < dirtyPages.length; controller++) {
            dirtyPages[controller] = planner.dirtyPages(controller);
        }
        Family family = Family.of(module);
        var steps = new ArrayList<String>();
        for (int i = 0; sent != null && i < sent.length(); i++) {
            String step = sent.isData(i) ? "Write " + Hex.of(sent.value(i)) : family.describe(sent.value(i));
            steps.add(dirtyPages.length == 1 ? step : names(sent.controllers(i)) + ": " + step);
        }
        return new Plan(writes, busNanos, dirtyPages, steps);
    }

    private static String names(int controllers) {
        var names = new StringBuilder();
        for (int controller = 0; controllers >> controller != 0; controller++) {
            if ((controllers >> controller & 1) != 0) {
                names.append(names.length() == 0 ? "chip " : "+").append(controller + 1);
            }
        }
        return names.toString();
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
