package dev.dotpanel.screen;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.ui.Widget;
import java.util.Objects;

/** What is drawn over and round a screen: boxes, pop-ups and the status bar. */
final class Overlay {
    /** From the outside of a box to its contents: a blank dot, the frame, and two more blank dots. */
    static final int BORDER = 4;

    private static final int BAR = 10;
    private static final int LINE = 10;
    private static final int SCROLL_BAR = 3;
    private static final int POPUP_HEIGHT = 20;

    private Overlay() {}

    static Widget required(Widget view) {
        return Objects.requireNonNull(view, "A screen or a status bar gave null in place of a widget");
    }

    static Widget of(Widget under, Widget over) {
        return Widget.of(
                canvas -> {
                    under.draw(canvas);
                    over.draw(canvas);
                },
                screen -> {
                    under.draw(screen);
                    over.draw(screen);
                });
    }

    /** The width of what a box on this canvas holds. */
    static int innerWidth(Canvas canvas) {
        return canvas.width() - canvas.width() / 32 * 2 - 2 * BORDER - 2;
    }

    /** Clears and frames a box in the middle, and returns its inside. With no room for a frame, it clears everything. */
    static Canvas box(Canvas canvas, int innerHeight) {
        int width = innerWidth(canvas) + 2 * BORDER + 2;
        int height = innerHeight + 2 * BORDER;
        if (height > canvas.height() + 2) {
            canvas.clear();
            return canvas;
        }
        int top = (canvas.height() - height) / 2;
        int from = blankRow(canvas, top, -1);
        canvas.region(0, from, canvas.width(), blankRow(canvas, top + height - 1, 1) + 1 - from)
                .clear();
        Canvas box = canvas.region((canvas.width() - width) / 2, top, width, height);
        box.roundRect(1, 1, width - 2, height - 2, 2);
        // A shadow lifts the box off the screen below.
        box.line(3, height - 1, width - 3, height - 1);
        box.line(width - 1, 3, width - 1, height - 3);
        box.dot(width - 2, height - 2);
        return box.region(BORDER + 1, BORDER, width - 2 * BORDER - 2, innerHeight);
    }

    /**
     * The nearest row of dots from y on that is between two lines of text, or else y. Clearing up to there leaves no half
     * letters round a box.
     */
    private static int blankRow(Canvas canvas, int y, int direction) {
        for (int distance = 0; distance <= LINE; distance++) {
            int x = 0;
            while (x < canvas.width() - SCROLL_BAR && !canvas.isOn(x, y + direction * distance)) {
                x++;
            }
            if (x >= canvas.width() - SCROLL_BAR) {
                return y + direction * distance;
            }
        }
        return y;
    }

    /** A widget in a box of two lines. */
    static Widget popup(Widget content) {
        return Widget.of(canvas -> content.draw(box(canvas, POPUP_HEIGHT)), screen -> content.draw(band(screen, 2)));
    }

    /** Clears so many rows in the middle, or all if there are fewer, and returns them. */
    static TextScreen band(TextScreen screen, int wanted) {
        int rows = Math.min(wanted, screen.rows());
        TextScreen band = screen.region(0, (screen.rows() - rows + 1) / 2, screen.columns(), rows);
        band.clear();
        if (rows == screen.rows() || screen.columns() < 16) {
            return band;
        }
        // Cells leave no room for a frame. Its sides alone set the band apart from the rows above and below.
        for (int row = 0; row < rows; row++) {
            band.text("|", 0, row);
            band.text("|", screen.columns() - 1, row);
        }
        return band.region(1, 0, screen.columns() - 2, rows);
    }

    /**
     * A bar of one line over a body. A module of one line shows only the body. So does one of two rows if the body is a
     * dialog, which needs a row for its text and one for its buttons.
     */
    static Widget withBar(Widget bar, Widget body, boolean isDialog) {
        return Widget.of(
                canvas -> {
                    int top = canvas.height() >= 2 * BAR ? BAR + 1 : 0;
                    if (top > 0) {
                        bar.draw(canvas.region(2, 1, canvas.width() - 4, BAR - 2));
                        canvas.with(Ink.INVERT).fillRect(0, 0, canvas.width(), BAR);
                    }
                    body.draw(canvas.region(0, top, canvas.width(), canvas.height() - top));
                },
                screen -> {
                    int top = screen.rows() > (isDialog ? 2 : 1) ? 1 : 0;
                    bar.draw(screen.region(0, 0, screen.columns(), top));
                    body.draw(screen.region(0, top, screen.columns(), screen.rows() - top));
                });
    }
}
