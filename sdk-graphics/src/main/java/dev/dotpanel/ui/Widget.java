package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import java.util.Objects;
import java.util.function.Consumer;

/** Something that can be drawn on either family of module, at any size. */
public interface Widget {
    /** Draws over the whole of a blank canvas or region. */
    void draw(Canvas canvas);

    /** Draws over the whole of a blank text screen or region. */
    void draw(TextScreen screen);

    /** A widget from two lambdas: one for graphic modules and one for character modules. */
    static Widget of(Consumer<Canvas> onCanvas, Consumer<TextScreen> onTextScreen) {
        Objects.requireNonNull(onCanvas, "onCanvas");
        Objects.requireNonNull(onTextScreen, "onTextScreen");
        return new Widget() {
            @Override
            public void draw(Canvas canvas) {
                onCanvas.accept(canvas);
            }

            @Override
            public void draw(TextScreen screen) {
                onTextScreen.accept(screen);
            }
        };
    }
}
