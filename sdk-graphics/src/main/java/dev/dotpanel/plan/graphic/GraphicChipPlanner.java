package dev.dotpanel.plan.graphic;

import static dev.dotpanel.instruction.Hd61202.COLUMNS;
import static dev.dotpanel.instruction.Hd61202.PAGES;

import dev.dotpanel.instruction.Hd61202;
import dev.dotpanel.plan.Program;
import java.util.Arrays;

/** What one HD61202 holds, and the writes that take it to the next picture. Pictures are as in {@link StartLines}. */
final class GraphicChipPlanner {
    private static final int UNKNOWN = -1;

    final Program program = new Program();

    /** The picture wanted, for the planner to fill. */
    final int[] picture = new int[2 * COLUMNS];

    int dirtyPages;

    private final int index;
    private final int[] shown = new int[2 * COLUMNS];
    private int[] ram = new int[2 * COLUMNS];
    private int[] target = new int[2 * COLUMNS];

    /** For each column, the pages in which it changes. */
    private final int[] dirty = new int[COLUMNS];

    private boolean known = true;
    private int startLine;
    private int page;
    private int column;

    // As they were before the frame being planned.
    private boolean repairs;
    private boolean changes;
    private int oldStartLine;
    private int oldPage;
    private int oldColumn;

    GraphicChipPlanner(int index) {
        this.index = index;
    }

    void forget() {
        known = false;
        forgetAddress();
    }

    void forgetAddress() {
        page = UNKNOWN;
        column = UNKNOWN;
    }

    int ram(int page, int column) {
        return ram[(page >> 2) * COLUMNS + column] >>> 8 * page & 0xFF;
    }

    /** Picks a start line for {@link #picture}, trying every one or only a move by {@code scrolled} lines. */
    void chooseStartLine(boolean searches, int scrolled) {
        dirtyPages = 0;
        oldPage = page;
        oldColumn = column;
        oldStartLine = startLine;
        repairs = !known;
        changes = !known || !Arrays.equals(picture, shown);
        if (!changes) {
            return;
        }
        if (known && searches) {
            startLine = StartLines.cheapest(picture, ram, startLine);
        } else if (known && scrolled != 0) {
            startLine = StartLines.cheaper(picture, ram, startLine, (startLine + scrolled) & 63);
        }
    }

    /** Start lines that suit each controller alone may cut the two pictures into different bytes, with none to share. */
    void agreeStartLines(GraphicChipPlanner other) {
        if (startLine == oldStartLine && other.startLine == other.oldStartLine) {
            return;
        }
        int mine = startLine;
        int theirs = other.startLine;
        int least = costWith(mine, other, theirs);
        for (int trial = 0; trial < 3; trial++) {
            int line = trial == 0 ? mine : trial == 1 ? theirs : oldStartLine;
            int otherLine = trial < 2 ? line : other.oldStartLine;
            int cost = costWith(line, other, otherLine);
            if (cost < least) {
                least = cost;
                startLine = line;
                other.startLine = otherLine;
            }
        }
    }

    /** The writes that both controllers need under these start lines, if they share those for the same place. */
    private int costWith(int line, GraphicChipPlanner other, int otherLine) {
        StartLines.place(picture, line, target);
        StartLines.place(other.picture, otherLine, other.target);
        int moves = (line != oldStartLine ? 1 : 0) + (otherLine != other.oldStartLine ? 1 : 0);
        int cost = line == otherLine ? Math.min(moves, 1) : moves;
        int before = 0;
        int pages = 0;
        for (int c = 0; c < COLUMNS; c++) {
            int mine = differences(target, ram, c);
            int theirs = differences(other.target, other.ram, c);
            int now = mine | theirs << PAGES;
            int starts = now & ~before;
            cost += Integer.bitCount(mine | theirs)
                    + Integer.bitCount(mine & theirs & differences(target, other.target, c))
                    + Integer.bitCount((starts | starts >> PAGES) & 0xFF);
            pages |= mine | theirs;
            before = now;
        }
        return cost + Integer.bitCount(pages);
    }

