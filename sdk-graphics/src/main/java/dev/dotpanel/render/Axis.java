package dev.dotpanel.render;

/** Where the columns, or the rows, of dots lie in the picture. All values are pixels. */
public final class Axis {
    private final int dots;
    private final int cell;
    private final int pitch;
    private final int cellGap;
    private final double dotSize;
    final int board;
    final int bezel;
    final int margin;

    Axis(int dots, int cell, int pitch, int cellGap, double dotSize, int board, int bezel, int margin) {
        this.dots = dots;
        this.cell = cell;
        this.pitch = pitch;
        this.cellGap = cellGap;
        this.dotSize = dotSize;
        this.board = board;
        this.bezel = bezel;
        this.margin = margin;
    }

    /** The size of the whole picture. */
    public int size() {
        return glassEnd() + glassStart();
    }

    /** From one dot to the next within a cell. It is whole, so that every dot looks the same. */
    public int pitch() {
        return pitch;
    }

    /** The first pixel of a dot. */
    public int start(int dot) {
        return glassStart() + margin + dot * pitch + dot / cell * cellGap;
    }

    /** The dot at a pixel, or -1 between cells and outside. */
    public int dotAt(int pixel) {
        int offset = pixel - start(0);
        int cellPitch = cell * pitch + cellGap;
        if (offset < 0 || offset % cellPitch >= cell * pitch) {
            return -1;
        }
        int dot = offset / cellPitch * cell + offset % cellPitch / pitch;
        return dot < dots ? dot : -1;
    }

    int dots() {
        return dots;
    }

    /** How much of a pixel its dot covers, from 0 to 256. */
    int cover(int pixel) {
        int dot = dotAt(pixel);
        return dot < 0 ? 0 : (int) (256 * Math.max(0, Math.min(1, start(dot) + dotSize - pixel)));
    }

    int glassStart() {
        return board + bezel;
    }

    int glassEnd() {
        return start(dots - 1) + pitch + margin;
    }
}
