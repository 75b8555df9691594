package dev.dotpanel.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;

/**
 * The presses that an application has yet to handle, and which keys are held. Safe to use from any thread.
 *
 * <p>Read either {@link #pressed()}, which is simple, or {@link #strokes()}, which also has times, releases and long
 * presses. Each has a queue of its own.
 */
public final class Keys {
    private static final int MOST_WAITING = 256;

    private final ArrayDeque<Key> presses = new ArrayDeque<>();
    private final ArrayDeque<Keystroke> strokes = new ArrayDeque<>();
    private final Map<Key, HeldKey> held = new EnumMap<>(Key.class);
    private volatile LongSupplier clock = () -> 0;

    /** Creates keys that nothing feeds yet. */
    public Keys() {}

    /** Takes the presses since the last call, oldest first. The latest 256 are kept. */
    public synchronized List<Key> pressed() {
        return takeAll(presses);
    }

    /**
     * Takes all that has happened since the last call, oldest first. Repeats and long presses are worked out from the
     * display's clock, so they are the same on every kind of panel. The latest 256 strokes are kept.
     */
    public List<Keystroke> strokes() {
        long now = clock.getAsLong();
        synchronized (this) {
            catchUp(now);
            return takeAll(strokes);
        }
    }

    /** Whether the key is held now. */
    public synchronized boolean isDown(Key key) {
        return held.containsKey(key);
    }

    /**
     * Sets the clock that times the strokes, in milliseconds. A display does this when it opens; until then the time is
     * 0. The clock is read by every thread that reports a key.
     */
    public void useClock(LongSupplier millis) {
        clock = Objects.requireNonNull(millis, "millis");
        long now = millis.getAsLong();
        synchronized (this) {
            held.replaceAll((key, old) -> new HeldKey(key, now));
        }
    }

    /** Reports that a key went down or, if it is held already, that it repeats. Only {@link #pressed} has that repeat. */
    public void down(Key key) {
        long now = clock.getAsLong();
        synchronized (this) {
            down(key, now);
        }
    }

    /** Reports that a key came up. */
    public void up(Key key) {
        long now = clock.getAsLong();
        synchronized (this) {
            up(key, now);
        }
    }

    /** Reports a press and its release. */
    public void tap(Key key) {
        long now = clock.getAsLong();
        synchronized (this) {
            down(key, now);
            up(key, now);
        }
    }

    /** Reports a whole long press at once, for a source that cannot tell how long a key is held, such as a terminal. */
    public void longPress(Key key) {
        long now = clock.getAsLong();
        synchronized (this) {
            up(key, now);
            add(presses, key);
            add(strokes, new Keystroke(key, Keystroke.Type.PRESS, now, 0));
            add(strokes, new Keystroke(key, Keystroke.Type.LONG_PRESS, now, HeldKey.LONG_PRESS_MILLIS));
            add(strokes, new Keystroke(key, Keystroke.Type.RELEASE, now, HeldKey.LONG_PRESS_MILLIS));
        }
    }

    /**
     * Reports that an encoder turned by so many steps: clockwise, or anticlockwise if negative. {@link #pressed} gives
     * {@link Key#DOWN} or {@link Key#UP} for each.
     */
    public void turn(int steps) {
        long now = clock.getAsLong();
        Key key = steps > 0 ? Key.DOWN : Key.UP;
        synchronized (this) {
            catchUp(now);
            for (long i = Math.min(Math.abs((long) steps), MOST_WAITING); i > 0; i--) {
                add(presses, key);
                add(strokes, new Keystroke(key, Keystroke.Type.TURN, now, 0));
            }
        }
    }

    private void down(Key key, long now) {
        catchUp(now);
        add(presses, key);
        if (!held.containsKey(key)) {
            held.put(key, new HeldKey(key, now));
            add(strokes, new Keystroke(key, Keystroke.Type.PRESS, now, 0));
        }
    }

    private void up(Key key, long now) {
        catchUp(now);
        HeldKey released = held.remove(key);
        if (released != null) {
            add(strokes, released.stroke(Keystroke.Type.RELEASE, now));
        }
    }

    /** Adds the repeats and long presses that have fallen due, in order of time. */
    private void catchUp(long now) {
        while (!held.isEmpty()) {
            HeldKey first = null;
            for (HeldKey key : held.values()) {
                key.dropStaleRepeats(now);
                first = first == null || key.dueAt() < first.dueAt() ? key : first;
            }
            if (first == null || first.dueAt() > now) {
                return;
            }
            add(strokes, first.takeDue());
        }
    }

    private static <T> void add(ArrayDeque<T> queue, T item) {
        if (queue.size() == MOST_WAITING) {
            queue.removeFirst();
        }
        queue.addLast(item);
    }

    private static <T> List<T> takeAll(ArrayDeque<T> queue) {
        if (queue.isEmpty()) {
            return List.of();
        }
        var taken = new ArrayList<>(queue);
        queue.clear();
        return taken;
    }
}
