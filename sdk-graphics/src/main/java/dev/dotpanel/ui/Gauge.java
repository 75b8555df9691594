package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;

/**
 * A dial with a needle. On a text screen it is a straight scale whose needle moves by single dots, and takes one CG RAM
 * glyph.
 */
public final class Gauge implements Widget {
    private static final int START = -120;
    private static final int SWEEP = 240;
    private static final int CELL = 5;
    private static final Glyph[] NEEDLES = {needle(0), needle(1), needle(2), needle(3), needle(4)};

    private final double fraction;
    private final String caption;

    private Gauge(double fraction, String caption) {
        this.fraction = fraction;
        this.caption = caption;
    }

    /**
     * A gauge whose needle stops at the ends of its range. Not-a-number has no needle.
     *
     * @throws IllegalArgumentException unless min is below max
     */
    public static Gauge of(double value, double min, double max) {
        Fractions.checkRange(min, max);
        return new Gauge((value - min) / (max - min), "");
    }

    /** This gauge with text under its needle or, on a single row of cells, after its scale. */
    public Gauge caption(CharSequence text) {
        return new Gauge(fraction, text.toString());
    }

    /** A needle across the ROM's hyphen. */
    private static Glyph needle(int x) {
        int dot = 0x10 >> x;
        return Glyph.ofRows(dot, dot, dot, 0x1F, dot, dot, dot, 0).orElse('+');
    }

    @Override
    public void draw(Canvas canvas) {
        Font font = canvas.height() >= 44 ? Fonts.STANDARD : Fonts.TINY;
        int below = caption.isEmpty() ? 0 : font.height();
        // The dial ends half a radius under its hub.
        int radius = Math.min((canvas.width() - 1) / 2, (canvas.height() - 1 - below) * 2 / 3);
        int x = (canvas.width() - 1) / 2;
        int y = radius + (canvas.height() - below - radius - radius / 2 - 1) / 2;
        if (radius >= 3) {
            drawDial(canvas, x, y, radius);
        }
        Lettering.line(canvas, font.ellipsize(caption, canvas.width()), y + radius / 2 + 2, font, Align.CENTER);
    }

    private void drawDial(Canvas canvas, int x, int y, int radius) {
        canvas.arc(x, y, radius, START, SWEEP);
        int ticks = radius >= 12 ? 8 : 2;
        for (int i = 0; i <= ticks; i++) {
            int length = Math.max(1, radius / (i % 2 == 0 ? 6 : 12));
            spoke(canvas, x, y, (double) i / ticks, radius - length, radius);
        }
        if (!Double.isNaN(fraction)) {
            double along = Math.max(0, Math.min(1, fraction));
            spoke(canvas.thick(radius >= 18 ? 2 : 1), x, y, along, 0, radius - radius / 6 - 2);
        }
        canvas.fillCircle(x, y, Math.max(1, radius / 8));
    }

    private static void spoke(Canvas canvas, int x, int y, double along, int from, int to) {
        double angle = Math.toRadians(START + SWEEP * along);
        double dx = Math.sin(angle);
        double dy = -Math.cos(angle);
        canvas.line(x + nearest(from * dx), y + nearest(from * dy), x + nearest(to * dx), y + nearest(to * dy));
    }

    /** Halves round away from the hub, whatever the sine's last digit, so that the dial is symmetrical. */
    private static int nearest(double dots) {
        return (int) (dots + Math.signum(dots) * 0.501);
    }

    @Override
    public void draw(TextScreen screen) {
        int columns = screen.columns();
        int row = Math.max(0, screen.rows() - 2) / 2;
        String text = Lettering.ellipsize(caption, screen.rows() > 1 ? columns : columns / 2);
        if (screen.rows() > 1) {
            Lettering.line(screen, text, row + 1, Align.CENTER);
        } else if (!text.isEmpty()) {
            Lettering.line(screen, text, row, Align.RIGHT);
            columns -= TextScreen.measure(text) + 1;
        }
        screen.text("-".repeat(columns), 0, row);
        if (!Double.isNaN(fraction) && columns > 0) {
            int dot = Fractions.dots(fraction, CELL * columns - 1);
            screen.glyph(NEEDLES[dot % CELL], dot / CELL, row);
        }
    }
}
