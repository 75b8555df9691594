package dev.dotpanel.plan.graphic;

import static dev.dotpanel.instruction.Hd61202.COLUMNS;

import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.GraphicModule.Strip;
import dev.dotpanel.plan.Merger;
import dev.dotpanel.plan.Program;

/**
 * Plans the frames of a graphic module, from the state in which its driver opens it.
 *
 * <p>Each controller is planned as a glass of 64 lines. Where those are folded into two strips of 32, as on the G1213, a
 * start line moves dots between the strips; it is chosen only where that happens to be the picture wanted.
 */
public final class GraphicPlanner {
    /** A whole frame is 522 writes to each controller. This many keep it under 8 ms at 14.4 µs each. */
    private static final int LONGEST_FRAME = 550;

    /** A frame of more writes is planned one way only, to bound the time that planning takes. */
    private static final int LONGEST_RETRIED = 400;

    private final int width;
    private final int height;
    private final Strip[] strips;
    private final GraphicChipPlanner[] controllers;
    private final Program[] programs;
    private final Merger merger;
    private final boolean sharingPair;

    /** The first frame is no move. A start line that suits it by chance would split later frames' rows across pages. */
    private boolean first = true;

    /** The bus is slow if it takes longer over a write than the controllers do, as behind a backpack. */
    public GraphicPlanner(GraphicModule module, boolean slowBus) {
        width = module.width();
        height = module.height();
        strips = module.strips().toArray(new Strip[0]);
        controllers = new GraphicChipPlanner[module.controllers()];
        programs = new Program[controllers.length];
        for (int i = 0; i < controllers.length; i++) {
            controllers[i] = new GraphicChipPlanner(i);
            programs[i] = controllers[i].program;
        }
        boolean shares = true;
        for (int set = 1; set < 1 << controllers.length; set++) {
            shares &= module.select().levels(set) >= 0;
        }
        sharingPair = shares && controllers.length == 2;
        merger = new Merger(shares, !slowBus, LONGEST_FRAME);
    }

    /**
     * The writes for a frame, which are taken as sent and are valid until the next call.
     *
     * @param frame the glass's dots, as {@code Canvas.copyBits} gives them
     * @param searches whether to look for vertical moves
     * @param scrolled how many lines the picture is known to have moved up
     */
    public Program plan(int[] frame, boolean searches, int scrolled) {
        for (int i = 0; i < strips.length; i++) {
            Strip strip = strips[i];
            int[] picture = controllers[strip.controller()].picture;
            for (int band = 0; band < height / 32; band++) {
                int from = band * width + i * COLUMNS;
                int to = (band + strip.firstLine() / 32) * COLUMNS;
                if (strip.mirrored()) {
                    for (int column = 0; column < COLUMNS; column++) {
                        picture[to + COLUMNS - 1 - column] = frame[from + column];
                    }
                } else {
                    System.arraycopy(frame, from, picture, to, COLUMNS);
                }
            }
        }
        for (GraphicChipPlanner controller : controllers) {
            controller.chooseStartLine(searches && !first, scrolled);
        }
        first = false;
        if (searches && sharingPair) {
            controllers[0].agreeStartLines(controllers[1]);
        }
        boolean twoOrders = false;
        for (GraphicChipPlanner controller : controllers) {
            controller.accept();
            twoOrders |= controller.canResume();
        }
        // Resuming at the page that is set saves a write; going from the top may line the controllers up better.
        Program resumed = merge(true);
        int length = resumed.length();
        if (!twoOrders || length > LONGEST_RETRIED) {
            return resumed;
        }
        Program fromTop = merge(false);
        return fromTop.length() < length ? fromTop : merge(true);
    }

    private Program merge(boolean resumes) {
        for (GraphicChipPlanner controller : controllers) {
            controller.write(resumes);
        }
        return merger.merge(programs);
    }

    /** The pages that the last frame wrote to in a controller, page 0 as bit 0. */
    public int dirtyPages(int controller) {
        return controllers[controller].dirtyPages;
    }

    /** The byte that RAM should hold. */
    public int ram(int controller, int page, int column) {
        return controllers[controller].ram(page, column);
    }

    /** Trusts nothing about the module any more, so that the next frame sets everything. */
    public void forget() {
        for (GraphicChipPlanner controller : controllers) {
            controller.forget();
        }
    }

    /** Somebody else has moved the page and column. */
    public void forgetAddresses() {
        for (GraphicChipPlanner controller : controllers) {
            controller.forgetAddress();
        }
    }
}
