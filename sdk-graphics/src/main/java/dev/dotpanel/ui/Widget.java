package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;

/** Something that can be drawn on either family of module, at any size. */
public interface Widget {
    /** Draws over the whole of a blank canvas or region. */
    void draw(Canvas canvas);

    /** Draws over the whole of a blank text screen or region. */
    void draw(TextScreen screen);
}
