package dev.dotpanel.input;

/** A key of the instrument. */
public enum Key {
    /** Up, or one step of an encoder anticlockwise. */
    UP,
    /** Down, or one step of an encoder clockwise. */
    DOWN,
    /** Left. */
    LEFT,
    /** Right. */
    RIGHT,
    /** Confirms. */
    OK,
    /** Cancels. */
    BACK
}
