package dev.dotpanel.ui;

/** The values that one kind of setting can take: how they are checked, shown, saved and edited. */
interface Values<T> {
    /**
     * The nearest value that the setting can hold.
     *
     * @throws IllegalArgumentException if there is none
     */
    T nearest(T value);

    /** The value as the panel shows it, without a unit. */
    String text(T value);

    /** The value as a settings file holds it. */
    default String encode(T value) {
        return text(value);
    }

    /**
     * Reads what {@link #encode} wrote, or what a person would type for it.
     *
     * @throws IllegalArgumentException unless the setting can hold exactly that; the message says what it can hold
     */
    T decode(String text);

    /** An editor that starts at the setting's value. */
    ValueEditor<T> editor(Setting<T> setting);
}
