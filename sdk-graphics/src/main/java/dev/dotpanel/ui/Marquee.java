package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.unicode.ReadingOrder;
import java.util.List;

/**
 * A line of text that goes round and round if it is too long for its place, resting for a second at its start each
 * time. Text that fits stands still.
 */
public final class Marquee implements Widget {
    private static final int REST_MILLIS = 1000;
    private static final int GAP_CHARACTERS = 3;
    private static final long FRAME_TIME = -1;

    private final String text;
    private final long millis;
    private final Font font;
    private final double speed;
    private final Align align;

    private Marquee(String text, long millis, Font font, double speed, Align align) {
        this.text = text;
        this.millis = millis;
        this.font = font;
        this.speed = speed;
        this.align = align;
    }

    /** A marquee that takes its time from the frame. It starts again when it appears and when its text changes. */
    public static Marquee of(CharSequence text) {
        return create(text, FRAME_TIME);
    }

    /** The marquee as it is so long after it began, for a program that keeps the time itself. */
    public static Marquee of(CharSequence text, long millis) {
        return create(text, Math.max(0, millis));
    }

    private static Marquee create(CharSequence text, long millis) {
        String line = Lettering.oneLine(Lettering.required(text, "A marquee's text"));
        return new Marquee(line, millis, Fonts.STANDARD, 4, Align.LEFT);
    }

    /** This marquee at the left, the centre or the right, while its text fits. */
    public Marquee align(Align align) {
        return new Marquee(text, millis, font, speed, align);
    }

    /** This marquee in another font. A text screen has only its own. */
    public Marquee font(Font font) {
        return new Marquee(text, millis, font, speed, align);
    }

    /**
     * This marquee at another speed than 4 characters a second. It moves by dots on a canvas and by cells on a screen.
     *
     * @throws IllegalArgumentException unless the speed is above 0
     */
    public Marquee speed(double charactersPerSecond) {
        if (!(charactersPerSecond > 0) || Double.isInfinite(charactersPerSecond)) {
            throw new IllegalArgumentException("A marquee's speed must be above 0, not " + charactersPerSecond);
        }
        return new Marquee(text, millis, font, charactersPerSecond, align);
    }

    @Override
    public void draw(Canvas canvas) {
        int character = Math.max(1, font.width("0"));
        int width = font.width(text);
        int lap = width + GAP_CHARACTERS * character;
        int y = Lettering.middle(canvas, font);
        if (width <= canvas.width()) {
            Lettering.line(canvas, text, y, font, align);
            return;
        }
        int moved = moved(millis == FRAME_TIME ? canvas.millisShown(List.of(text, font)) : millis, lap, character);
        canvas.text(text, x(-moved, canvas.width() - width), y, font);
        if (moved > 0) {
            canvas.text(text, x(lap - moved, canvas.width() - width), y, font);
        }
    }

    @Override
    public void draw(TextScreen screen) {
        int width = TextScreen.measure(text);
        int lap = width + GAP_CHARACTERS;
        int row = (screen.rows() - 1) / 2;
        if (width <= screen.columns()) {
            Lettering.line(screen, text, row, align);
            return;
        }
        int moved = moved(millis == FRAME_TIME ? screen.millisShown(List.of(text, font)) : millis, lap, 1);
        screen.text(text, x(-moved, screen.columns() - width), row);
        if (moved > 0) {
            screen.text(text, x(lap - moved, screen.columns() - width), row);
        }
    }

    /** Hebrew and Arabic start at their right end, so for them the movement is mirrored. */
    private int x(int leftToRight, int spare) {
        return ReadingOrder.isRightToLeft(text) ? spare - leftToRight : leftToRight;
    }

    private int moved(long elapsed, int lap, int stepsPerCharacter) {
        double perSecond = speed * stepsPerCharacter;
        double running = elapsed % (REST_MILLIS + lap * 1000.0 / perSecond) - REST_MILLIS;
        return (int) (Math.max(0, running) * perSecond / 1000);
    }
}
