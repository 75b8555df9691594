package dev.dotpanel.plan.graphic;

import static dev.dotpanel.instruction.Hd61202.COLUMNS;
import static dev.dotpanel.instruction.Hd61202.LINES;
import static dev.dotpanel.instruction.Hd61202.PAGES;

/**
 * Judges what a new start line does to one controller's glass before RAM has been rewritten: the old picture is rotated,
 * and the lines that leave at one edge come in at the other.
 *
 * <p>Any dot that does not change counts as still, except in the lines that come in. There, many dots are as they were by
 * chance, so only a shape as large as a letter counts. Its bytes can be written early, while they are at the other edge.
 *
 * <p>A column is a long here, with the top line as bit 0. Only slow wirings need this class, and a browser has none.
 */
final class Jump {
    private static final int LETTER_WIDTH = 5;
    private static final int LETTER_HEIGHT = 7;

    /** A row of text. Fewer lines than this often stay blank by chance, as the gap between two rows does. */
    private static final int LEAST_BAND = 8;

    /** For each column, the pages of RAM to write before the start line is set. */
    final int[] early = new int[COLUMNS];

    /** Whether something still is out of place, even if those are written early. */
    boolean movesStillContent;

    /** Whether any dot that does not change is wrong for a time. */
    boolean disturbs;

    /** Whether anything changes in the band at the edge where lines come in. */
    boolean edgeChanges;

    private final long[] old = new long[COLUMNS];
    private final long[] next = new long[COLUMNS];
    private final long[] stillShapes = new long[COLUMNS];

    /** Judges the step from one picture and start line to another. Pictures are as in {@link StartLines}. */
    Jump(int[] oldPicture, int oldLine, int[] nextPicture, int nextLine) {
        for (int c = 0; c < COLUMNS; c++) {
            old[c] = column(oldPicture, c);
            next[c] = column(nextPicture, c);
        }
        findStillShapes();
        int up = (nextLine - oldLine) & (LINES - 1);
        for (int c = 0; c < COLUMNS; c++) {
            long changing = old[c] ^ next[c];
            long wrong = Long.rotateRight(old[c], up) ^ next[c];
            long earlyBytes = wholeBytes(Long.rotateLeft(wrong & stillShapes[c], nextLine));
            long wrongIfEarly = Long.rotateRight(Long.rotateLeft(wrong, nextLine) & earlyBytes, oldLine);
            early[c] = pages(earlyBytes);
            movesStillContent |= (wrong & ~changing & ~edge(up, 1)) != 0 || (wrongIfEarly & stillShapes[c]) != 0;
            disturbs |= (wrong & ~changing) != 0;
            edgeChanges |= (changing & edge(up, LEAST_BAND)) != 0;
        }
    }

    private static long column(int[] picture, int c) {
        return (long) picture[COLUMNS + c] << 32 | Integer.toUnsignedLong(picture[c]);
    }

    /** Marks every box of a letter's size that does not change and is not blank. */
    private void findStillShapes() {
        for (int left = 0; left + LETTER_WIDTH <= COLUMNS; left++) {
            long same = -1;
            long inked = 0;
            for (int c = left; c < left + LETTER_WIDTH; c++) {
                same &= ~(old[c] ^ next[c]);
                inked |= next[c];
            }
            long sameTops = -1;
            long inkedTops = 0;
            for (int down = 0; down < LETTER_HEIGHT; down++) {
                sameTops &= same >>> down;
                inkedTops |= inked >>> down;
            }
            long boxes = 0;
            for (int down = 0; down < LETTER_HEIGHT; down++) {
                boxes |= (sameTops & inkedTops) << down;
            }
            for (int c = left; c < left + LETTER_WIDTH; c++) {
                stillShapes[c] |= boxes;
            }
        }
    }

    /** The lines that come in, or at least so many at that edge. A long move up is a short move down. */
    private static long edge(int up, int least) {
        return up <= LINES / 2 ? -1L << LINES - Math.max(up, least) : ~(-1L << Math.max(LINES - up, least));
    }

    /** Fills each byte that has a bit set. */
    private static long wholeBytes(long dots) {
        long bytes = 0;
        for (int page = 0; page < PAGES; page++) {
            long ofPage = 0xFFL << 8 * page;
            bytes |= (dots & ofPage) != 0 ? ofPage : 0;
        }
        return bytes;
    }

    private static int pages(long wholeBytes) {
        int pages = 0;
        for (int page = 0; page < PAGES; page++) {
            pages |= (int) (wholeBytes >>> 8 * page & 1) << page;
        }
        return pages;
    }
}
