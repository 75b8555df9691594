package dev.dotpanel.canvas;

import java.util.HashMap;
import java.util.Map;

/** The time of the frame that is being drawn, and since when each moving thing has been in every frame. */
final class FrameClock {
    /** More things than a panel can show. The limit is for a canvas whose frame never ends. */
    private static final int MOST_THINGS = 256;

    private Map<Object, Long> inThisFrame = new HashMap<>();
    private Map<Object, Long> inLastFrame = new HashMap<>();
    private long millis;

    void startFrame(long millis) {
        this.millis = millis;
        Map<Object, Long> reused = inLastFrame;
        reused.clear();
        inLastFrame = inThisFrame;
        inThisFrame = reused;
    }

    long millis() {
        return millis;
    }

    long millisShown(Object thing) {
        long since = inThisFrame.getOrDefault(thing, inLastFrame.getOrDefault(thing, millis));
        if (inThisFrame.size() < MOST_THINGS) {
            inThisFrame.put(thing, since);
        }
        return Math.max(0, millis - since);
    }
}
