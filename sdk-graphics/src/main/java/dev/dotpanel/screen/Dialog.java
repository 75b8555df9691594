package dev.dotpanel.screen;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keystroke;
import dev.dotpanel.ui.Label;
import dev.dotpanel.ui.Marquee;
import dev.dotpanel.ui.Screen;
import dev.dotpanel.ui.Widget;
import dev.dotpanel.unicode.Breaks;
import java.util.List;

/**
 * A text in a box over the screen below, with up to two buttons. Text that does not fit turns its pages by itself, or
 * goes round if it has one line.
 */
final class Dialog implements Screen, Widget {
    private static final int PAGE_MILLIS = 2500;
    private static final int LINE = 9;
    private static final int BUTTON = 11;

    private final String text;
    private final List<String> buttons;
    private final Runnable lastButton;
    private int selected;
    private boolean agreed;

    /** The first button is selected at first. The action is the last button's, and runs when the dialog has gone. */
    Dialog(String text, List<String> buttons, Runnable lastButton) {
        this.text = text;
        this.buttons = buttons;
        this.lastButton = lastButton;
    }

    @Override
    public Widget view() {
        return this;
    }

    @Override
    public boolean handle(Keystroke stroke) {
        int last = buttons.size() - 1;
        if (stroke.means(Key.LEFT) || stroke.means(Key.RIGHT)) {
            selected = stroke.key() == Key.LEFT ? 0 : last;
        } else if (stroke.type() == Keystroke.Type.TURN) {
            selected = stroke.adjustment() < 0 ? 0 : last;
        } else if (stroke.type() == Keystroke.Type.PRESS && stroke.adjustment() != 0) {
            selected = last - selected;
        }
        agreed = stroke.means(Key.OK) && selected == last;
        return !stroke.means(Key.OK) && !stroke.means(Key.BACK);
    }

    @Override
    public void closed() {
        if (agreed) {
            lastButton.run();
        }
    }

    private static List<String> page(List<String> lines, int perPage, long millis) {
        int pages = (lines.size() + perPage - 1) / perPage;
        int first = (int) (millis / PAGE_MILLIS % pages) * perPage;
        return lines.subList(first, Math.min(lines.size(), first + perPage));
    }

    @Override
    public void draw(Canvas canvas) {
        Font font = Fonts.STANDARD.proportional();
        int below = buttons.isEmpty() ? 0 : BUTTON + 2;
        List<String> lines = font.wrap(text, Overlay.innerWidth(canvas));
        int shown = Math.max(1, Math.min(lines.size(), (canvas.height() + 2 - 2 * Overlay.BORDER - below) / LINE));
        Canvas box = Overlay.box(canvas, shown * LINE + below);
        if (shown == 1) {
            Marquee.of(text).font(font).align(Align.CENTER).draw(box.region(0, 0, box.width(), LINE));
        } else {
            int y = 0;
            for (String line : page(lines, shown, canvas.millisShown(this))) {
                Label.of(line).font(font).align(Align.CENTER).draw(box.region(0, y, box.width(), LINE));
                y += LINE;
            }
        }
        int pitch = box.width() / 2;
        for (int i = 0; i < buttons.size(); i++) {
            int x = (box.width() - buttons.size() * pitch) / 2 + i * pitch;
            Canvas button = box.region(x + 3, box.height() - BUTTON, pitch - 6, BUTTON);
            Label.of(buttons.get(i)).font(font).align(Align.CENTER).draw(button);
            if (i == selected) {
                button.with(Ink.INVERT).fillRoundRect(0, 0, button.width(), BUTTON, 2);
            } else {
                button.roundRect(0, 0, button.width(), BUTTON, 2);
            }
        }
    }

    @Override
    public void draw(TextScreen screen) {
        // With buttons it takes every row: half a menu round a question would read as part of it.
        int rows = buttons.isEmpty() ? wrap(screen.columns() - 2).size() : screen.rows();
        TextScreen box = Overlay.band(screen, rows);
        int columns = box.columns();
        int room = box.rows();
        if (!buttons.isEmpty()) {
            String all = buttonRow();
            String one = "[" + buttons.get(selected) + "]";
            if (room > 1) {
                Label.of(TextScreen.measure(all) <= columns ? all : one)
                        .align(Align.CENTER)
                        .draw(box.region(0, --room, columns, 1));
            } else if (buttons.size() > 1) {
                box.text(one, columns, 0, Align.RIGHT);
                // Eight cells cannot spare one for a space before the button.
                columns -= TextScreen.measure(one) + (columns > 8 ? 1 : 0);
            }
        }
        if (room <= 1) {
            Marquee.of(text).align(Align.CENTER).draw(box.region(0, 0, columns, 1));
            return;
        }
        List<String> lines = wrap(columns);
        int row = Math.max(0, room - lines.size()) / 2;
        for (String line : page(lines, room, screen.millisShown(this))) {
            Label.of(line).align(Align.CENTER).draw(box.region(0, row++, columns, 1));
        }
    }

    private List<String> wrap(int columns) {
        return Breaks.wrap(text, columns, (line, start, end) -> TextScreen.measure(line.subSequence(start, end)));
    }

    private String buttonRow() {
        var row = new StringBuilder();
        for (int i = 0; i < buttons.size(); i++) {
            row.append(i == 0 ? "" : "  ");
            row.append(i == selected ? "[" + buttons.get(i) + "]" : " " + buttons.get(i) + " ");
        }
        return row.toString();
    }
}
