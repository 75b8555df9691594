package dev.dotpanel.asset;

/** How the dots of a picture are packed into the bytes of a C array. In each, a 1 is a dot that is on. */
public enum ArrayLayout {
    /** Row after row, with the highest bit of a byte at the left. Adafruit GFX's {@code drawBitmap} takes this. */
    ROWS,
    /** Pages of 8 rows, in which each byte is a column with its lowest bit at the top. A KS0108 takes this. */
    PAGES,
    /** Row after row, with the lowest bit of a byte at the left. u8g2's {@code drawXBM} takes this. */
    XBM
}
