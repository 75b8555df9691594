package dev.dotpanel.screen;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.display.Display;
import org.jspecify.annotations.Nullable;

/** Puts the backlight out when nobody has touched a key for a time, and brings it back as it was. */
final class Idle {
    private final Display display;
    private long limit;
    private long activeAt;

    /** The backlight to bring back, while the panel is dark. */
    private @Nullable Backlight before;

    Idle(Display display) {
        this.display = display;
    }

    /** Zero is never. */
    void limit(long millis) {
        limit = millis;
        wake();
    }

    boolean isDark() {
        return before != null;
    }

    void wake() {
        activeAt = display.millis();
        // If the program has lit the panel itself meanwhile, its choice stands.
        if (before != null && display.backlight().equals(Backlight.OFF)) {
            display.backlight(before);
        }
        before = null;
    }

    void darkenIfDue() {
        if (before == null && limit > 0 && display.millis() - activeAt >= limit) {
            before = display.backlight();
            display.backlight(Backlight.OFF);
        }
    }
}
