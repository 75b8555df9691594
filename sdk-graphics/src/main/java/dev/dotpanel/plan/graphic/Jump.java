package dev.dotpanel.plan.graphic;

import static dev.dotpanel.instruction.Hd61202.COLUMNS;
import static dev.dotpanel.instruction.Hd61202.LINES;

/**
 * Judges what a new start line does to the glass before RAM has been rewritten: the old picture is rotated, and the
 * lines that leave at one edge come in at the other. Pictures are as in {@link StartLines}.
 */
final class Jump {
    /** A line of text. Fewer lines than this often stay the same by chance, as the gap between two lines does. */
    private static final int LEAST_BAND = 8;

    private final int[] rotated = new int[2 * COLUMNS];
    private boolean disturbsInside;
    private boolean disturbsEdge;
    private boolean edgeChanges;

    /** Begins a frame. */
    void clear() {
        disturbsInside = false;
        disturbsEdge = false;
        edgeChanges = false;
    }

    /** Adds a controller whose picture changes from one to the next, while its start line moves it up by 1 to 63 lines. */
    void add(int[] old, int[] next, int up) {
        StartLines.place(old, LINES - up, rotated);
        long incoming = edge(up, 1);
        long band = edge(up, LEAST_BAND);
        for (int i = 0; i < rotated.length; i++) {
            int shift = i < COLUMNS ? 0 : 32;
            int changing = old[i] ^ next[i];
            int disturbed = ~changing & (rotated[i] ^ next[i]);
            disturbsInside |= (disturbed & ~(int) (incoming >>> shift)) != 0;
            disturbsEdge |= disturbed != 0;
            edgeChanges |= (changing & (int) (band >>> shift)) != 0;
        }
    }

    /** The lines that come in, or at least so many at that edge, as bits. A long move up is a short move down. */
    private static long edge(int up, int least) {
        return up <= LINES / 2 ? -1L << LINES - Math.max(up, least) : ~(-1L << Math.max(LINES - up, least));
    }

    /**
     * Whether something that does not change is out of place. Among the lines that come in, some dots are always as they
     * were by chance, so those lines count as still only if none of their dots changes.
     */
    boolean movesStillContent() {
        return disturbsInside || (disturbsEdge && !edgeChanges);
    }
}
