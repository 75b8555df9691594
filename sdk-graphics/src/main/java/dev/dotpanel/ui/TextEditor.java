package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keystroke;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spells a text from a wheel of characters. The arrows turn the wheel, and OK takes what it shows. Before the alphabet
 * the wheel has a tick, which confirms, and an arrow, which deletes.
 */
final class TextEditor implements ValueEditor<String> {
    private static final int CONFIRM = 0;
    private static final int DELETE = 1;
    private static final int FIRST_LETTER = 2;
    private static final Glyph SPACE = Glyph.ofRows(0, 0, 0, 0, 0, 0x11, 0x1F).orElse('_');

    private final Setting<String> setting;
    private final int maxLength;
    private final List<String> wheel = new ArrayList<>(List.of("", ""));
    private final Accelerator accelerator = new Accelerator();
    private String typed;
    private int selected = FIRST_LETTER;

    TextEditor(Texts texts, Setting<String> setting) {
        this.setting = setting;
        maxLength = texts.maxLength();
        typed = setting.get();
        String alphabet = texts.alphabet();
        for (int at = 0; at < alphabet.length(); at = alphabet.offsetByCodePoints(at, 1)) {
            wheel.add(alphabet.substring(at, alphabet.offsetByCodePoints(at, 1)));
        }
    }

    @Override
    public String value() {
        return typed;
    }

    @Override
    public boolean handle(Keystroke stroke) {
        boolean forward = stroke.means(Key.DOWN) || stroke.means(Key.RIGHT);
        if (forward || stroke.means(Key.UP) || stroke.means(Key.LEFT)) {
            selected = at((forward ? 1 : -1) * accelerator.stride(stroke, wheel.size()));
        } else if (stroke.means(Key.OK)) {
            if (selected == DELETE && !typed.isEmpty()) {
                typed = typed.substring(0, typed.offsetByCodePoints(typed.length(), -1));
            } else if (selected >= FIRST_LETTER && Texts.length(typed) < maxLength) {
                typed += wheel.get(selected);
                selected = Texts.length(typed) == maxLength ? CONFIRM : selected;
                return true;
            }
            return selected != CONFIRM;
        }
        return true;
    }

    private int at(int offset) {
        return Math.floorMod(selected + offset, wheel.size());
    }

    private String shown() {
        return setting.isMasked() ? "*".repeat(Texts.length(typed)) : Lettering.oneLine(typed);
    }

    private static @Nullable Icon icon(int position) {
        return position == CONFIRM ? Icon.CHECK : position == DELETE ? Icon.ARROW_LEFT : null;
    }

    @Override
    public void draw(Canvas canvas) {
        Font font = setting.font;
        int line = font.height() + 5;
        if (canvas.height() < 2 * (font.height() + 1)) {
            int wheelWidth = font.height() + 3;
            drawTyped(canvas.region(0, 0, canvas.width() - wheelWidth - 1, canvas.height()), font);
            drawWheel(canvas.region(canvas.width() - wheelWidth, 0, wheelWidth, canvas.height()), font);
            return;
        }
        line = Math.min(line, canvas.height() / 2);
        int gap = (canvas.height() - 2 * line) / 3;
        Canvas box = canvas.region(2, gap, canvas.width() - 4, line);
        if (line >= font.height() + 4) {
            box.roundRect(0, 0, box.width(), line, 1);
        }
        drawTyped(box.region(3, 0, box.width() - 6, line), font);
        drawWheel(canvas.region(0, 2 * gap + line, canvas.width(), line), font);
    }

    /** The end of the text, and a cursor after it. */
    private void drawTyped(Canvas canvas, Font font) {
        int end = Math.min(font.width(shown()), canvas.width() - 1);
        int y = Lettering.middle(canvas, font);
        canvas.text(shown(), end, y, font, Align.RIGHT);
        canvas.fillRect(end, y - 1, 1, font.height() + 1);
    }

    private void drawWheel(Canvas canvas, Font font) {
        int pitch = font.height() + 3;
        int left = (canvas.width() - pitch) / 2;
        int y = Lettering.middle(canvas, font);
        int reach = Math.min(left / pitch, (wheel.size() - 1) / 2);
        for (int offset = -reach; offset <= reach; offset++) {
            Canvas place = canvas.region(left + offset * pitch, 0, pitch, canvas.height());
            Icon icon = icon(at(offset));
            String letter = wheel.get(at(offset));
            if (icon != null) {
                icon.draw(place.region(0, y, pitch, font.height()));
            } else if (letter.equals(" ")) {
                int base = y + font.ascent() - 1;
                place.polyline(3, base - 1, 3, base, pitch - 4, base, pitch - 4, base - 1);
            } else {
                place.text(letter, (pitch - font.width(letter) + 1) / 2, y, font);
            }
        }
        canvas.with(Ink.INVERT).fillRoundRect(left, y - 2, pitch, font.height() + 3, 2);
    }

    @Override
    public void draw(TextScreen screen) {
        boolean twoRows = screen.rows() > 1;
        int room = twoRows ? screen.columns() - 1 : screen.columns() - 3;
        int end = Math.min(TextScreen.measure(shown()), room);
        screen.text(shown() + (twoRows ? "_" : ""), end - TextScreen.measure(shown()), 0);
        int row = screen.rows() - 1;
        int middle = twoRows ? (screen.columns() - 1) / 2 : end + 1;
        int reach = twoRows ? Math.min(middle / 2, (wheel.size() - 1) / 2) : 0;
        for (int offset = -reach; offset <= reach; offset++) {
            TextScreen cell = screen.region(middle + 2 * offset, row, 1, 1);
            Icon icon = icon(at(offset));
            if (icon != null) {
                icon.draw(cell);
            } else if (wheel.get(at(offset)).equals(" ")) {
                cell.glyph(SPACE, 0, 0);
            } else {
                cell.text(wheel.get(at(offset)), 0, 0);
            }
        }
        screen.text("[", middle - 1, row);
        screen.text("]", middle + 1, row);
    }
}
