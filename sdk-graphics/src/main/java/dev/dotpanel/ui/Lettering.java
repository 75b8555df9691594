package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.unicode.Breaks;
import java.util.List;

/** Lines of text across a canvas in a font, or across a text screen in cells. */
final class Lettering {
    private Lettering() {}

    static void line(Canvas canvas, String text, int y, Font font, Align align) {
        canvas.text(text, start(canvas.width(), font.width(text), align), y, font);
    }

    static void line(TextScreen screen, String text, int row, Align align) {
        screen.text(text, start(screen.columns(), TextScreen.measure(text), align), row);
    }

    /** Where something starts within its room. */
    static int start(int room, int size, Align align) {
        return switch (align) {
            case LEFT -> 0;
            case CENTER -> (room - size) / 2;
            case RIGHT -> room - size;
        };
    }

    /** The y that puts a line in the middle. An odd dot goes above, because a font's last rows are mostly blank. */
    static int middle(Canvas canvas, Font font) {
        return Math.max(0, (canvas.height() - font.height() + 1) / 2);
    }

    private static int cells(CharSequence text, int start, int end) {
        return TextScreen.measure(text.subSequence(start, end));
    }

    static List<String> wrap(String text, int columns) {
        return Breaks.wrap(text, columns, Lettering::cells);
    }

    static String ellipsize(String text, int columns) {
        return Breaks.ellipsize(text, columns, "…", Lettering::cells);
    }
}
