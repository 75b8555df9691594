package dev.dotpanel.client.bitmap;

import dev.dotpanel.client.dom.Dom;
import org.teavm.jso.dom.html.HTMLInputElement;

/** The editor's width and height. With an image open they are the box that it is fitted to, and the grid may be less. */
public final class SizeFields {
    private final HTMLInputElement width = (HTMLInputElement) Dom.byId("bitmap-width");
    private final HTMLInputElement height = (HTMLInputElement) Dom.byId("bitmap-height");

    public SizeFields(Runnable onChange) {
        Dom.on(width, "change", onChange);
        Dom.on(height, "change", onChange);
    }

    public int width() {
        return Math.max(1, Math.min(Grid.WIDEST, Dom.number(width)));
    }

    public int height() {
        return Math.max(1, Math.min(Grid.TALLEST, Dom.number(height)));
    }

    public void show(int newWidth, int newHeight) {
        width.setValue(String.valueOf(newWidth));
        height.setValue(String.valueOf(newHeight));
    }
}
