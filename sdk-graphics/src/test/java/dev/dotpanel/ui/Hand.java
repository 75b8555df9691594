package dev.dotpanel.ui;

import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keys;

/** Works a screen's keys on a clock of its own. */
final class Hand {
    private final Keys keys = new Keys();
    private final Screen screen;
    private long now;
    boolean stays = true;

    Hand(Screen screen) {
        this.screen = screen;
        keys.useClock(() -> now);
    }

    Hand press(Key... pressed) {
        for (Key key : pressed) {
            keys.tap(key);
            pause(30);
        }
        return this;
    }

    Hand hold(Key key, int millis) {
        keys.down(key);
        for (int i = 0; i < millis / 40; i++) {
            pause(40);
        }
        keys.up(key);
        return pause(30);
    }

    Hand turn(int steps, int millisEach) {
        for (int i = 0; i < Math.abs(steps); i++) {
            keys.turn(Integer.signum(steps));
            pause(millisEach);
        }
        return this;
    }

    Hand pause(int millis) {
        now += millis;
        keys.strokes().forEach(stroke -> stays &= screen.handle(stroke));
        return this;
    }
}
