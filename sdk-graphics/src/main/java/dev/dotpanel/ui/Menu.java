package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.input.Key;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list of settings, actions and submenus, driven by keys. Add its items once; then in each frame hand it the presses
 * and draw it, from one thread.
 *
 * <p>Up and down move the selection; OK or right opens it; back or left leaves. While a value is being changed, up or
 * right raises it and down or left lowers it; OK confirms, and back cancels. In a number of over 100 steps, left and
 * right take ten at a time.
 */
public final class Menu implements Widget {
    private final String title;
    private final Font font;
    private final List<Item> items = new ArrayList<>();
    private final MenuView view = new MenuView();
    private boolean encoder;
    private int selected;
    private @Nullable Menu opened;
    /** The index of the value being tried for the selected setting, or -1. */
    private int draft = -1;

    /** An item that has none of the three leaves the menu. */
    private record Item(
            String label,
            @Nullable Setting<?> setting,
            @Nullable Menu submenu,
            @Nullable Runnable action) {}

    /** Creates an empty menu. Its title is shown where there is room, unless it is empty. */
    public Menu(String title) {
        this(title, Fonts.STANDARD.proportional());
    }

    /** Creates an empty menu that is drawn, with its submenus, in a font. A text screen has only its own. */
    public Menu(String title, Font font) {
        this.title = title;
        this.font = font;
    }

    /**
     * Makes down raise a value and up lower it, here and in the submenus. A rotary encoder gives down when turned
     * clockwise, which then both moves down the list and turns a value up.
     */
    public Menu forEncoder() {
        encoder = true;
        return this;
    }

    /** Adds a switch, at first off, that OK flips. */
    public Setting<Boolean> toggle(String label) {
        return add(label, new Range.Toggle());
    }

    /**
     * Adds a choice among options, each shown as its {@code toString()}. It starts at the first.
     *
     * @throws IllegalArgumentException if there are none
     */
    @SafeVarargs
    public final <T> Setting<T> choice(String label, T... options) {
        if (options.length == 0) {
            throw new IllegalArgumentException("The choice \"" + label + "\" has no options");
        }
        var copy = new ArrayList<T>();
        for (T option : options) {
            copy.add(option);
        }
        return add(label, new Range.Options<>(List.copyOf(copy)));
    }

    /**
     * Adds a whole number that starts at min and moves by steps up to max.
     *
     * @throws IllegalArgumentException if max is below min or the step is not positive
     */
    public Setting<Integer> number(String label, int min, int max, int step) {
        return add(label, Range.Numbers.of(min, max, step, value -> (int) value));
    }

    /**
     * Adds a decimal number that starts at min and moves by steps up to max. It is shown with as many decimals as min
     * and the step need, up to six.
     *
     * @throws IllegalArgumentException if max is below min or the step is not positive
     */
    public Setting<Double> number(String label, double min, double max, double step) {
        return add(label, Range.Numbers.of(min, max, step, value -> value));
    }

    private <T> Setting<T> add(String label, Range<T> range) {
        var setting = new Setting<>(range);
        items.add(new Item(label, setting, null, null));
        return setting;
    }

    /** Adds an item that runs something when OK is pressed on it. */
    public void action(String label, Runnable action) {
        items.add(new Item(label, null, null, action));
    }

    /** Adds an item that opens another menu, and returns that menu for you to fill. */
    public Menu submenu(String label) {
        var submenu = new Menu(label, font);
        items.add(new Item(label, null, submenu, null));
        return submenu;
    }

    /** Adds an item that leaves this menu, for instruments that have no back key. */
    public void back(String label) {
        items.add(new Item(label, null, null, null));
    }

    /**
     * Acts on a press.
     *
     * @return false if it left this menu, which then starts from its first item when next used
     */
    public boolean press(Key key) {
        return press(key, false);
    }

    private boolean press(Key key, boolean parentHasEncoder) {
        boolean turned = encoder || parentHasEncoder;
        if (opened != null) {
            if (!opened.press(key, turned)) {
                opened = null;
            }
            return true;
        }
        Item item = items.isEmpty() ? null : items.get(selected);
        if (item != null && item.setting != null && draft >= 0) {
            edit(item.setting, key, turned ? -1 : 1);
            return true;
        }
        boolean stays = key != Key.BACK && key != Key.LEFT && (item == null || act(item, key));
        if (!stays) {
            selected = 0;
        }
        return stays;
    }

    private boolean act(Item item, Key key) {
        if (key == Key.UP || key == Key.DOWN) {
            selected = Math.floorMod(selected + (key == Key.UP ? -1 : 1), items.size());
        } else if (item.submenu != null) {
            opened = item.submenu;
        } else if (item.setting != null && item.setting.range instanceof Range.Toggle) {
            item.setting.confirm(item.setting.range.step(item.setting.index(), 1));
        } else if (item.setting != null) {
            draft = item.setting.index();
        } else if (key == Key.OK) {
            if (item.action == null) {
                return false;
            }
            item.action.run();
        }
        return true;
    }

    private void edit(Setting<?> setting, Key key, int up) {
        int tried = draft;
        draft = switch (key) {
            case UP -> setting.range.step(tried, up);
            case DOWN -> setting.range.step(tried, -up);
            case RIGHT -> setting.range.step(tried, setting.range.stride());
            case LEFT -> setting.range.step(tried, -setting.range.stride());
            case OK, BACK -> -1;
        };
        if (key == Key.OK) {
            setting.confirm(tried);
        }
    }

    @Override
    public void draw(Canvas canvas) {
        if (opened != null) {
            opened.draw(canvas);
        } else {
            view.draw(canvas, font, title, rows(), selected);
        }
    }

    @Override
    public void draw(TextScreen screen) {
        if (opened != null) {
            opened.draw(screen);
        } else {
            view.draw(screen, title, rows(), selected);
        }
    }

    private List<MenuView.Row> rows() {
        var rows = new ArrayList<MenuView.Row>();
        for (Item item : items) {
            Setting<?> setting = item.setting;
            boolean editing = draft >= 0 && rows.size() == selected;
            MenuView.Mark mark = item.submenu != null ? MenuView.Mark.SUBMENU : MenuView.Mark.NONE;
            if (editing) {
                mark = MenuView.Mark.EDITING;
            } else if (setting != null && setting.range instanceof Range.Toggle) {
                mark = setting.index() == 1 ? MenuView.Mark.ON : MenuView.Mark.OFF;
            }
            String value = setting == null ? "" : setting.text(editing ? draft : setting.index());
            rows.add(new MenuView.Row(item.label, value, mark));
        }
        return rows;
    }
}
