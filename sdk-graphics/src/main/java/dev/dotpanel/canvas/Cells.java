package dev.dotpanel.canvas;

import dev.dotpanel.catalog.Cursor;
import org.jspecify.annotations.Nullable;

/** What a text screen and all its regions share. */
final class Cells {
    final int columns;
    final int[] codePoints;
    final @Nullable Glyph[] glyphs;
    final FrameClock clock = new FrameClock();
    Cursor cursor = Cursor.NONE;
    int cursorCell;

    Cells(int columns, int rows) {
        this.columns = columns;
        codePoints = new int[columns * rows];
        glyphs = new Glyph[columns * rows];
    }
}
