package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keystroke;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * A list of settings, actions and submenus, driven by keys. Add its items once; then run it as a {@link Screen}, or in
 * each frame hand it the keys and draw it. Use it from one thread.
 *
 * <p>Up and down move the selection; OK or right opens it; back or left leaves. While a value is being changed, up or
 * right raises it and down or left lowers it; OK confirms, and back cancels. In a number of over 100 steps, left and
 * right take ten at a time. A selected row that is too long scrolls.
 */
public final class Menu implements Widget, Screen {
    final MenuEntries entries;
    private final Font font;
    private final MenuCursor cursor;

    /** Creates an empty menu. Its title is shown where there is room, unless it is empty. */
    public Menu(String title) {
        this(title, Fonts.STANDARD.proportional());
    }

    /** Creates an empty menu that is drawn, with its submenus, in a font. A text screen has only its own. */
    public Menu(String title, Font font) {
        this(title, font, new MenuEntries(null));
    }

    private Menu(String title, Font font, MenuEntries entries) {
        this.font = Objects.requireNonNull(font, "font");
        this.entries = entries;
        cursor = new MenuCursor(Lettering.required(title, "A menu's title"), font, entries);
    }

    /**
     * Makes down raise a value and up lower it, here and in the submenus. This is for an encoder whose turns come to
     * {@link #press} as up and down. {@link #handle} knows a turn from a key by itself.
     */
    public Menu forEncoder() {
        cursor.takeKeysAsTurns();
        return this;
    }

    /** Adds a switch, at first off, that OK flips. */
    public Setting<Boolean> toggle(String label) {
        return toggle(label, false);
    }

    /** Adds a switch that OK flips. */
    public Setting<Boolean> toggle(String label, boolean first) {
        return add(label, new Range.Toggle(), first);
    }

    /**
     * Adds a choice among options, each shown as its {@code toString()}. It starts at the first.
     *
     * @throws IllegalArgumentException if there are none
     */
    @SafeVarargs
    public final <T> Setting<T> choice(String label, T... options) {
        var copy = new ArrayList<T>();
        for (T option : options) {
            copy.add(option);
        }
        return choice(label, copy);
    }

    /**
     * Adds a choice among the options that a collection holds now. It starts at the first.
     *
     * @throws IllegalArgumentException if there are none
     */
    public <T> Setting<T> choice(String label, Collection<? extends T> options) {
        if (options.isEmpty()) {
            throw new IllegalArgumentException("The choice \"" + label + "\" has no options");
        }
        var range = new Range.Options<T>(label, List.copyOf(options));
        return add(label, range, range.value(0));
    }

    /**
     * Adds a whole number that starts at a first value, and moves by steps from min to max.
     *
     * @throws IllegalArgumentException unless min, first and max are in that order and the step is positive
     */
    public Setting<Integer> number(String label, int first, int min, int max, int step) {
        return number(label, first, min, max, Range.Numbers.of(min, max, step, value -> (int) value));
    }

    /**
     * Adds a decimal number that starts at a first value, and moves by steps from min to max. It is shown with as many
     * decimals as min and the step need, up to six.
     *
     * @throws IllegalArgumentException unless min, first and max are in that order and the step is positive
     */
    public Setting<Double> number(String label, double first, double min, double max, double step) {
        return number(label, first, min, max, Range.Numbers.of(min, max, step, value -> value));
    }

    /** Adds a whole number that starts at min. If the range goes through 0, you are reminded to give a first value. */
    public Setting<Integer> number(String label, int min, int max, int step) {
        return number(label, min, min, max, step).remindOfFirstValue(min < 0 && max > 0);
    }

    /** Adds a decimal number that starts at min. If the range goes through 0, you are reminded to give a first value. */
    public Setting<Double> number(String label, double min, double max, double step) {
        return number(label, min, min, max, step).remindOfFirstValue(min < 0 && max > 0);
    }