    /** Takes {@link #picture} as shown under the start line that was picked. */
    void accept() {
        if (changes || startLine != oldStartLine) {
            adopt();
            known = true;
        }
    }

    /** Whether beginning with the page that was left set would give another order than beginning at the top. */
    boolean canResume() {
        return oldPage != UNKNOWN && (dirtyPages >> oldPage & 1) != 0 && (dirtyPages & (1 << oldPage) - 1) != 0;
    }

    /** Fills {@link #program} for the picture accepted. Of several calls, the last one stands. */
    void write(boolean resumes) {
        program.clear();
        page = oldPage;
        column = oldColumn;
        if (startLine != oldStartLine || repairs) {
            program.add(index, Hd61202.SET_START_LINE | startLine);
        }
        writePages(resumes && canResume() ? page : 0);
        if (repairs) {
            program.add(index, Hd61202.DISPLAY_ON);
        }
    }

    /** Takes the picture as RAM's new content, and notes the bytes in which that differs from the old. */
    private void adopt() {
        System.arraycopy(picture, 0, shown, 0, shown.length);
        StartLines.place(picture, startLine, target);
        for (int c = 0; c < COLUMNS; c++) {
            dirty[c] = known ? differences(target, ram, c) : 0xFF;
            dirtyPages |= dirty[c];
        }
        int[] old = ram;
        ram = target;
        target = old;
    }

    /** The pages in which a column differs between two contents of RAM. */
    private static int differences(int[] one, int[] other, int c) {
        return pages(one[c] ^ other[c]) | pages(one[COLUMNS + c] ^ other[COLUMNS + c]) << 4;
    }

    private static int pages(int difference) {
        int tops = StartLines.changed(difference) >>> 7;
        return (tops | tops >>> 7 | tops >>> 14 | tops >>> 21) & 0xF;
    }

    private void writePages(int first) {
        int left = dirtyPages;
        for (int i = 0; i < PAGES; i++) {
            int next = (first + i) % PAGES;
            if ((left >> next & 1) != 0) {
                left &= ~(1 << next);
                int rotated = (left | left << PAGES) >> next;
                writePage(next, left == 0 ? UNKNOWN : (next + Integer.numberOfTrailingZeros(rotated)) % PAGES);
            }
        }
    }

    /** Once round the page, since the column counter wraps. */
    private void writePage(int next, int following) {
        if (page != next) {
            page = next;
            program.add(index, Hd61202.SET_PAGE | next);
        }
        int start = firstColumn(following);
        for (int i = 0; i < COLUMNS; i++) {
            int c = (start + i) % COLUMNS;
            if (isDirty(page, c)) {
                if (column == ((c - 1) & 63)) {
                    // As cheap as setting the column, and likelier to be shared with another controller.
                    program.add(index, Program.DATA | ram(page, column));
                } else if (column != c) {
                    program.add(index, Hd61202.SET_COLUMN | c);
                }
                program.add(index, Program.DATA | ram(page, c));
                column = (c + 1) % COLUMNS;
            }
        }
    }

    /**
     * Where the counter stands, if a run starts there; else the run that makes this page end where a run of the following
     * page starts; else the leftmost run.
     */
    private int firstColumn(int following) {
        if (column != UNKNOWN && startsRun(page, column)) {
            return column;
        }
        int leftmost = UNKNOWN;
        for (int c = 0; c < COLUMNS; c++) {
            if (following != UNKNOWN && endsRun(page, c) && startsRun(following, c)) {
                return c;
            }
            leftmost = leftmost == UNKNOWN && startsRun(page, c) ? c : leftmost;
        }
        return leftmost != UNKNOWN ? leftmost : Math.max(column, 0);
    }

    private boolean startsRun(int page, int c) {
        return isDirty(page, c) && !isDirty(page, (c - 1) & 63);
    }

    private boolean endsRun(int page, int c) {
        return !isDirty(page, c) && isDirty(page, (c - 1) & 63);
    }

    private boolean isDirty(int page, int c) {
        return (dirty[c] >> page & 1) != 0;
    }
}
