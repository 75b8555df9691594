package dev.dotpanel.client.dom;

import org.teavm.jso.browser.Window;

/** A timer that holds one action: starting it again drops the one before. */
public final class Delay {
    private int timer;

    public void start(int millis, Runnable action) {
        cancel();
        timer = Window.setTimeout(action::run, millis);
    }

    public void cancel() {
        Window.clearTimeout(timer);
    }
}
