package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import java.util.List;

/** Text wrapped at words, from the top. If it does not all fit, the last line ends with an ellipsis. */
public final class TextBox implements Widget {
    private final String text;
    private final Font font;
    private final Align align;

    private TextBox(String text, Font font, Align align) {
        this.text = text;
        this.font = font;
        this.align = align;
    }

    /** Text aligned at the left, in {@link Fonts#STANDARD}. */
    public static TextBox of(CharSequence text) {
        return new TextBox(Lettering.required(text, "A text box's text"), Fonts.STANDARD, Align.LEFT);
    }

    /** This text in another font. A text screen has only its own. */
    public TextBox font(Font font) {
        return new TextBox(text, font, align);
    }

    /** This text with each line at the left, the centre or the right. */
    public TextBox align(Align align) {
        return new TextBox(text, font, align);
    }

    @Override
    public void draw(Canvas canvas) {
        List<String> lines = font.wrap(text, canvas.width());
        int shown = Math.min(lines.size(), Math.max(1, canvas.height() / font.height()));
        for (int i = 0; i < shown; i++) {
            String line = font.ellipsize(line(lines, i, shown), canvas.width());
            Lettering.line(canvas, line, i * font.height(), font, align);
        }
    }

    @Override
    public void draw(TextScreen screen) {
        List<String> lines = Lettering.wrap(text, screen.columns());
        int shown = Math.min(lines.size(), screen.rows());
        for (int i = 0; i < shown; i++) {
            Lettering.line(screen, Lettering.ellipsize(line(lines, i, shown), screen.columns()), i, align);
        }
    }

    /** The last line shown is given a second one if text is left over, which earns it the ellipsis. */
    private static String line(List<String> lines, int index, int shown) {
        return index == shown - 1 && shown < lines.size() ? lines.get(index) + "\n…" : lines.get(index);
    }
}
