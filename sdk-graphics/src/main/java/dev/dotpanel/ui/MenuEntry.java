package dev.dotpanel.ui;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An item of a {@link Menu}. What you give it is asked in each frame, so the menu follows your program by itself. */
public final class MenuEntry {
    final String label;

    // An item that has none of these three leaves the menu.
    final @Nullable Setting<?> setting;
    final @Nullable Screen screen;
    final @Nullable Runnable action;

    private final MenuEntries owner;
    private @Nullable Supplier<?> value;
    private BooleanSupplier visible = () -> true;
    private BooleanSupplier enabled = () -> true;

    MenuEntry(
            MenuEntries owner,
            String label,
            @Nullable Setting<?> setting,
            @Nullable Screen screen,
            @Nullable Runnable action) {
        this.owner = owner;
        this.label = Lettering.required(label, "A menu item's label");
        this.setting = setting;
        this.screen = screen;
        this.action = action;
    }

    /** Shows a live value at the right of the item, as its {@code toString()}. Null shows nothing. */
    public MenuEntry value(Supplier<?> value) {
        this.value = Objects.requireNonNull(value, "value");
        return this;
    }

    /** Hides the item while the condition is false. */
    public MenuEntry visibleWhen(BooleanSupplier condition) {
        visible = Objects.requireNonNull(condition, "condition");
        return this;
    }

    /** Disables the item while the condition is false. It then has a padlock, and OK does nothing. */
    public MenuEntry enabledWhen(BooleanSupplier condition) {
        enabled = Objects.requireNonNull(condition, "condition");
        return this;
    }

    /** Takes the item out of its menu. If the user is changing it, that is cancelled. */
    public void remove() {
        owner.remove(this);
    }

    boolean isVisible() {
        return visible.getAsBoolean();
    }

    boolean isEnabled() {
        return enabled.getAsBoolean();
    }

    MenuView.Item line() {
        String text = Objects.toString(value != null ? value.get() : setting, "");
        MenuView.Mark mark = screen != null ? MenuView.Mark.SUBMENU : MenuView.Mark.NONE;
        if (!isEnabled()) {
            mark = MenuView.Mark.LOCKED;
        } else if (value == null && setting != null && setting.isToggle()) {
            mark = setting.get().equals(true) ? MenuView.Mark.ON : MenuView.Mark.OFF;
        }
        return new MenuView.Item(label, text, mark);
    }
}
