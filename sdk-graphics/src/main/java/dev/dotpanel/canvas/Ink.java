package dev.dotpanel.canvas;

/** What drawing does to the dots it covers. Choose one with {@link Canvas#with(Ink)}. */
public enum Ink {
    /** Turns them on. A canvas starts with this ink. */
    SET,
    /** Turns them off. */
    CLEAR,
    /** Turns each to its opposite, once for each call, so that drawing a shape twice removes it. */
    INVERT
}
