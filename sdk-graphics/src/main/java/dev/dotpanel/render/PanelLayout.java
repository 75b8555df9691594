package dev.dotpanel.render;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Look;
import dev.dotpanel.instruction.Family;

/** The size of a module's picture and the place of each dot in it, in device pixels. */
public final class PanelLayout {
    private static final int WIDEST_PITCH = 64;

    /** From the edge of the circuit board inwards, in the units of {@link #unit}. */
    private static final double BOARD_SIDE = 1.1;

    private static final double BOARD_TOP = 4.2;
    private static final double BEZEL_SIDE = 2.4;
    private static final double BEZEL_TOP = 3.4;
    private static final double MARGIN = 2.2;

    private final LcdModule module;
    private final Axis columns;
    private final Axis rows;

    /** Pixels to a millimetre of the housing. It is a typical one, in proportion to dots of 0.6 mm. */
    final double unit;

    private PanelLayout(LcdModule module, int pitch) {
        this.module = module;
        Look look = module.look();
        double scale = pitch / look.pitchX();
        unit = pitch / 0.6;
        int pitchY = Math.max(1, round(look.pitchY() * scale));
        int cellWidth = Family.of(module).cellWidth();
        int cellHeight = Family.of(module).cellHeight();
        columns = new Axis(
                module.width(),
                cellWidth,
                pitch,
                cellGap(look.cellGapX() * scale),
                pitch * look.dotWidth() / look.pitchX(),
                round(BOARD_SIDE * unit),
                round(BEZEL_SIDE * unit),
                round(MARGIN * unit));
        rows = new Axis(
                module.height(),
                cellHeight,
                pitchY,
                cellGap(look.cellGapY() * scale),
                pitchY * look.dotHeight() / look.pitchY(),
                round(BOARD_TOP * unit),
                round(BEZEL_TOP * unit),
                round(MARGIN * unit));
    }

    /** The layout with this many pixels, 1 to 64, from one column of dots to the next. */
    public static PanelLayout withPitch(LcdModule module, int pitch) {
        if (pitch < 1 || pitch > WIDEST_PITCH) {
            throw new IllegalArgumentException("A dot takes 1 to " + WIDEST_PITCH + " pixels, not " + pitch);
        }
        return new PanelLayout(module, pitch);
    }

    /** The largest layout that fits, or else the smallest there is. */
    public static PanelLayout fitting(LcdModule module, int width, int height) {
        int pitch = Math.max(1, Math.min(WIDEST_PITCH, width / module.width()));
        PanelLayout layout = new PanelLayout(module, pitch);
        while (pitch > 1 && (layout.width() > width || layout.height() > height)) {
            layout = new PanelLayout(module, --pitch);
        }
        return layout;
    }

    public LcdModule module() {
        return module;
    }

    public int width() {
        return columns.size();
    }

    public int height() {
        return rows.size();
    }

    public Axis columns() {
        return columns;
    }

    public Axis rows() {
        return rows;
    }

    private static int cellGap(double pixels) {
        return pixels > 0 ? Math.max(1, round(pixels)) : 0;
    }

    private static int round(double pixels) {
        return (int) (pixels + 0.5);
    }
}
