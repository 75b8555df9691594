package dev.dotpanel.catalog;

/** The cursors that a character module can show. */
public enum Cursor {
    /** No cursor. */
    NONE,
    /** The cell alternates between its glyph and all dots on, about every 0.4 s. */
    BLINK,
    /** A line in the cell's bottom row. */
    UNDERLINE,
    /** Both at once. */
    UNDERLINE_AND_BLINK
}
