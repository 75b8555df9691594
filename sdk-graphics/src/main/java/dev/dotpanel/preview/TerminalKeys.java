package dev.dotpanel.preview;

import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keys;

/** Turns what a terminal sends into keys. A terminal reports no releases, so each key is a tap. */
final class TerminalKeys {
    private static final char ESCAPE = 0x1B;

    /** Escape is a key if nothing follows for this many looks; over SSH a sequence can come in pieces. */
    private static final int PATIENCE = 2;

    private enum State {
        PLAIN,
        ESCAPED,
        SEQUENCE
    }

    private final Keys keys;
    private final Runnable quit;
    private State state = State.PLAIN;
    private int quiet;

    TerminalKeys(Keys keys, Runnable quit) {
        this.keys = keys;
        this.quit = quit;
    }

    /** Takes what was typed since the last look, which may be nothing. */
    void accept(String typed) {
        quiet = typed.isEmpty() ? quiet + 1 : 0;
        if (quiet == PATIENCE && state == State.ESCAPED) {
            keys.tap(Key.BACK);
            state = State.PLAIN;
        }
        typed.chars().forEach(c -> accept((char) c));
    }

    private void accept(char c) {
        if (state == State.SEQUENCE) {
            // Digits and semicolons name modifiers; the first letter ends the sequence.
            state = c >= '@' ? State.PLAIN : State.SEQUENCE;
            switch (c) {
                case 'A' -> keys.tap(Key.UP);
                case 'B' -> keys.tap(Key.DOWN);
                case 'C' -> keys.tap(Key.RIGHT);
                case 'D' -> keys.tap(Key.LEFT);
                default -> {}
            }
        } else if (state == State.ESCAPED && (c == '[' || c == 'O')) {
            state = State.SEQUENCE;
        } else {
            if (state == State.ESCAPED) {
                keys.tap(Key.BACK);
            }
            state = c == ESCAPE ? State.ESCAPED : State.PLAIN;
            switch (c) {
                case '\n', '\r', ' ' -> keys.tap(Key.OK);
                case '\b', 0x7F -> keys.tap(Key.BACK);
                case 'q', 'Q' -> quit.run();
                default -> {}
            }
        }
    }
}
