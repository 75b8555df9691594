package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.unicode.Breaks;
import dev.dotpanel.unicode.ReadingOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines of text across a canvas in a font, or across a text screen in cells. */
final class Lettering {
    private static final int REST_MILLIS = 1000;
    private static final int END_MILLIS = 1500;
    private static final int CHARACTER_MILLIS = 250;

    private Lettering() {}

    /** A text that the application gave, or an error that says which one is missing. */
    static String required(@Nullable CharSequence text, String what) {
        if (text == null) {
            throw new NullPointerException(what + " is null. Pass \"\" to show nothing.");
        }
        return text.toString();
    }

    static String oneLine(String text) {
        return text.replace("\r\n", " ").replace('\n', ' ').replace('\r', ' ');
    }

    /** A line that, if it is too long, rests with an ellipsis, moves until its end shows, rests, and starts again. */
    static void scrolling(Canvas canvas, String text, Font font) {
        String line = oneLine(text);
        int hidden = font.width(line) - canvas.width();
        int moved = hidden <= 0 ? 0 : moved(canvas.millisShown(line), hidden, Math.max(1, font.width("0")));
        canvas.text(moved == 0 ? font.ellipsize(line, canvas.width()) : line, x(line, moved, hidden), 0, font);
    }

    static void scrolling(TextScreen screen, String text) {
        String line = oneLine(text);
        int hidden = TextScreen.measure(line) - screen.columns();
        int moved = hidden <= 0 ? 0 : moved(screen.millisShown(line), hidden, 1);
        screen.text(moved == 0 ? ellipsize(line, screen.columns()) : line, x(line, moved, hidden), 0);
    }

    /** Hebrew and Arabic start at their right end, and so move the other way. */
    private static int x(String line, int moved, int hidden) {
        return moved > 0 && ReadingOrder.isRightToLeft(line) ? moved - hidden : -moved;
    }

    private static int moved(long millis, int hidden, int stepsPerCharacter) {
        double stepMillis = (double) CHARACTER_MILLIS / stepsPerCharacter;
        double running = millis % (REST_MILLIS + hidden * stepMillis + END_MILLIS) - REST_MILLIS;
        return (int) Math.max(0, Math.min(hidden, running / stepMillis));
    }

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
