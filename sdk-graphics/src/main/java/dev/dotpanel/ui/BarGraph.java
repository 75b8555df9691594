package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;

/**
 * Bars of equal width side by side, rising from the bottom. On a text screen they are exact to the dot, eight to a cell,
 * and take up to seven CG RAM glyphs (eight with the A02 ROM).
 */
public final class BarGraph implements Widget {
    private static final String[] LEVELS = {"▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"};

    private final double[] fractions;

    private BarGraph(double[] fractions) {
        this.fractions = fractions;
    }

    /** One bar for each fraction: none at 0 or less, full height at 1 or more. Bars that find no room are left out. */
    public static BarGraph of(double... fractions) {
        return new BarGraph(fractions.clone());
    }

    @Override
    public void draw(Canvas canvas) {
        int pitch = pitch(canvas.width());
        int width = pitch - gap(pitch);
        int left = margin(canvas.width(), pitch);
        for (int i = 0; i < Math.min(fractions.length, canvas.width()); i++) {
            int height = Fractions.dots(fractions[i], canvas.height());
            canvas.fillRect(left + i * pitch, canvas.height() - height, width, height);
        }
    }

    @Override
    public void draw(TextScreen screen) {
        int pitch = pitch(screen.columns());
        int left = margin(screen.columns(), pitch);
        for (int i = 0; i < Math.min(fractions.length, screen.columns()); i++) {
            int height = Fractions.dots(fractions[i], LEVELS.length * screen.rows());
            for (int row = screen.rows() - 1; height > 0; row--, height -= LEVELS.length) {
                String level = LEVELS[Math.min(height, LEVELS.length) - 1];
                screen.text(level.repeat(pitch - gap(pitch)), left + i * pitch, row);
            }
        }
    }

    /** The last bar needs no gap after it. */
    private int pitch(int room) {
        return Math.max(1, (room + 1) / Math.max(1, fractions.length));
    }

    private static int gap(int pitch) {
        return pitch > 1 ? 1 : 0;
    }

    private int margin(int room, int pitch) {
        return Math.max(0, (room - fractions.length * pitch + gap(pitch)) / 2);
    }
}
