package dev.dotpanel.cli;

import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.ui.Widget;

/** A picture in the middle of a graphic module. */
record CentredPicture(Bitmap dots) implements Widget {
    @Override
    public void draw(Canvas canvas) {
        canvas.bitmap(dots, (canvas.width() - dots.width()) / 2, (canvas.height() - dots.height()) / 2);
    }

    @Override
    public void draw(TextScreen screen) {
        throw new IllegalArgumentException("A character module cannot show a picture");
    }
}
