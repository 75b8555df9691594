package dev.dotpanel.ui;

import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keystroke;
import org.jspecify.annotations.Nullable;

/** Makes a held key or a fast encoder take larger and larger strides. A single press or a slow turn is one step. */
final class Accelerator {
    private static final int FAST_MILLIS = 100;

    /** A shorter pause is a hand that takes a new grip on the knob, and keeps some of the speed. */
    private static final int PAUSE_MILLIS = 400;

    private static final int STROKES_PER_STRIDE = 4;

    /** At full speed the whole range takes at least so many strokes, so that one can still aim. */
    private static final int FEWEST_STROKES = 25;

    private @Nullable Key lastKey;
    private long lastMillis;
    private int fastStrokes;

    /** How many steps this stroke takes in a range of so many: 1, 2, 5, 10, 20, 50 and so on. */
    int stride(Keystroke stroke, int range) {
        long gap = stroke.millis() - lastMillis;
        boolean goesOn = stroke.key() == lastKey && stroke.type() != Keystroke.Type.PRESS && gap <= PAUSE_MILLIS;
        lastKey = stroke.key();
        lastMillis = stroke.millis();
        if (!goesOn || gap > FAST_MILLIS) {
            fastStrokes = goesOn ? fastStrokes / 2 : 0;
            return 1;
        }
        int stride = 1;
        for (int level = 0; level < fastStrokes / STROKES_PER_STRIDE; level++) {
            int next = level % 3 == 1 ? stride / 2 * 5 : stride * 2;
            if (next > range / FEWEST_STROKES) {
                return stride;
            }
            stride = next;
        }
        fastStrokes++;
        return stride;
    }

    /** Whether the last stroke came quickly after the one before. */
    boolean isFast() {
        return fastStrokes > 0;
    }
}
