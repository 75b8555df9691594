package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One line with a label at the left and values at the right. If they do not all fit, the label is cut short first.
 *
 * <pre>{@code
 * Layout.stack(Row.of("Load", 0.42), Row.of("Disk", ProgressBar.of(0.7)), Row.of("Link", "up", Icon.WIFI))
 * }</pre>
 */
public final class Row implements Widget {
    private static final int GAP = 3;

    private final @Nullable Icon icon;
    private final String label;

    /** Each is a string or a widget. */
    private final List<Object> values;

    private final Font font;

    private Row(@Nullable Icon icon, String label, List<Object> values, Font font) {
        this.icon = icon;
        this.label = label;
        this.values = values;
        this.font = font;
    }

    /**
     * A row whose values are shown as their {@code toString()}, unless they are widgets. An {@link Icon} or a
     * {@link Spinner} takes its own width, and any other widget a third of the row. Null and "" are left out.
     */
    public static Row of(CharSequence label, @Nullable Object... values) {
        var shown = new ArrayList<Object>();
        for (int i = 0; values != null && i < values.length; i++) {
            Object value = values[i] instanceof Widget widget ? widget : Objects.toString(values[i], "");
            if (!value.equals("")) {
                shown.add(value);
            }
        }
        return new Row(null, Lettering.required(label, "A row's label"), shown, Fonts.STANDARD.proportional());
    }

    /** This row with an icon before its label. */
    public Row icon(Icon icon) {
        return new Row(icon, label, values, font);
    }

    /** This row in another font. A text screen has only its own. */
    public Row font(Font font) {
        return new Row(icon, label, values, font);
    }

    @Override
    public void draw(Canvas canvas) {
        int y = Lettering.middle(canvas, font);
        int left = 0;
        if (icon != null) {
            left = icon.bitmap().width() + GAP;
            icon.draw(canvas.region(0, y, left - GAP, font.ascent()));
        }
        int right = canvas.width();
        for (int i = values.size() - 1; i >= 0 && right > left; i--) {
            if (values.get(i) instanceof Widget widget) {
                int natural = widget instanceof Icon small
                        ? small.bitmap().width()
                        : widget instanceof Spinner ? Spinner.SIZE : canvas.width() / 3;
                int width = Math.min(natural, right - left);
                widget.draw(canvas.region(right - width, y, width, font.ascent()));
                right -= width + GAP;
            } else {
                String text = font.ellipsize(values.get(i).toString(), right + 1 - left);
                canvas.text(text, right + 1, y, font, Align.RIGHT);
                right -= font.width(text) - 1 + GAP;
            }
        }
        canvas.text(font.ellipsize(label, right + 1 - left), left, y, font);
    }

    @Override
    public void draw(TextScreen screen) {
        int row = (screen.rows() - 1) / 2;
        int left = icon == null ? 0 : 2;
        if (icon != null) {
            screen.glyph(icon.glyph(), 0, row);
        }
        int right = screen.columns();
        for (int i = values.size() - 1; i >= 0 && right > left; i--) {
            if (values.get(i) instanceof Widget widget) {
                boolean small = widget instanceof Icon || widget instanceof Spinner;
                int width = Math.min(small ? 1 : screen.columns() / 3, right - left);
                widget.draw(screen.region(right - width, row, width, 1));
                right -= width + 1;
            } else {
                String text = Lettering.ellipsize(values.get(i).toString(), right - left);
                screen.text(text, right, row, Align.RIGHT);
                right -= TextScreen.measure(text) + 1;
            }
        }
        if (right - left >= Math.min(2, TextScreen.measure(label))) {
            screen.text(Lettering.ellipsize(label, right - left), left, row);
        }
    }
}
