package dev.dotpanel.ui;

import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import java.util.List;

/** How one level of a menu looks, and how far its list has scrolled. */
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
        EDITING
    }

    record Row(String label, String value, Mark mark) {}

    private int first;

    /** Scrolls as little as keeps the selection in sight. */
    private void scroll(int count, int selected, int room) {
        first = Math.max(Math.min(first, selected), selected - room + 1);
        first = Math.max(0, Math.min(first, count - room));
    }

    void draw(Canvas canvas, Font font, String title, List<Row> rows, int selected) {
        int pitch = font.height() + 2;
        int top = 0;
        if (!title.isEmpty() && canvas.height() >= 3 * pitch + 2) {
            canvas.text(font.ellipsize(title, canvas.width() - 2 * MARGIN), MARGIN, 0, font);
            canvas.fillRect(0, pitch - 1, canvas.width(), 1);
            top = pitch + 2;
        }
        int room = Math.max(1, (canvas.height() - top) / pitch);
        scroll(rows.size(), selected, room);
        int width = canvas.width();
        if (rows.size() > room) {
            drawScrollBar(canvas.region(width - 3, top, 3, room * pitch), room, rows.size());
            width -= 5;
        }
        for (int i = first; i < Math.min(rows.size(), first + room); i++) {
            drawRow(canvas.region(0, top + (i - first) * pitch, width, pitch), font, rows.get(i), i == selected);
        }
    }

    private void drawScrollBar(Canvas bar, int room, int count) {
        int thumb = Math.max(3, bar.height() * room / count);
        int top = (bar.height() - thumb) * first / (count - room);
        for (int y = 0; y < bar.height(); y += 2) {
            if (y < top || y >= top + thumb) {
                bar.dot(1, y);
            }
        }
        bar.fillRect(0, top, 3, thumb);
    }

    private static void drawRow(Canvas canvas, Font font, Row row, boolean selected) {
        Bitmap icon = switch (row.mark) {
            case NONE -> null;
            case SUBMENU -> CHEVRON;
            case ON -> SWITCH_ON;
            case OFF -> SWITCH_OFF;
            case EDITING -> ARROWS;
        };
        int right = canvas.width() - MARGIN;
        if (icon != null) {
            canvas.bitmap(icon, right - icon.width(), (canvas.height() - icon.height()) / 2);
            right -= icon.width() + 2;
        }
        if (row.mark == Mark.NONE || row.mark == Mark.EDITING) {
            String value = font.ellipsize(row.value, right - MARGIN);
            canvas.text(value, right + 1, 1, font, Align.RIGHT);
            right -= value.isEmpty() ? 0 : font.width(value) + 2;
        }
        canvas.text(font.ellipsize(row.label, right - MARGIN), MARGIN, 1, font);
        if (selected) {
            int left = row.mark == Mark.EDITING ? right : 0;
            canvas.with(Ink.INVERT).fillRoundRect(left, 0, canvas.width() - left, canvas.height(), 1);
        }
    }

    void draw(TextScreen screen, String title, List<Row> rows, int selected) {
        int top = !title.isEmpty() && screen.rows() >= 3 ? 1 : 0;
        if (top == 1) {
            drawEnds(screen, 0, title, rows.isEmpty() ? "" : (selected + 1) + "/" + rows.size());
        }
        int room = Math.max(1, screen.rows() - top);
        scroll(rows.size(), selected, room);
        for (int i = first; i < Math.min(rows.size(), first + room); i++) {
            Row row = rows.get(i);
            String value =
                    row.mark == Mark.SUBMENU ? ">" : row.mark == Mark.EDITING ? "[" + row.value + "]" : row.value;
            drawEnds(screen, top + i - first, (i == selected ? "→" : " ") + row.label, value);
        }
    }

    /** The text on the right matters more, so the text on the left gives way to it. */
    private static void drawEnds(TextScreen screen, int row, String left, String right) {
        String kept = Lettering.ellipsize(right, screen.columns() - 1);
        int room = screen.columns() - (kept.isEmpty() ? 0 : TextScreen.measure(kept) + 1);
        screen.text(room < 3 ? left.substring(0, 1) : Lettering.ellipsize(left, room), 0, row);
        Lettering.line(screen, kept, row, Align.RIGHT);
    }
}
