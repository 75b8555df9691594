package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;

/** One line of text, halfway down its place, and ended with an ellipsis if it is too long. */
public final class Label implements Widget {
    private static final int MARGIN = 2;

    private final String text;
    private final Font font;
    private final Align align;
    private final boolean inverted;

    private Label(String text, Font font, Align align, boolean inverted) {
        this.text = text;
        this.font = font;
        this.align = align;
        this.inverted = inverted;
    }

    /** A label at the left, in {@link Fonts#STANDARD}. */
    public static Label of(CharSequence text) {
        return new Label(Lettering.required(text, "A label's text"), Fonts.STANDARD, Align.LEFT, false);
    }

    /** This label in another font. A text screen has only its own. */
    public Label font(Font font) {
        return new Label(text, font, align, inverted);
    }

    /** This label at the left, the centre or the right. */
    public Label align(Align align) {
        return new Label(text, font, align, inverted);
    }

    /** This label as light text on a dark bar. A text screen cannot invert, and shows it plain. */
    public Label inverted() {
        return new Label(text, font, align, true);
    }

    @Override
    public void draw(Canvas canvas) {
        Canvas inner = canvas;
        if (inverted) {
            canvas.fillRect(0, 0, canvas.width(), canvas.height());
            inner = canvas.region(MARGIN, 0, canvas.width() - 2 * MARGIN, canvas.height())
                    .with(Ink.INVERT);
        }
        Lettering.line(inner, font.ellipsize(text, inner.width()), Lettering.middle(inner, font), font, align);
    }

    @Override
    public void draw(TextScreen screen) {
        int row = (screen.rows() - 1) / 2;
        if (align == Align.LEFT && !text.isEmpty() && isWordLike(screen.codePointAt(0, row))) {
            // The label replaces other text, whose end would read as part of it. A rule or a bar under it stays.
            screen.region(0, row, screen.columns(), 1).clear();
        }
        Lettering.line(screen, Lettering.ellipsize(text, screen.columns()), row, align);
    }

    /** Near enough to {@code Character.isLetterOrDigit}, whose tables would make every sketch in the browser larger. */
    private static boolean isWordLike(int c) {
        return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || (c >= 'À' && c < 0x2000);
    }

    boolean isBlank() {
        return text.isBlank();
    }
}
