package dev.dotpanel.font;

/** Which part of each line of text is put at the place given. */
public enum Align {
    /** The line starts there. */
    LEFT,
    /** The line's middle is there. */
    CENTER,
    /** The line ends just before it. */
    RIGHT
}
