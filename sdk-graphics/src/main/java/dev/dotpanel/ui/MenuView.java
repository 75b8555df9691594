package dev.dotpanel.ui;

import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import java.util.function.IntFunction;

/** How a menu or a list looks, and how far it has scrolled. Only the lines in sight are asked for. */
final class MenuView {
    private static final Bitmap SWITCH_ON = Bitmap.of("""
            ..#########..
            .#######...#.
            #######.....#
            #######.....#
            #######.....#
            .#######...#.
            ..#########..
            """);
    private static final Bitmap SWITCH_OFF = Bitmap.of("""
            ..#########..
            .#.........#.
            #..##.......#
            #.####......#
            #..##.......#
            .#.........#.
            ..#########..
            """);
    private static final Bitmap CHEVRON = Bitmap.of("""
            #..
            .#.
            ..#
            .#.
            #..
            """);
    private static final Bitmap ARROWS = Bitmap.of("""
            ..#..
            .###.
            #####
            .....
            #####
            .###.
            ..#..
            """);
    private static final int MARGIN = 3;

    enum Mark {
        NONE,
        SUBMENU,
        ON,
        OFF,
        EDITING,
        LOCKED
    }

    record Item(String label, String value, Mark mark) {}

    private final Font font;
    private final boolean countsOnCanvas;
    private int first;

    MenuView(Font font, boolean countsOnCanvas) {
        this.font = font;
        this.countsOnCanvas = countsOnCanvas;
    }

    Widget of(String title, int count, int selected, IntFunction<Item> lines) {
        return Widget.of(
                canvas -> draw(canvas, title, count, selected, lines),
                screen -> draw(screen, title, count, selected, lines));
    }

    /** A title over a note that says why there are no lines. */
    Widget empty(String title, String note) {
        Widget text = Label.of(note).font(font).align(Align.CENTER);
        return Widget.of(
                canvas -> {
                    int top = drawTitle(canvas, font, title, "");
                    text.draw(canvas.region(0, top, canvas.width(), canvas.height() - top));
                },
                screen -> {
                    int top = !title.isEmpty() && screen.rows() > 1 ? 1 : 0;
                    Label.of(title).draw(screen.region(0, 0, screen.columns(), top));
                    text.draw(screen.region(0, top, screen.columns(), screen.rows() - top));
                });
    }

    /** Scrolls as little as keeps the selection in sight, and returns how many lines are. */
    private int scroll(int count, int selected, int room) {
        first = Math.max(Math.min(first, selected), selected - room + 1);
        first = Math.max(0, Math.min(first, count - room));
        return Math.min(room, count - first);
    }

    private static String position(int selected, int count) {
        return count == 0 ? "" : (selected + 1) + "/" + count;
    }

    /** Draws a title and a small note over a rule, if there is room, and returns the height that they took. */
    static int drawTitle(Canvas canvas, Font font, String title, String note) {
        int pitch = font.height() + 2;
        if (title.isEmpty() || canvas.height() < 3 * pitch + 2) {
            return 0;
        }
        int right = canvas.width() - MARGIN;
        if (!note.isEmpty()) {
            canvas.text(note, right + 1, font.ascent() - Fonts.TINY.ascent(), Fonts.TINY, Align.RIGHT);
            right -= Fonts.TINY.width(note) + 2;
        }
        canvas.text(font.ellipsize(title, right - MARGIN), MARGIN, 0, font);
        canvas.fillRect(0, pitch - 1, canvas.width(), 1);
        return pitch + 2;
    }

    private void draw(Canvas canvas, String title, int count, int selected, IntFunction<Item> lines) {
        int pitch = font.height() + 2;
        int top = drawTitle(canvas, font, title, countsOnCanvas ? position(selected, count) : "");
        int room = Math.max(1, (canvas.height() - top) / pitch);
        int shown = scroll(count, selected, room);
        int width = canvas.width();
        if (count > room) {
            drawScrollBar(canvas.region(width - 3, top, 3, room * pitch), room, count);
            width -= 5;
        }
        for (int i = 0; i < shown; i++) {
            drawLine(canvas.region(0, top + i * pitch, width, pitch), lines.apply(first + i), first + i == selected);
        }
    }

