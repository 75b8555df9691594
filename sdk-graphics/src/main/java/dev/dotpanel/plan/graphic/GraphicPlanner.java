package dev.dotpanel.plan.graphic;

import static dev.dotpanel.instruction.Hd61202.COLUMNS;
import static dev.dotpanel.instruction.Hd61202.PAGES;

import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.GraphicModule.Strip;
import dev.dotpanel.plan.Merger;
import dev.dotpanel.plan.Opening;
import dev.dotpanel.plan.Pace;
import dev.dotpanel.plan.Planner;
import dev.dotpanel.plan.Program;

/**
 * Plans the frames of a graphic module.
 *
 * <p>Each controller is planned as a glass of 64 lines. Where those are folded into two strips of 32, as on the G1213, a
 * start line moves dots between the strips; it is chosen only where that happens to be the picture wanted.
 */
public final class GraphicPlanner implements Planner {
    /** Every byte and page of a controller, its column and its start line. */
    private static final int WHOLE_FRAME = PAGES * COLUMNS + PAGES + 2;

    /** To share writes, controllers may wait for each other until a frame takes 5% longer than a whole one. */
    private static final int LONGEST_FRAME = WHOLE_FRAME * 1055 / 1000;

    /** A frame of more writes is planned one way only, to bound the time that planning takes. */
    private static final int LONGEST_RETRIED = 400;

    private final int width;
    private final int height;
    private final Strip[] strips;
    private final GraphicChipPlanner[] controllers;
    private final Program[] programs;
    private final Pace pace;
    private final Merger merger;
    private final boolean sharingPair;
    private final boolean alone;

    /** The first frame is no move. A start line that suits it by chance would split later frames' rows across pages. */
    private boolean first = true;

    private boolean searches;
    private int scrolled;
    private boolean on = true;

    public GraphicPlanner(GraphicModule module, Pace pace, Opening opening) {
        this.pace = pace;
        alone = opening.cleared();
        width = module.width();
        height = module.height();
        strips = module.strips().toArray(new Strip[0]);
        controllers = new GraphicChipPlanner[module.controllers()];
        programs = new Program[controllers.length];
        for (int i = 0; i < controllers.length; i++) {
            programs[i] = new Program(i, pace);
            controllers[i] = new GraphicChipPlanner(programs[i], ownPages(i, opening));
        }
        boolean shares = true;
        for (int set = 1; set < 1 << controllers.length; set++) {
            shares &= module.select().levels(set) >= 0;
        }
        sharingPair = shares && controllers.length == 2;
        merger = new Merger(shares, pace, LONGEST_FRAME);
        if (!alone) {
            forget();
        }
    }

    private int ownPages(int controller, Opening opening) {
        if (opening.rows() == Opening.ALL_ROWS) {
            return (1 << PAGES) - 1;
        }
        int pages = 0;
        for (Strip strip : strips) {
            pages |= strip.controller() == controller ? opening.rows() << strip.firstLine() / 8 : 0;
        }
        return pages;
    }

    /**
     * Takes a copy of the frame as the one to show.
     *
     * @param frame the glass's dots, as {@code Canvas.copyBits} gives them
     * @param searches whether to look for vertical moves
     * @param scrolled how many lines the picture is known to have moved up
     */
    public void accept(int[] frame, boolean searches, int scrolled) {
        this.searches = searches;
        this.scrolled = scrolled;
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
    }

    @Override
    public Program plan() {
        for (GraphicChipPlanner controller : controllers) {
            controller.beginFrame();
            if (alone) {
                controller.chooseStartLine(searches && !first, scrolled);
            }
        }
        first = false;
        if (searches && sharingPair) {
            controllers[0].agreeStartLines(controllers[1]);
        }
        return write();
    }

    @Override
    public boolean isMoved() {
        for (GraphicChipPlanner controller : controllers) {
            if (controller.startLine() != 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Program planHandOver() {
        for (GraphicChipPlanner controller : controllers) {
            controller.beginFrame();
            controller.chooseLineZero();
        }
        return write();
    }

    private Program write() {
        boolean stays = jumpsVisibly();
        boolean twoOrders = false;
        for (GraphicChipPlanner controller : controllers) {
            if (stays) {
                controller.stay();
            }
            controller.accept();
            twoOrders |= controller.pages.canResume();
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

    /** Whether the start lines that were picked would move content that does not change, for long enough to be seen. */
    private boolean jumpsVisibly() {
        if (isBrief()) {
            return false;
        }
        boolean disturbs = false;
        boolean edgeChanges = false;
        for (GraphicChipPlanner controller : controllers) {
            if (controller.moves()) {
                Jump jump = controller.judge();
                if (jump.movesStillContent) {
                    return true;
                }
                disturbs |= jump.disturbs;
                edgeChanges |= jump.edgeChanges;
            }
        }
        // The lines that leave the glass would flash in a band that stays empty.
        return disturbs && !edgeChanges;
    }

    /** Whether the frame is sure to be over before a jump can be seen. */
    private boolean isBrief() {
        if (pace.overlaps() && LONGEST_FRAME <= pace.writesPerJump()) {
            return true;
        }
        int writes = 0;
        for (GraphicChipPlanner controller : controllers) {
            writes += controller.mostWrites();
        }
        // Behind an expander, a change of RS or of the chip selects makes a write half as long again.
        return (pace.overlaps() ? writes : writes * 3 / 2) <= pace.writesPerJump();
    }

    private Program merge(boolean resumes) {
        for (GraphicChipPlanner controller : controllers) {
            controller.write(resumes, on);
        }
        return merger.merge(programs);
    }

    @Override
    public Program planSwitch(boolean on) {
        this.on = on;
        for (GraphicChipPlanner controller : controllers) {
            controller.program.clear();
            controller.pages.beginFrame();
            controller.switchTo(on);
        }
        return merger.merge(programs);
    }

    @Override
    public int dirtyPages(int controller) {
        return controllers[controller].pages.dirtyPages();
    }

    /** Whether a page is this planner's to write. */
    public boolean owns(int controller, int page) {
        return controllers[controller].owns(page);
    }

    /** The byte that RAM should hold. */
    public int ram(int controller, int page, int column) {
        return controllers[controller].ram(page, column);
    }

    @Override
    public void forget() {
        for (GraphicChipPlanner controller : controllers) {
            controller.forget();
        }
    }

    @Override
    public void forgetAddresses() {
        for (GraphicChipPlanner controller : controllers) {
            controller.pages.forgetAddress();
        }
    }
}
