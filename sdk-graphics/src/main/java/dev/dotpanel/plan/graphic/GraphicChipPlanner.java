package dev.dotpanel.plan.graphic;

import static dev.dotpanel.instruction.Hd61202.COLUMNS;
import static dev.dotpanel.instruction.Hd61202.LINES;
import static dev.dotpanel.instruction.Hd61202.PAGES;

import dev.dotpanel.instruction.Hd61202;
import dev.dotpanel.plan.Program;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one HD61202 holds, and the writes that take it to the next picture. Pictures are as in {@link StartLines}. */
final class GraphicChipPlanner {
    final Program program;
    final PageWriter pages;

    /** The picture wanted, for the planner to fill. */
    final int[] picture = new int[2 * COLUMNS];

    private final int ownPages;
    private final int[] shown = new int[2 * COLUMNS];
    private int[] ram = new int[2 * COLUMNS];
    private int[] target = new int[2 * COLUMNS];

    private boolean known = true;
    private int startLine;

    // As they were before the frame being planned.
    private boolean repairs;
    private boolean changes;
    private int oldStartLine;

    private @Nullable Jump jump;

    /** Only the given pages are ever written, page 0 as bit 0. */
    GraphicChipPlanner(Program program, int ownPages) {
        this.program = program;
        this.ownPages = ownPages;
        pages = new PageWriter(program);
    }

    void forget() {
        known = false;
        pages.forgetAddress();
    }

    boolean owns(int page) {
        return (ownPages >> page & 1) != 0;
    }

    int ram(int page, int column) {
        return PageWriter.byteAt(ram, page, column);
    }

    void beginFrame() {
        pages.beginFrame();
        jump = null;
        oldStartLine = startLine;
        repairs = !known;
        changes = !known || !Arrays.equals(picture, shown);
    }

    /** Picks a start line for {@link #picture}, trying every one or only a move by {@code scrolled} lines. */
    void chooseStartLine(boolean searches, int scrolled) {
        if (changes && known && searches) {
            startLine = StartLines.cheapest(picture, ram, startLine);
        } else if (changes && known && scrolled != 0) {
            startLine = StartLines.cheaper(picture, ram, startLine, (startLine + scrolled) & (LINES - 1));
        }
    }

    void chooseLineZero() {
        startLine = 0;
    }

    /** Takes back the choice of another start line. */
    void stay() {
        startLine = oldStartLine;
    }

    int startLine() {
        return startLine;
    }

    boolean moves() {
        return startLine != oldStartLine;
    }

    /** No fewer writes than the frame needs under the start line that was picked. */
    int mostWrites() {
        return 1 + StartLines.cost(picture, ram, startLine, Integer.MAX_VALUE);
    }

    /** What the move to the start line that was picked does to the glass. */
    Jump judge() {
        jump = new Jump(shown, oldStartLine, picture, startLine);
        return jump;
    }

    /** Start lines that suit each controller alone may cut the two pictures into different bytes, with none to share. */
    void agreeStartLines(GraphicChipPlanner other) {
        if (!moves() && !other.moves()) {
            return;
        }
        int mine = startLine;
        int theirs = other.startLine;
        int least = costWith(mine, other, theirs);
        least = takeIfCheaper(least, mine, other, mine);
        least = takeIfCheaper(least, theirs, other, theirs);
        takeIfCheaper(least, oldStartLine, other, other.oldStartLine);
    }

    /** Returns the new least cost. */
    private int takeIfCheaper(int least, int line, GraphicChipPlanner other, int otherLine) {
        int cost = costWith(line, other, otherLine);
        if (cost >= least) {
            return least;
        }
        startLine = line;
        other.startLine = otherLine;
        return cost;
    }

    /** The writes that both controllers need under these start lines, if they share those for the same place. */
    private int costWith(int line, GraphicChipPlanner other, int otherLine) {
        StartLines.place(picture, line, target);
        StartLines.place(other.picture, otherLine, other.target);
        int moves = (line != oldStartLine ? 1 : 0) + (otherLine != other.oldStartLine ? 1 : 0);
        int cost = line == otherLine ? Math.min(moves, 1) : moves;
        int before = 0;
        int changedPages = 0;
        for (int c = 0; c < COLUMNS; c++) {
            int mine = differences(target, ram, c);
            int theirs = differences(other.target, other.ram, c);
            int now = mine | theirs << PAGES;
            int starts = now & ~before;
            cost += Integer.bitCount(mine | theirs)
                    + Integer.bitCount(mine & theirs & differences(target, other.target, c))
                    + Integer.bitCount((starts | starts >> PAGES) & 0xFF);
            changedPages |= mine | theirs;
            before = now;
        }
        return cost + Integer.bitCount(changedPages);
    }

    /** Takes {@link #picture} as shown under the start line that was picked, and notes the bytes that must change. */
    void accept() {
        if (!changes && !moves()) {
            return;
        }
        System.arraycopy(picture, 0, shown, 0, shown.length);
        StartLines.place(picture, startLine, target);
        for (int c = 0; c < COLUMNS; c++) {
            pages.mark(c, known ? differences(target, ram, c) & ownPages : ownPages);
        }
        if (jump != null && moves()) {
            pages.bringForward(jump.early);
        }
        int[] old = ram;
        ram = target;
        target = old;
        known = true;
    }

    /** Fills {@link #program} for the picture accepted. Of several calls, the last one stands. */
    void write(boolean resumes, boolean on) {
        program.clear();
        pages.begin(ram);
        if (moves() || repairs) {
            program.instruction(Hd61202.SET_START_LINE | startLine);
        }
        pages.write(ram, resumes);
        if (repairs) {
            switchTo(on);
        }
    }

    void switchTo(boolean on) {
        program.instruction(on ? Hd61202.DISPLAY_ON : Hd61202.DISPLAY_OFF);
    }

    /** The pages in which a column differs between two contents of RAM. */
    private static int differences(int[] one, int[] other, int c) {
        return changedPages(one[c] ^ other[c]) | changedPages(one[COLUMNS + c] ^ other[COLUMNS + c]) << 4;
    }

    /** Gathers bits 0, 8, 16 and 24 into bits 0 to 3. */
    private static int changedPages(int difference) {
        int spread = StartLines.changedBytes(difference);
        return (spread | spread >>> 7 | spread >>> 14 | spread >>> 21) & 0xF;
    }
}
