package dev.dotpanel.fontfile;

/** What a font file holds: bitmaps, or outlines that AWT draws. */
public interface Typeface {
    /** The most dots that all the glyphs of a font may have together: 250,000 of 16x16. */
    long MOST_DOTS = 64_000_000;

    /** The longest measure of a glyph or a line. */
    int LONGEST_SIDE = 1024;
}