    private <T extends Number> Setting<T> number(
            String label, double first, double min, double max, Range.Numbers<T> range) {
        if (!(first >= min && first <= max)) {
            throw new IllegalArgumentException("\"" + label + "\" cannot start at " + first + ", outside " + min
                    + " to " + max + ". The order is: first value, min, max, step.");
        }
        return add(label, range, range.value(range.indexNear(first)));
    }

    /** Adds a text of up to 64 characters, which the user spells from the letters, digits and signs of ASCII. */
    public Setting<String> text(String label, String first) {
        return text(label, first, Texts.ASCII, 64);
    }

    /** Adds a text that the user spells from the characters of an alphabet, such as {@code "0123456789"}. */
    public Setting<String> text(String label, String first, String alphabet, int maxLength) {
        return add(label, new Texts(alphabet, maxLength), first);
    }

    /** Adds a time of day, in hours from 0 to 23 and minutes. */
    public Setting<LocalTime> time(String label, LocalTime first) {
        return add(label, Fields.time(), first);
    }

    /** Adds a date, shown as year, month and day. */
    public Setting<LocalDate> date(String label, LocalDate first) {
        return add(label, Fields.date(), first);
    }

    /** Adds an IPv4 address such as {@code "192.168.1.20"}. */
    public Setting<String> ipAddress(String label, String first) {
        return add(label, Fields.ipAddress(), first);
    }

    private <T> Setting<T> add(String label, Values<T> values, T first) {
        var setting = new Setting<>(label, font, values, first);
        entries.add(label, setting, null, null);
        return setting;
    }

    /** Adds an item that runs something when OK is pressed on it. */
    public void action(String label, Runnable action) {
        entries.add(label, null, null, Objects.requireNonNull(action, "action"));
    }

    /** Adds an item that only shows a value. The value is asked for in each frame in which the item is in sight. */
    public MenuEntry value(String label, Supplier<?> value) {
        return entries.add(label, null, null, () -> {}).value(value);
    }

    /** Adds an item that opens a screen in the menu's place, until that screen is left. */
    public MenuEntry screen(String label, Screen screen) {
        return entries.add(label, null, Objects.requireNonNull(screen, "screen"), null);
    }

    /** Adds an item that opens another menu, and returns that menu for you to fill. */
    public Menu submenu(String label) {
        var submenu = new Menu(label, font, new MenuEntries(entries));
        screen(label, submenu);
        return submenu;
    }

    /** Adds an item that leaves this menu, for instruments that have no back key. */
    public void back(String label) {
        entries.add(label, null, null, null);
    }

    /**
     * The item with this label, to hide, disable or remove it. Of several with one label, this is the last added.
     *
     * @throws IllegalArgumentException if there is none
     */
    public MenuEntry entry(String label) {
        return entries.find(label);
    }

    /** Removes all the items. */
    public void clear() {
        entries.clear();
    }

    /**
     * Loads the settings of this menu and its submenus, and from now on saves each change. Call it after you have added
     * the settings and their listeners: what a setting holds now is its default.
     *
     * @return what could not be loaded, one sentence each; the store is {@linkplain SettingsStore#report told} as well
     * @throws IllegalStateException if the menu has no settings yet, or two would be saved under one name
     */
    public List<String> keepIn(SettingsStore store) {
        return entries.keepIn(Objects.requireNonNull(store, "store"));
    }

    /**
     * Acts on a press. It has no time, so numbers do not speed up as they do with {@link #handle}.
     *
     * @return false if it left this menu, which then starts from its first item when next used
     */
    public boolean press(Key key) {
        return cursor.press(key);
    }

    @Override
    public boolean handle(Keystroke stroke) {
        return cursor.handle(stroke);
    }

    @Override
    public void closed() {
        cursor.reset();
    }

    @Override
    public Widget view() {
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        cursor.view().draw(canvas);
    }

    @Override
    public void draw(TextScreen screen) {
        cursor.view().draw(screen);
    }
}
