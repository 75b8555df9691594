package dev.dotpanel.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The presses that an application has yet to handle, and which keys are held. Safe to use from any thread. */
public final class Keys {
    private static final int MOST_WAITING = 256;

    private final ArrayDeque<Key> waiting = new ArrayDeque<>();
    private final Set<Key> held = EnumSet.noneOf(Key.class);

    /** Creates keys that nothing feeds yet. */
    public Keys() {}

    /** Takes the presses since the last call, oldest first. The latest 256 are kept. */
    public synchronized List<Key> pressed() {
        if (waiting.isEmpty()) {
            return List.of();
        }
        var taken = new ArrayList<>(waiting);
        waiting.clear();
        return taken;
    }

    /** Whether the key is held now. */
    public synchronized boolean isDown(Key key) {
        return held.contains(key);
    }

    /** Reports that a key went down or, if it is held already, that it repeats. */
    public synchronized void down(Key key) {
        held.add(key);
        if (waiting.size() == MOST_WAITING) {
            waiting.removeFirst();
        }
        waiting.addLast(key);
    }

    /** Reports that a key came up. */
    public synchronized void up(Key key) {
        held.remove(key);
    }

    /** Reports a press and its release. */
    public synchronized void tap(Key key) {
        down(key);
        up(key);
    }
}
