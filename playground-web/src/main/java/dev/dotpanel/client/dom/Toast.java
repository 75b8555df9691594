package dev.dotpanel.client.dom;

import org.teavm.jso.dom.html.HTMLElement;

/** A passing message at the foot of the window, which screen readers announce. */
public final class Toast {
    private static final int MILLIS_PER_LETTER = 55;

    private final HTMLElement element = Dom.add(Dom.body(), "div", "toast").withAttr("role", "status");
    private final Delay hiding = new Delay();

    public void show(String message) {
        element.setTextContent(message);
        hiding.start(2500 + Math.min(message.length(), 200) * MILLIS_PER_LETTER, () -> element.setTextContent(""));
    }
}
