package dev.dotpanel.client.panel;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.browser.Window;

/** Those who want to hear of a change. However many changes there are, they hear once in an animation frame. */
final class Observers {
    private final List<Runnable> all = new ArrayList<>();
    private boolean due;

    void add(Runnable observer) {
        all.add(observer);
    }

    void tellSoon() {
        if (!due) {
            due = true;
            Window.requestAnimationFrame(time -> {
                due = false;
                all.forEach(Runnable::run);
            });
        }
    }
}
