package dev.dotpanel.plan.graphic;

import static dev.dotpanel.instruction.Hd61202.COLUMNS;
import static dev.dotpanel.instruction.Hd61202.PAGES;

import dev.dotpanel.instruction.Hd61202;
import dev.dotpanel.plan.Program;

/** Writes the bytes of one HD61202 that have changed, in an order that needs few settings of page and column. */
final class PageWriter {
    private static final int UNKNOWN = -1;

    /** For each column, the pages in which it changes. */
    private final int[] dirty = new int[COLUMNS];

    /** For each column, the pages that are written ahead of the others, and are not among the dirty ones. */
    private final int[] early = new int[COLUMNS];

    private final Program program;
    private int earlyPages;
    private int dirtyPages;
    private int page;
    private int column;

    // As they were before the frame being planned.
    private int oldPage;
    private int oldColumn;

    PageWriter(Program program) {
        this.program = program;
    }

    /** The byte at a page and column of a RAM that is laid out as in {@link StartLines}. */
    static int byteAt(int[] ram, int page, int column) {
        return ram[page / 4 * COLUMNS + column] >>> 8 * (page % 4) & 0xFF;
    }

    void forgetAddress() {
        page = UNKNOWN;
        column = UNKNOWN;
    }

    void beginFrame() {
        dirtyPages = 0;
        earlyPages = 0;
        oldPage = page;
        oldColumn = column;
    }

    /** Notes the pages in which a column changes. A frame notes every column or none. */
    void mark(int c, int pages) {
        dirty[c] = pages;
        dirtyPages |= pages;
    }

    /** Leaves these pages of each column, all of them marked, to {@link #begin}. */
    void bringForward(int[] pages) {
        dirtyPages = 0;
        for (int c = 0; c < COLUMNS; c++) {
            early[c] = pages[c];
            earlyPages |= pages[c];
            mark(c, dirty[c] & ~pages[c]);
        }
    }

    int dirtyPages() {
        return dirtyPages | earlyPages;
    }

    /** Whether beginning with the page that was left set would give another order than beginning at the top. */
    boolean canResume() {
        return oldPage != UNKNOWN && (dirtyPages >> oldPage & 1) != 0 && (dirtyPages & (1 << oldPage) - 1) != 0;
    }

    /** Starts the frame's writes, or starts them again, with the bytes that were brought forward. */
    void begin(int[] ram) {
        page = oldPage;
        column = oldColumn;
        for (int next = 0; earlyPages >> next != 0; next++) {
            for (int c = 0; c < COLUMNS; c++) {
                if ((early[c] >> next & 1) != 0) {
                    setPage(next);
                    writeByte(ram, c);
                }
            }
        }
    }

    /** Adds the writes that give the marked bytes their values in this RAM. */
    void write(int[] ram, boolean resumes) {
        int first = resumes && canResume() ? oldPage : 0;
        int left = dirtyPages;
        for (int i = 0; i < PAGES; i++) {
            int next = (first + i) % PAGES;
            if ((left >> next & 1) != 0) {
                left &= ~(1 << next);
                int rotated = (left | left << PAGES) >> next;
                writePage(ram, next, left == 0 ? UNKNOWN : (next + Integer.numberOfTrailingZeros(rotated)) % PAGES);
            }
        }
    }

    /** Once round the page, since the column counter wraps. */
    private void writePage(int[] ram, int next, int following) {
        setPage(next);
        int start = firstColumn(following);
        for (int i = 0; i < COLUMNS; i++) {
            int c = (start + i) % COLUMNS;
            if (isDirty(page, c)) {
                if (column == before(c)) {
                    // As cheap as setting the column, and likelier to be shared with another controller.
                    writeByte(ram, column);
                }
                writeByte(ram, c);
            }
        }
    }

    private void setPage(int next) {
        if (page != next) {
            page = next;
            program.instruction(Hd61202.SET_PAGE | next);
        }
    }

    private void writeByte(int[] ram, int c) {
        if (column != c) {
            program.instruction(Hd61202.SET_COLUMN | c);
        }
        program.data(byteAt(ram, page, c));
        column = (c + 1) % COLUMNS;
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
        return isDirty(page, c) && !isDirty(page, before(c));
    }

    private boolean endsRun(int page, int c) {
        return !isDirty(page, c) && isDirty(page, before(c));
    }

    private static int before(int c) {
        return (c - 1) & (COLUMNS - 1);
    }

    private boolean isDirty(int page, int c) {
        return (dirty[c] >> page & 1) != 0;
    }
}
