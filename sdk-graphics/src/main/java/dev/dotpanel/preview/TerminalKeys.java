package dev.dotpanel.preview;

import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keys;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns what a terminal sends into keys. A terminal reports no releases, so a key is a tap unless h came before it. */
final class TerminalKeys {
    private static final char ESCAPE = 0x1B;

    /** Escape is a key if nothing follows for this many looks; over SSH a sequence can come in pieces. */
    private static final int PATIENCE = 2;

    private enum State {
        PLAIN,
        ESCAPED,
        SEQUENCE
    }

    private final List<Keys> displays;
    private final Runnable quit;
    private State state = State.PLAIN;
    private int quiet;
    private int chosen;
    private boolean holdsNext;
    private @Nullable Key held;

    /** The list has each display's keys, and may grow. */
    TerminalKeys(List<Keys> displays, Runnable quit) {
        this.displays = displays;
        this.quit = quit;
    }

    /** The display that gets the keys, from 0. */
    int chosen() {
        return chosen;
    }

    /** Takes what was typed since the last look, which may be nothing. */
    void accept(String typed) {
        quiet = typed.isEmpty() ? quiet + 1 : 0;
        if (quiet == PATIENCE && state == State.ESCAPED) {
            press(Key.BACK);
            state = State.PLAIN;
        }
        typed.chars().forEach(c -> accept((char) c));
    }

    private void accept(char c) {
        if (state == State.SEQUENCE) {
            // Digits and semicolons name modifiers; the first letter ends the sequence.
            state = c >= '@' ? State.PLAIN : State.SEQUENCE;
            switch (c) {
                case 'A' -> press(Key.UP);
                case 'B' -> press(Key.DOWN);
                case 'C' -> press(Key.RIGHT);
                case 'D' -> press(Key.LEFT);
                default -> {}
            }
        } else if (state == State.ESCAPED && (c == '[' || c == 'O')) {
            state = State.SEQUENCE;
        } else {
            if (state == State.ESCAPED) {
                press(Key.BACK);
            }
            state = c == ESCAPE ? State.ESCAPED : State.PLAIN;
            acceptPlain(Character.toLowerCase(c));
        }
    }

    private void acceptPlain(char c) {
        Keys keys = displays.get(chosen);
        switch (c) {
            case '\n', '\r', ' ' -> press(Key.OK);
            case '\b', 0x7F -> press(Key.BACK);
            case '+', '=' -> keys.turn(1);
            case '-' -> keys.turn(-1);
            case 'l' -> keys.longPress(Key.OK);
            case 'h' -> holdsNext = !letGo();
            case '\t' -> {
                letGo();
                chosen = (chosen + 1) % displays.size();
            }
            case 'q' -> quit.run();
            default -> {}
        }
    }

    private void press(Key key) {
        boolean wasHeld = key == held;
        letGo();
        if (holdsNext) {
            holdsNext = false;
            held = key;
            displays.get(chosen).down(key);
        } else if (!wasHeld) {
            displays.get(chosen).tap(key);
        }
    }

    /** Releases the key that is held, and tells whether there was one. */
    private boolean letGo() {
        Key key = held;
        held = null;
        if (key != null) {
            displays.get(chosen).up(key);
        }
        return key != null;
    }
}
