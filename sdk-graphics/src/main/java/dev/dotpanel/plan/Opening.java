package dev.dotpanel.plan;

/**
 * How a planner finds its module. One that was not cleared is never shifted, scrolled or cleared later either, since
 * other programs may write to it and cannot find out.
 *
 * @param cleared whether the driver has just cleared and reset the module; if not, nothing is known about it
 * @param rows the rows that may be changed, the top one as bit 0. A row of a graphic module is eight dots high
 */
public record Opening(boolean cleared, int rows) {
    public static final int ALL_ROWS = -1;
    public static final Opening CLEARED = new Opening(true, ALL_ROWS);

    public boolean owns(int row) {
        return (rows >> row & 1) != 0;
    }
}
