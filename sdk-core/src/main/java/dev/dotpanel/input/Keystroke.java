package dev.dotpanel.input;

/**
 * Something that happened to a key, and when.
 *
 * @param key the key; an encoder gives {@link Key#DOWN} for a step clockwise and {@link Key#UP} for one anticlockwise
 * @param type what happened
 * @param millis when it happened, on the display's clock
 * @param heldMillis how long the key had been down by then
 */
public record Keystroke(Key key, Type type, long millis, long heldMillis) {
    /** What can happen to a key. */
    public enum Type {
        /** The key went down. */
        PRESS,
        /** An arrow key is still down: after 400 ms, and then every 80 ms. OK and back do not repeat. */
        REPEAT,
        /** The key has been down for 600 ms. This comes once for each press. */
        LONG_PRESS,
        /** The key came up. */
        RELEASE,
        /** An encoder turned by one step. No release follows. */
        TURN
    }

    /**
     * Whether a screen should act on this stroke as on that key. An arrow counts when it is pressed, repeats or is
     * turned. OK counts when it is released after a short press, and a long press of OK means back. So three keys, or an
     * encoder with its button, can do everything.
     */
    public boolean means(Key command) {
        if (key != Key.OK) {
            return key == command && type != Type.RELEASE && type != Type.LONG_PRESS;
        }
        boolean click = type == Type.RELEASE && heldMillis < HeldKey.LONG_PRESS_MILLIS;
        return click ? command == Key.OK : type == Type.LONG_PRESS && command == Key.BACK;
    }

    /** How this stroke changes a value: 1 for the up key or a turn clockwise, -1 for their opposites, and else 0. */
    public int adjustment() {
        int down = means(Key.DOWN) ? 1 : means(Key.UP) ? -1 : 0;
        return type == Type.TURN ? down : -down;
    }
}
