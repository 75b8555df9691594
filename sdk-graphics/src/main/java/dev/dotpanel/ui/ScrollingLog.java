package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lines that fill their place from the top and then move up, like a terminal's. Long lines wrap. On a graphic module
 * the planner turns the move into a change of start line.
 *
 * <p>A carriage return starts its line again, a tab goes to the next multiple of eight characters, and a backspace moves
 * back by one. A form feed, or a terminal's code for "clear", clears the log. Colour codes and other escape sequences
 * are dropped.
 *
 * <p>It keeps the last 128 lines, breaking those of over 1,024 characters, and any thread may append to it.
 */
public final class ScrollingLog implements Widget, Appendable {
    private final Font font;
    private final Teletype teletype = new Teletype();

    /** Creates an empty log in {@link Fonts#STANDARD}. */
    public ScrollingLog() {
        this(Fonts.STANDARD);
    }

    /** Creates an empty log in a font. A text screen has only its own. */
    public ScrollingLog(Font font) {
        this.font = font;
    }

    /** Appends a value and ends the line. */
    public synchronized void println(@Nullable Object value) {
        append(String.valueOf(value)).append('\n');
    }

    @Override
    public synchronized ScrollingLog append(@Nullable CharSequence text) {
        return text == null ? append("null") : append(text, 0, text.length());
    }

    @Override
    public synchronized ScrollingLog append(@Nullable CharSequence text, int start, int end) {
        CharSequence part = (text == null ? "null" : text).subSequence(start, end);
        for (int i = 0; i < part.length(); i++) {
            append(part.charAt(i));
        }
        return this;
    }

    @Override
    public synchronized ScrollingLog append(char c) {
        teletype.put(c);
        return this;
    }

    /** A new stream that prints to this log, for {@code System.setOut}, a logger or a stack trace. Its bytes are UTF-8. */
    public PrintStream printStream() {
        return new PrintStream(new Utf8Sink(this::append), true, StandardCharsets.UTF_8);
    }

    /** Forgets every line. */
    public synchronized void clear() {
        teletype.clear();
    }

    @Override
    public void draw(Canvas canvas) {
        int y = 0;
        for (String row : last(Math.max(1, canvas.height() / font.height()), line -> font.wrap(line, canvas.width()))) {
            canvas.text(row, 0, y, font);
            y += font.height();
        }
    }

    @Override
    public void draw(TextScreen screen) {
        int y = 0;
        for (String row : last(screen.rows(), line -> Lettering.wrap(line, screen.columns()))) {
            screen.text(row, 0, y++);
        }
    }

    private synchronized Collection<String> last(int count, Function<String, List<String>> wrap) {
        var rows = new ArrayDeque<String>();
        for (int i = teletype.lineCount() - 1; i >= 0 && rows.size() < count; i--) {
            List<String> wrapped = wrap.apply(teletype.line(i));
            for (int j = wrapped.size() - 1; j >= 0 && rows.size() < count; j--) {
                rows.addFirst(wrapped.get(j));
            }
        }
        return rows;
    }
}
