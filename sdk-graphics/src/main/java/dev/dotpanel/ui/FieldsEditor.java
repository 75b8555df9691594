package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keystroke;
import java.util.List;

/** Changes a time, a date or an address one field after another. OK goes to the next field, and confirms in the last. */
final class FieldsEditor<T> implements ValueEditor<T> {
    /** Dots between a field and the edge of its highlight. */
    private static final int PADDING = 2;

    private static final int GAP = 1;
    private static final int ARROW = 3;

    private final Fields<T> kind;
    private final Accelerator accelerator = new Accelerator();

    /** As the user chose them. The 31st stays here while the month passes February, so that it comes back in March. */
    private final int[] wanted;

    private int selected;

    FieldsEditor(Fields<T> kind, T value) {
        this.kind = kind;
        wanted = kind.split().apply(value);
    }

    @Override
    public T value() {
        return kind.join().apply(wanted);
    }

    private int shown(int field) {
        return kind.split().apply(value())[field];
    }

    @Override
    public boolean handle(Keystroke stroke) {
        int last = wanted.length - 1;
        if (stroke.adjustment() != 0) {
            adjust(stroke);
        } else if (stroke.means(Key.OK) && selected == last) {
            return false;
        } else if (stroke.means(Key.OK) || stroke.means(Key.RIGHT)) {
            selected = Math.min(selected + 1, last);
        } else if (stroke.means(Key.LEFT)) {
            selected = Math.max(selected - 1, 0);
        }
        return true;
    }

    private void adjust(Keystroke stroke) {
        Fields.Field field = kind.fields().get(selected);
        int from = shown(selected);
        wanted[selected] = field.max();
        int count = shown(selected) - field.min() + 1;
        // Nobody wants to cross the centuries, so a year speeds up no more than an address does.
        int steps = stroke.adjustment() * accelerator.stride(stroke, Math.min(count, 256));
        wanted[selected] = field.min() + Math.floorMod(from - field.min() + steps, count);
    }

    private String text(int index) {
        return kind.fields().get(index).text(shown(index));
    }

    /** The selected field has room for its longest number, so that the line keeps still while it changes. */
    private int digits(int index) {
        return index == selected
                ? kind.fields().get(index).width()
                : text(index).length();
    }

    /** Where a line starts: centred if it fits, and else so that the selected field, which ends there, is in sight. */
    private static int start(int room, int width, int selectedEnd) {
        return width <= room ? (room - width) / 2 : Math.min(0, room - selectedEnd);
    }

    private int width(Font font, int index) {
        return digits(index) * font.width("0") + (index == selected ? 2 * PADDING : 0);
    }

    /** The dots from the start of the line to the end of this field. */
    private int end(Font font, int index) {
        int end = index * (font.width(String.valueOf(kind.separator())) + 2 * GAP);
        for (int i = 0; i <= index; i++) {
            end += width(font, i);
        }
        return end;
    }

    /** The largest font in which the longest value fits, so that it stays the same while the value changes. */
    private Font font(Canvas canvas) {
        Font best = Fonts.STANDARD.proportional();

        for (Font font : List.of(Fonts.BOLD_12, Fonts.NUMERALS)) {
            int width = 2 * PADDING + (wanted.length - 1) * (font.width(String.valueOf(kind.separator())) + 2 * GAP);
            for (Fields.Field field : kind.fields()) {
                width += field.width() * font.width("0");
            }
            best = width <= canvas.width() && font.height() + 2 * PADDING <= canvas.height() ? font : best;
        }
        return best;
    }

    @Override
    public void draw(Canvas canvas) {
        int last = wanted.length - 1;
        Font font = font(canvas);
        int left = start(canvas.width(), end(font, last), end(font, selected));
        int y = Lettering.middle(canvas, font);
        for (int i = 0; i <= last; i++) {
            int right = left + end(font, i);
            int width = width(font, i);
            canvas.text(text(i), right - (width + font.width(text(i))) / 2, y, font);
            if (i < last) {
                canvas.text(String.valueOf(kind.separator()), right + GAP, y, font);
            }
            if (i == selected) {
                highlight(canvas, right - width, y - PADDING, width, font.ascent() + 2 * PADDING);
            }
        }
    }

    private static void highlight(Canvas canvas, int x, int y, int width, int height) {
        canvas.with(Ink.INVERT).fillRoundRect(x, y, width, height, 1);
        if (y >= ARROW + 2) {
            int middle = x + width / 2;
            canvas.fillTriangle(middle - 2, y - 3, middle + 2, y - 3, middle, y - 2 - ARROW);
            int below = y + height + 2;
            canvas.fillTriangle(middle - 2, below, middle + 2, below, middle, below + ARROW - 1);
        }
    }

    @Override
    public void draw(TextScreen screen) {
        var line = new StringBuilder();
        int selectedEnd = 0;
        for (int i = 0; i < wanted.length; i++) {
            line.append(i == 0 ? "" : String.valueOf(kind.separator()));
            line.append(i == selected ? "[" + " ".repeat(digits(i) - text(i).length()) + text(i) + "]" : text(i));
            selectedEnd = i == selected ? line.length() : selectedEnd;
        }
        if (line.length() > screen.columns()) {
            // The brackets can stand for the separators beside them. Then the longest address fits in 16 cells.
            if (selected < wanted.length - 1) {
                line.deleteCharAt(selectedEnd);
            }
            if (selected > 0) {
                line.deleteCharAt(line.indexOf("[") - 1);
                selectedEnd--;
            }
        }
        screen.text(line, start(screen.columns(), line.length(), selectedEnd), (screen.rows() - 1) / 2);
    }
}
