package dev.dotpanel.catalog;

/** How a module's screen looks: sizes in millimetres, colours as 0xRRGGBB. Immutable. */
public final class Look {
    /** Typical of 5x8 character glass; Seiko's character manual gives neither sizes nor colours. */
    static final Look CHARACTER = new Look(0.55, 0.65, 0.60, 0.70, 0.60, 0.45, 0x1B2A16, 0x93A383, 0xB4D23C);

    /** Typical of 128x64 glass on a 93 by 70 mm board. */
    static final Look GRAPHIC = new Look(0.48, 0.48, 0.52, 0.52, 0, 0, 0x1B2A16, 0x93A383, 0xB4D23C);

    private final double dotWidth;
    private final double dotHeight;
    private final double pitchX;
    private final double pitchY;
    private final double cellGapX;
    private final double cellGapY;
    private final int ink;
    private final int background;
    private final int backlight;

    private Look(
            double dotWidth,
            double dotHeight,
            double pitchX,
            double pitchY,
            double cellGapX,
            double cellGapY,
            int ink,
            int background,
            int backlight) {
        this.dotWidth = dotWidth;
        this.dotHeight = dotHeight;
        this.pitchX = pitchX;
        this.pitchY = pitchY;
        this.cellGapX = cellGapX;
        this.cellGapY = cellGapY;
        this.ink = ink & 0xFFFFFF;
        this.background = background & 0xFFFFFF;
        this.backlight = backlight & 0xFFFFFF;
    }

    /** This look with another dot size and pitch. */
    public Look withDots(double width, double height, double pitchX, double pitchY) {
        if (!(width > 0 && height > 0 && pitchX >= width && pitchY >= height && pitchX + pitchY < 100)) {
            throw new IllegalArgumentException("A dot of " + width + " by " + height + " mm does not fit a pitch of "
                    + pitchX + " by " + pitchY + " mm");
        }
        return new Look(width, height, pitchX, pitchY, cellGapX, cellGapY, ink, background, backlight);
    }

    /** This look with other gaps between character cells. */
    public Look withCellGap(double x, double y) {
        if (!(x >= 0 && y >= 0 && x + y < 100)) {
            throw new IllegalArgumentException("Not a gap between cells: " + x + " by " + y + " mm");
        }
        return new Look(dotWidth, dotHeight, pitchX, pitchY, x, y, ink, background, backlight);
    }

    /** This look with other colours. */
    public Look withPalette(int ink, int background, int backlight) {
        return new Look(dotWidth, dotHeight, pitchX, pitchY, cellGapX, cellGapY, ink, background, backlight);
    }

    /** The width of one dot. */
    public double dotWidth() {
        return dotWidth;
    }

    /** The height of one dot. */
    public double dotHeight() {
        return dotHeight;
    }

    /** From a dot to its neighbour on the right. */
    public double pitchX() {
        return pitchX;
    }

    /** From a dot to its neighbour below. */
    public double pitchY() {
        return pitchY;
    }

    /** What is added to the pitch between two cells of a row; 0 on graphic modules. */
    public double cellGapX() {
        return cellGapX;
    }

    /** What is added to the pitch between two rows of cells; 0 on graphic modules. */
    public double cellGapY() {
        return cellGapY;
    }

    /** The colour of a dot that is on. */
    public int ink() {
        return ink;
    }

    /** The colour of the background with the backlight off. */
    public int background() {
        return background;
    }

    /** The colour of the background with the backlight on. */
    public int backlight() {
        return backlight;
    }
}
