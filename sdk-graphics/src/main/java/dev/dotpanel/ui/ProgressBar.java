package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.TextScreen;

/**
 * A bar that fills from the left. On a text screen it is exact to the dot, five to a cell, and takes one CG RAM glyph
 * (two with the A02 ROM, which has no full block).
 */
public final class ProgressBar implements Widget {
    private static final int CELL = 5;
    private static final Glyph[] PARTS = {part(1), part(2), part(3), part(4)};

    private final double fraction;

    private ProgressBar(double fraction) {
        if (Double.isNaN(fraction)) {
            Warnings.once("A ProgressBar was given NaN (not a number), so it is empty. If that came from 0.0 / 0, use"
                    + " ProgressBar.of(done, total).");
        }
        this.fraction = fraction;
    }

    /** A bar that is empty at 0 or less, and full at 1 or more. */
    public static ProgressBar of(double fraction) {
        if (fraction >= 2) {
            Warnings.once("ProgressBar.of takes a fraction from 0 to 1, so this bar is full. For a percentage, use"
                    + " ProgressBar.of(percent, 100).");
        }
        return new ProgressBar(fraction);
    }

    /** A bar that is empty at 0 and full at the total, such as {@code of(42, 100)}. A total of 0 gives an empty bar. */
    public static ProgressBar of(double done, double total) {
        return new ProgressBar(total == 0 ? 0 : done / total);
    }

    private static Glyph part(int dots) {
        int row = 0x1F ^ (0x1F >> dots);
        return Glyph.ofRows(row, row, row, row, row, row, row, row).orElse('|');
    }

    @Override
    public void draw(Canvas canvas) {
        int width = canvas.width();
        int height = canvas.height();
        if (height < 5) {
            int filled = Fractions.dots(fraction, width);
            canvas.fillRect(0, 0, filled, height);
            for (int x = (filled + 1) / 2 * 2; x < width; x += 2) {
                canvas.dot(x, height / 2);
            }
        } else {
            canvas.roundRect(0, 0, width, height, 2);
            canvas.fillRect(2, 2, Fractions.dots(fraction, width - 4), height - 4);
        }
    }

    @Override
    public void draw(TextScreen screen) {
        int filled = Fractions.dots(fraction, CELL * screen.columns());
        for (int row = 0; row < screen.rows(); row++) {
            for (int column = 0; column < screen.columns(); column++) {
                int dots = filled - CELL * column;
                if (dots > 0 && dots < CELL) {
                    screen.glyph(PARTS[dots - 1], column, row);
                } else {
                    screen.text(dots > 0 ? "█" : "·", column, row);
                }
            }
        }
    }
}
