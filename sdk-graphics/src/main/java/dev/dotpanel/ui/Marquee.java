package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;

/**
 * A line of text that goes round and round if it is too long for its place, resting for a second at its start each
 * time. Text that fits stands still.
 */
public final class Marquee implements Widget {
    private static final int REST_MILLIS = 1000;
    private static final int GAP_CHARACTERS = 3;

    private final String text;
    private final long millis;
    private final Font font;
    private final double speed;

    private Marquee(String text, long millis, Font font, double speed) {
        this.text = text;
        this.millis = millis;
        this.font = font;
        this.speed = speed;
    }

    /** The marquee as it is so long after it began. Pass {@code display.millis()}. */
    public static Marquee of(CharSequence text, long millis) {
        String line = text.toString().replace("\r\n", " ").replace('\n', ' ').replace('\r', ' ');
        return new Marquee(line, Math.max(0, millis), Fonts.STANDARD, 4);
    }

    /** This marquee in another font. A text screen has only its own. */
    public Marquee font(Font font) {
        return new Marquee(text, millis, font, speed);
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
        return new Marquee(text, millis, font, charactersPerSecond);
    }

    @Override
    public void draw(Canvas canvas) {
        int character = Math.max(1, font.width("0"));
        int width = font.width(text);
        int lap = width + GAP_CHARACTERS * character;
        int y = Lettering.middle(canvas, font);
        int moved = width > canvas.width() ? moved(lap, character) : 0;
        canvas.text(text, -moved, y, font);
        if (moved > 0) {
            canvas.text(text, lap - moved, y, font);
        }
    }

    @Override
    public void draw(TextScreen screen) {
        int width = TextScreen.measure(text);
        int lap = width + GAP_CHARACTERS;
        int row = (screen.rows() - 1) / 2;
        int moved = width > screen.columns() ? moved(lap, 1) : 0;
        screen.text(text, -moved, row);
        if (moved > 0) {
            screen.text(text, lap - moved, row);
        }
    }

    private int moved(int lap, int stepsPerCharacter) {
        double perSecond = speed * stepsPerCharacter;
        double running = millis % (REST_MILLIS + lap * 1000.0 / perSecond) - REST_MILLIS;
        return (int) (Math.max(0, running) * perSecond / 1000);
    }
}
