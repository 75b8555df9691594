package dev.dotpanel.render;

import dev.dotpanel.instruction.Family;
import java.util.Arrays;

/** Paints what surrounds the glass: the circuit board with its pads and holes, and the steel bezel. */
final class Housing {
    private static final int BOARD_LIGHT = 0x1B7A4B;
    private static final int BOARD_DARK = 0x0F5634;
    private static final int GOLD_LIGHT = 0xEBD08A;
    private static final int GOLD_DARK = 0xB8934A;
    private static final int STEEL_LIGHT = 0x303338;
    private static final int STEEL_DARK = 0x17181B;
    private static final int EDGE_LIGHT = 0x62676F;
    private static final int EDGE_DARK = 0x08090A;

    /** In place of a colour: cuts through. */
    private static final int HOLE = -1;

    private final PanelLayout layout;
    private final int[] pixels;
    private final PixelOrder order;
    private final double unit;
    private final int line;

    Housing(PanelLayout layout, int[] pixels, PixelOrder order) {
        this.layout = layout;
        this.pixels = pixels;
        this.order = order;
        unit = layout.unit;
        line = Math.max(1, (int) (unit * 0.16 + 0.5));
    }

    void paint() {
        paintBoard();
        paintBezel();
    }

    private void paintBoard() {
        int width = layout.width();
        int height = layout.height();
        fill(0, 0, width, height, 1.3 * unit, BOARD_LIGHT, BOARD_DARK);
        double inset = layout.rows().board / 2.0;
        for (int corner = 0; corner < 4; corner++) {
            double x = corner % 2 == 0 ? inset + 0.3 * unit : width - inset - 0.3 * unit;
            double y = corner < 2 ? inset : height - inset;
            disc(x, y, 1.55 * unit, GOLD_LIGHT, GOLD_DARK);
            disc(x, y, 0.95 * unit, HOLE, HOLE);
        }
        boolean text = !Family.of(layout.module()).isGraphic();
        int pads = text ? 14 + 2 * layout.module().controllers() : 20;
        double step = Math.min(2.54 * unit, (width - 15 * unit) / (pads - 1));
        double y = text ? inset : height - inset;
        for (int pad = 0; pad < pads; pad++) {
            double x = 7.5 * unit + pad * step;
            double half = step * 0.33;
            double round = pad == 0 ? half / 4 : half;
            fill(x - half, y - 1.25 * unit, x + half, y + 1.25 * unit, round, GOLD_LIGHT, GOLD_DARK);
            disc(x, y, half * 0.55, HOLE, HOLE);
        }
    }

    private void paintBezel() {
        Axis columns = layout.columns();
        Axis rows = layout.rows();
        int left = columns.board;
        int top = rows.board;
        int right = layout.width() - left;
        int bottom = layout.height() - top;
        double round = 0.9 * unit;
        fill(left - line, top, right + line, bottom + 2 * line, round + line, 0x11502F, 0x083520);
        fill(left, top, right, bottom, round, EDGE_LIGHT, EDGE_DARK);
        fill(left + line, top + line, right - line, bottom - line, round - line, STEEL_LIGHT, STEEL_DARK);
        paintRib(top + rows.bezel / 2);
        paintRib(bottom - rows.bezel / 2);
        fill(
                columns.glassStart() - line,
                rows.glassStart() - line,
                columns.glassEnd() + line,
                rows.glassEnd() + line,
                windowRound() + line,
                EDGE_DARK,
                0x3C4046);
    }

    /** The groove pressed into the steel to hold the glass down on its contacts. */
    private void paintRib(int middle) {
        int half = Math.max(1, (int) (0.42 * unit));
        int left = layout.columns().start(0);
        int right = layout.width() - left;
        fill(left, middle - half, right, middle + half + line, half, 0x1E2023, 0x41454B);
        fill(left, middle - half, right, middle + half, half, EDGE_DARK, 0x191A1D);
    }

    /** Lays the corners of the bezel's window over freshly painted glass. */
    void roundWindow() {
        int left = layout.columns().glassStart();
        int top = layout.rows().glassStart();
        int right = layout.columns().glassEnd() - 1;
        int bottom = layout.rows().glassEnd() - 1;
        double round = windowRound();
        for (int y = 0; y < round; y++) {
            for (int x = 0; x < round; x++) {
                double steel = 1 - inside(round - x - 0.5, round - y - 0.5, round);
                blend(left + x, top + y, EDGE_DARK, steel);
                blend(right - x, top + y, EDGE_DARK, steel);
                blend(left + x, bottom - y, STEEL_DARK, steel);
                blend(right - x, bottom - y, STEEL_DARK, steel);
            }
        }
    }

    private double windowRound() {
        return 0.7 * unit;
    }

    private void disc(double x, double y, double radius, int above, int below) {
        fill(x - radius, y - radius, x + radius, y + radius, radius, above, below);
    }

    /** A rounded rectangle, shaded from one colour at the top to another at the bottom. */
    private void fill(double left, double top, double right, double bottom, double round, int above, int below) {
        int width = layout.width();
        int lastX = Math.min(width, (int) Math.ceil(right));
        int lastY = Math.min(layout.height(), (int) Math.ceil(bottom));
        double radius = Math.max(0.5, round);
        for (int y = Math.max(0, (int) top); y < lastY; y++) {
            int color = above == HOLE ? HOLE : Colors.mix(above, below, Math.max(0, (y - top) / (bottom - top)));
            double dy = Math.max(top + radius - y - 0.5, y + 0.5 + radius - bottom);
            boolean whole = color != HOLE && dy <= radius - 0.5;
            for (int x = Math.max(0, (int) left); x < lastX; x++) {
                double dx = Math.max(left + radius - x - 0.5, x + 0.5 + radius - right);
                if (whole && dx <= 0) {
                    // Between the corners the row is solid.
                    int end = Math.max(x + 1, Math.min(lastX, (int) (right - radius)));
                    Arrays.fill(pixels, y * width + x, y * width + end, order.arrange(0xFF000000 | color));
                    x = end - 1;
                } else {
                    blend(x, y, color, inside(dx, dy, radius));
                }
            }
        }
    }

    /** How much of a pixel lies inside a rounded corner, given how far beyond the centre of the corner it is. */
    private static double inside(double dx, double dy, double radius) {
        double distance = dx > 0 && dy > 0 ? Math.sqrt(dx * dx + dy * dy) : Math.max(dx, dy);
        return Math.max(0, Math.min(1, radius + 0.5 - distance));
    }

    private void blend(int x, int y, int color, double cover) {
        if (cover <= 0) {
            return;
        }
        int at = y * layout.width() + x;
        int under = order.arrange(pixels[at]);
        double kept = (under >>> 24) / 255.0 * (1 - cover);
        double alpha = color == HOLE ? kept : kept + cover;
        int mixed = color == HOLE ? under & 0xFFFFFF : Colors.mix(under, color, cover / alpha);
        pixels[at] = order.arrange((int) (alpha * 255 + 0.5) << 24 | mixed);
    }
}