    private void drawScrollBar(Canvas bar, int room, int count) {
        int thumb = Math.max(3, bar.height() * room / count);
        int top = (int) ((double) (bar.height() - thumb) * first / (count - room));
        for (int y = 0; y < bar.height(); y += 2) {
            if (y < top || y >= top + thumb) {
                bar.dot(1, y);
            }
        }
        bar.fillRect(0, top, 3, thumb);
    }

    private void drawLine(Canvas canvas, Item line, boolean selected) {
        Bitmap icon = switch (line.mark) {
            case NONE -> null;
            case SUBMENU -> CHEVRON;
            case ON -> SWITCH_ON;
            case OFF -> SWITCH_OFF;
            case EDITING -> ARROWS;
            case LOCKED -> Icon.LOCK.bitmap();
        };
        int right = canvas.width() - MARGIN;
        if (icon != null) {
            canvas.bitmap(icon, right - icon.width(), (canvas.height() - icon.height()) / 2);
            right -= icon.width() + 2;
        }
        boolean editing = line.mark == Mark.EDITING;
        String label = line.label;
        String value = line.mark == Mark.ON || line.mark == Mark.OFF ? "" : line.value;
        int room = right - MARGIN;
        if (selected && !editing && crowdsOut(font.width(label), font.width(value) + 2, room)) {
            label += value.isEmpty() ? "" : ": " + value;
            value = "";
        }
        if (selected && font.width(value) > room) {
            Lettering.scrolling(canvas.region(MARGIN, 1, room, font.height()), value, font);
            right = 0;
        } else if (!value.isEmpty()) {
            value = font.ellipsize(value, room);
            canvas.text(value, right + 1, 1, font, Align.RIGHT);
            right -= font.width(value) + 2;
        }
        if (selected) {
            Lettering.scrolling(canvas.region(MARGIN, 1, right - MARGIN, font.height()), label, font);
            int left = editing ? Math.max(0, right) : 0;
            canvas.with(Ink.INVERT).fillRoundRect(left, 0, canvas.width() - left, canvas.height(), 1);
        } else {
            canvas.text(font.ellipsize(label, right - MARGIN), MARGIN, 1, font);
        }
    }

    /** Whether a value leaves its label too little room to be read even by scrolling. The two then scroll as one. */
    private static boolean crowdsOut(int label, int value, int room) {
        return label + value > room && 4 * (room - value) < room;
    }

    private void draw(TextScreen screen, String title, int count, int selected, IntFunction<Item> lines) {
        int top = !title.isEmpty() && screen.rows() >= 3 ? 1 : 0;
        if (top == 1) {
            String position = position(selected, count);
            boolean tooLong = 2 * position.length() > screen.columns();
            Row.of(title, tooLong ? Integer.toString(selected + 1) : position)
                    .draw(screen.region(0, 0, screen.columns(), 1));
        }
        int shown = scroll(count, selected, Math.max(1, screen.rows() - top));
        for (int i = 0; i < shown; i++) {
            screen.text(first + i == selected ? "→" : " ", 0, top + i);
            drawLine(screen.region(1, top + i, screen.columns() - 1, 1), lines.apply(first + i), first + i == selected);
        }
    }

    private static void drawLine(TextScreen row, Item line, boolean selected) {
        String label = line.label;
        String value = line.value;
        int room = row.columns();
        if (line.mark == Mark.EDITING) {
            int width = Math.min(TextScreen.measure(value), room - 2);
            row.text("[", room - width - 2, 0);
            Lettering.scrolling(row.region(room - width - 1, 0, width, 1), value);
            row.text("]", room - 1, 0);
            room -= width + 3;
        } else {
            if (line.mark == Mark.SUBMENU) {
                row.text(">", room - 1, 0);
                room -= 2;
            } else if (line.mark == Mark.LOCKED) {
                row.glyph(Icon.LOCK.glyph(), room - 1, 0);
                room -= 2;
            }
            if (selected && crowdsOut(TextScreen.measure(label), TextScreen.measure(value) + 1, room)) {
                label += value.isEmpty() ? "" : ": " + value;
            } else if (!value.isEmpty()) {
                value = Lettering.ellipsize(value, room);
                row.text(value, room, 0, Align.RIGHT);
                room -= TextScreen.measure(value) + 1;
            }
        }
        if (room < Math.min(2, TextScreen.measure(label))) {
            return;
        }
        if (selected) {
            Lettering.scrolling(row.region(0, 0, room, 1), label);
        } else {
            row.text(Lettering.ellipsize(label, room), 0, 0);
        }
    }
}
