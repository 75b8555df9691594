package dev.dotpanel.driver;

/** The way that the cursor or the display moves. */
public enum Direction {
    /** Towards lower addresses. */
    LEFT,
    /** Towards higher addresses. */
    RIGHT
}
