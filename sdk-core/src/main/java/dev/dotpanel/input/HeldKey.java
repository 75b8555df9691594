package dev.dotpanel.input;

/** A key that is down, and when its next repeat and its long press are due. */
final class HeldKey {
    static final long LONG_PRESS_MILLIS = 600;

    private static final long FIRST_REPEAT_MILLIS = 400;
    private static final long REPEAT_MILLIS = 80;

    /** Repeats that are older than this are dropped, so that a value does not jump after the program was busy. */
    private static final long STALE_MILLIS = 1000;

    private static final long NEVER = Long.MAX_VALUE;

    private final Key key;
    private final long since;
    private long repeatAt;
    private long longPressAt;

    HeldKey(Key key, long since) {
        this.key = key;
        this.since = since;
        repeatAt = key == Key.OK || key == Key.BACK ? NEVER : since + FIRST_REPEAT_MILLIS;
        longPressAt = since + LONG_PRESS_MILLIS;
    }

    void dropStaleRepeats(long now) {
        if (repeatAt < now - STALE_MILLIS) {
            repeatAt += (now - STALE_MILLIS - repeatAt) / REPEAT_MILLIS * REPEAT_MILLIS;
        }
    }

    long dueAt() {
        return Math.min(repeatAt, longPressAt);
    }

    /** Takes the repeat or the long press that is due first. */
    Keystroke takeDue() {
        long at = dueAt();
        if (at == longPressAt) {
            longPressAt = NEVER;
            return stroke(Keystroke.Type.LONG_PRESS, at);
        }
        repeatAt += REPEAT_MILLIS;
        return stroke(Keystroke.Type.REPEAT, at);
    }

    Keystroke stroke(Keystroke.Type type, long millis) {
        return new Keystroke(key, type, millis, Math.max(0, millis - since));
    }
}
