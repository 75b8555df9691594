package dev.dotpanel.hardware;

import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keys;

/** Turns samples of one bouncing contact into a key's presses. The four directions repeat while held. */
final class Debouncer {
    private static final long SETTLE = 15_000_000;
    private static final long FIRST_REPEAT = 400_000_000;
    private static final long REPEAT = 80_000_000;

    private final Key key;
    private final Keys keys;
    private boolean closed;
    private boolean down;
    private long changed;
    private long repeats;

    Debouncer(Key key, Keys keys) {
        this.key = key;
        this.keys = keys;
    }

    Key key() {
        return key;
    }

    void sample(long nanos, boolean isClosed) {
        if (isClosed != closed) {
            closed = isClosed;
            changed = nanos;
        } else if (closed != down && nanos - changed >= SETTLE) {
            down = closed;
            repeats = nanos + FIRST_REPEAT;
            if (down) {
                keys.down(key);
            } else {
                keys.up(key);
            }
        } else if (closed && down && key != Key.OK && key != Key.BACK && nanos - repeats >= 0) {
            repeats = nanos + REPEAT;
            keys.down(key);
        }
    }
}
