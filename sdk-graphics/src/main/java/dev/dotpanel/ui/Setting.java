package dev.dotpanel.ui;

import dev.dotpanel.font.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A value that a {@link Menu} lets the user change, such as a toggle, a choice, a number or a text.
 *
 * @param <T> the type of the value
 */
public final class Setting<T> {
    private static final String MASK = "****";

    final String label;
    final Font font;
    final Values<T> values;
    private final List<Consumer<? super T>> listeners = new ArrayList<>();
    private final List<Consumer<? super T>> previews = new ArrayList<>();
    private volatile T value;
    private volatile Runnable saver = () -> {};
    private String name = "";
    private String unit = "";
    private boolean large;
    private boolean masked;
    private volatile boolean lacksFirstValue;
    private @Nullable Consumer<? super T> replaceable;

    Setting(String label, Font font, Values<T> values, T first) {
        this.label = label;
        this.font = font;
        this.values = values;
        value = checked(first);
    }

    private T checked(T wanted) {
        if (wanted == null) {
            throw new NullPointerException("The value of \"" + label + "\" cannot be null");
        }
        return values.nearest(wanted);
    }

    /** The value, which any thread may read. One that the user is still changing does not count until confirmed. */
    public T get() {
        if (lacksFirstValue) {
            lacksFirstValue = false;
            Warnings.once("\"" + label + "\" has no first value, so it starts at its lowest, " + text(value)
                    + ". Give it one: number(label, first, min, max, step).");
        }
        return value;
    }

    /**
     * Sets the value, without telling the listeners. A number goes to the nearest step within its range; one that is
     * more than a step outside is reported on standard error. If the menu is {@linkplain Menu#keepIn kept}, the value is
     * saved.
     *
     * @throws IllegalArgumentException if the value is not one of a choice's options, is not a number or an address, or
     *     is too long a text
     */
    public Setting<T> set(T value) {
        T nearest = checked(value);
        if (values instanceof Range.Numbers<?> numbers
                && value instanceof Number number
                && numbers.isFarOutside(number)) {
            Warnings.once("\"" + label + "\" was set to a value outside its range, so it is " + text(nearest) + ".");
        }
        store(nearest);
        lacksFirstValue = false;
        return this;
    }

    /** Shows a unit straight after the value. */
    public Setting<T> unit(String unit) {
        this.unit = Objects.requireNonNull(unit, "unit");
        return this;
    }

    /** Makes the menu change this setting on a screen of its own, where a number is drawn large, and not in its row. */
    public Setting<T> large() {
        large = true;
        return this;
    }

    /** Shows stars in place of the value, as for a password. A settings file still holds it as plain text. */
    public Setting<T> masked() {
        masked = true;
        return this;
    }

    /** Saves this setting under a name that stays the same when its label is changed, moved or translated. */
    public Setting<T> savedAs(String name) {
        this.name = Objects.requireNonNull(name, "name");
        return this;
    }

    /**
     * Calls a listener when the user confirms a different value, or when a different one is loaded. It takes the place of
     * the one last given here; for several, use {@link #addListener}.
     */
    public Setting<T> onChange(Consumer<? super T> listener) {
        Objects.requireNonNull(listener, "listener");
        if (replaceable != null && listeners.remove(replaceable) && !replaceable.equals(listener)) {
            Warnings.once("onChange has replaced a listener of \"" + label + "\". To have both, use addListener.");
        }
        replaceable = listener;
        return addListener(listener);
    }

    /** Adds one more listener like that of {@link #onChange}. Listeners are called in the order of adding. */
    public Setting<T> addListener(Consumer<? super T> listener) {
        return add(listeners, listener);
    }

    /**
     * Adds a listener that is called with each value that the user tries, so that a volume can be heard before it is
     * confirmed. If the user cancels, it is called with the old value. It also hears of a value that is loaded.
     */
    public Setting<T> onPreview(Consumer<? super T> listener) {
        return add(previews, listener);
    }

    private Setting<T> add(List<Consumer<? super T>> list, Consumer<? super T> listener) {
        list.add(Objects.requireNonNull(listener, "listener"));
        return this;
    }

    /** A screen that changes this setting, to open from anywhere. OK confirms, and back cancels. */
    public Screen editor() {
        return new Editing<>(this);
    }

    /** The value as the menu shows it, with its unit. */
    @Override
    public String toString() {
        return text(get());
    }

    Setting<T> remindOfFirstValue(boolean remind) {
        lacksFirstValue = remind;
        return this;
    }

    String text(T shown) {
        String text = values.text(shown);
        return (masked && !text.isEmpty() ? MASK : text) + unit;
    }

    boolean isMasked() {
        return masked;
    }

    boolean isToggle() {
        return values instanceof Range.Toggle;
    }

    boolean isEditedInItsRow() {
        return values instanceof Range && !large;
    }

    /** The name that was given to {@link #savedAs}, or "". */
    String name() {
        return name;
    }

    void flip() {
        if (values instanceof Range<T> range) {
            T other = range.value(range.step(range.indexOf(value), 1));
            preview(other);
            confirm(other);
        }
    }

    void preview(T tried) {
        tell(previews, tried);
    }

    void confirm(T chosen) {
        if (store(chosen)) {
            tell(listeners, chosen);
        }
    }

    /** Takes a saved value, and returns the work of telling the listeners. */
    Runnable load(T saved) {
        boolean differs = !saved.equals(value);
        value = saved;
        lacksFirstValue = false;
        return () -> {
            if (differs) {
                preview(saved);
                tell(listeners, saved);
            }
        };
    }

    /** From a copy, since a listener may add another. */
    private void tell(List<Consumer<? super T>> list, T news) {
        List.copyOf(list).forEach(listener -> listener.accept(news));
    }

    private boolean store(T chosen) {
        boolean differs = !chosen.equals(value);
        value = chosen;
        if (differs) {
            saver.run();
        }
        return differs;
    }

    void saveWith(Runnable saver) {
        this.saver = saver;
    }

    String encode() {
        return values.encode(value);
    }

    /** Reads a saved value. A person may have typed the unit after it, or a comment. */
    T decode(String text) {
        try {
            return values.decode(text);
        } catch (IllegalArgumentException notAsItStands) {
            String bare = SettingsLine.withoutComment(text);
            String suffix = unit.strip();
            if (values instanceof Texts) {
                throw notAsItStands;
            }
            int end = bare.length() - (bare.endsWith(suffix) ? suffix.length() : 0);
            return values.decode(bare.substring(0, end).strip());
        }
    }
}
