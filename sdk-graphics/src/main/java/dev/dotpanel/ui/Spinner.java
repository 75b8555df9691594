package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.TextScreen;

/**
 * A ring that turns once a second, to show that something is going on. It takes its time from the frame. On a text screen
 * it is one cell, and takes one CG RAM glyph.
 */
public final class Spinner implements Widget {
    /** Its dots each way in a line of text. */
    static final int SIZE = 7;

    private static final int STEPS = 8;
    private static final int STEP_MILLIS = 125;

    /** The twelve dots of a ring in a cell, clockwise from the top: x, y, x, y and so on. */
    private static final int[] RING = {2, 1, 3, 1, 4, 2, 4, 3, 4, 4, 3, 5, 2, 5, 1, 5, 0, 4, 0, 3, 0, 2, 1, 1};

    private static final Spinner SPINNER = new Spinner();

    private Spinner() {}

    /** A spinner, as large as its place allows. */
    public static Spinner of() {
        return SPINNER;
    }

    private static int step(long millis) {
        return (int) (millis / STEP_MILLIS & (STEPS - 1));
    }

    @Override
    public void draw(Canvas canvas) {
        int radius = (Math.min(canvas.width(), canvas.height()) - 1) / 2;
        canvas.thick(Math.max(1, radius / 4))
                .arc((canvas.width() - 1) / 2, canvas.height() / 2, radius, 360.0 / STEPS * step(canvas.millis()), 270);
    }

    @Override
    public void draw(TextScreen screen) {
        int step = step(screen.millis());
        int dots = RING.length / 2;
        var rows = new int[8];
        for (int i = 0; i < dots * 2 / 3; i++) {
            int at = 2 * ((step * dots / STEPS + i) % dots);
            rows[RING[at + 1]] |= 0x10 >> RING[at];
        }
        Glyph ring = Glyph.ofRows(rows).orElse(".oOo".charAt(step / 2));
        screen.glyph(ring, (screen.columns() - 1) / 2, (screen.rows() - 1) / 2);
    }
}
