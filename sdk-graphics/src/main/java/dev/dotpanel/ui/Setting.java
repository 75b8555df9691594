package dev.dotpanel.ui;

import java.util.Objects;
import java.util.function.Consumer;

/**
 * A value that a {@link Menu} lets the user change: a toggle, a choice or a number.
 *
 * @param <T> the type of the value
 */
public final class Setting<T> {
    final Range<T> range;
    private volatile int index;
    private String unit = "";
    private Consumer<? super T> listener = value -> {};

    Setting(Range<T> range) {
        this.range = range;
    }

    /** The value, which any thread may read. One that the user is still changing does not count until confirmed. */
    public T get() {
        return range.value(index);
    }

    /**
     * Sets the value, without telling the listener. A number goes to the nearest step within its range.
     *
     * @throws IllegalArgumentException if the value is not one of a choice's options, or is not a number
     */
    public Setting<T> set(T value) {
        index = range.indexOf(value);
        return this;
    }

    /** Shows a unit straight after the value. */
    public Setting<T> unit(String unit) {
        this.unit = Objects.requireNonNull(unit, "unit");
        return this;
    }

    /** Calls a listener, in place of any earlier one, whenever the user confirms a different value. */
    public Setting<T> onChange(Consumer<? super T> listener) {
        this.listener = Objects.requireNonNull(listener, "listener");
        return this;
    }

    /** The value as the menu shows it, with its unit. */
    @Override
    public String toString() {
        return text(index);
    }

    int index() {
        return index;
    }

    String text(int at) {
        return range.text(at) + unit;
    }

    void confirm(int chosen) {
        if (chosen != index) {
            index = chosen;
            listener.accept(get());
        }
    }
}
