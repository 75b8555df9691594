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

    /** Whether this is a press, a repeat or a turn: something that should move a selection or a value. */
    public boolean isStep() {
        return type == Type.PRESS || type == Type.REPEAT || type == Type.TURN;
    }

    /** Whether this is the release of a key that was not held for a long press. */
    public boolean isClick() {
        return type == Type.RELEASE && heldMillis < HeldKey.LONG_PRESS_MILLIS;
    }
}
