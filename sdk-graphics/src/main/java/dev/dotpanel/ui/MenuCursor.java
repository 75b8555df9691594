package dev.dotpanel.ui;

import dev.dotpanel.font.Font;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keystroke;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the user is in a menu, and what the keys do there. */
final class MenuCursor {
    /** The time given to presses that have none: far enough apart that nothing speeds up. */
    private static final int UNTIMED_MILLIS = 1000;

    private static final int TEDIOUS_STEPS = 100;

    private final String title;
    private final MenuEntries entries;
    private final MenuView view;
    private boolean keysAreTurns;
    private long untimedPresses;
    private int stepsInARow;
    private int selected;

    /** The selection follows this item when others come and go. */
    private @Nullable MenuEntry selectedEntry;

    /** The submenu, screen or editor that has the keys. */
    private @Nullable Screen opened;

    /** The same as {@link #opened}, if that is an editor that works in its row. */
    private @Nullable Editing<?> inRow;

    MenuCursor(String title, Font font, MenuEntries entries) {
        this.title = title;
        this.entries = entries;
        view = new MenuView(font, false);
    }

    void takeKeysAsTurns() {
        keysAreTurns = true;
    }

    boolean press(Key key) {
        stepsInARow = inRow != null && (key == Key.UP || key == Key.DOWN) ? stepsInARow + 1 : 0;
        if (keysAreTurns && stepsInARow == TEDIOUS_STEPS) {
            Warnings.once(
                    "Numbers do not speed up with menu.press, whose keys have no time. For that, use display.keys().strokes().forEach(menu::handle).");
        }
        Keystroke.Type type = key == Key.OK ? Keystroke.Type.RELEASE : Keystroke.Type.PRESS;
        return handle(new Keystroke(key, type, ++untimedPresses * UNTIMED_MILLIS, 0));
    }

    boolean handle(Keystroke given) {
        boolean moves = given.means(Key.UP) || given.means(Key.DOWN);
        Keystroke stroke =
                keysAreTurns && moves ? new Keystroke(given.key(), Keystroke.Type.TURN, given.millis(), 0) : given;
        List<MenuEntry> visible = follow();
        Screen inner = opened;
        if (inner != null) {
            if (!inner.handle(stroke)) {
                close();
            }
            return true;
        }
        boolean stays = !stroke.means(Key.BACK) && !stroke.means(Key.LEFT);
        if (moves && !visible.isEmpty()) {
            int next = selected + (stroke.key() == Key.UP ? -1 : 1);
            // A held key stops at the ends, or the selection would race round a short menu.
            boolean stops = given.type() == Keystroke.Type.REPEAT && (next < 0 || next == visible.size());
            selected = stops ? selected : Math.floorMod(next, visible.size());
            selectedEntry = visible.get(selected);
        } else if (selectedEntry != null && selectedEntry.isEnabled() && opens(stroke)) {
            stays = open(selectedEntry, stroke.key());
        }
        if (!stays) {
            reset();
        }
        return stays;
    }

    private static boolean opens(Keystroke stroke) {
        return stroke.means(Key.OK) || (stroke.means(Key.RIGHT) && stroke.type() == Keystroke.Type.PRESS);
    }

    private boolean open(MenuEntry entry, Key key) {
        Setting<?> setting = entry.setting;
        if (entry.screen != null) {
            opened = entry.screen;
        } else if (setting != null && setting.isToggle()) {
            setting.flip();
        } else if (setting != null) {
            Editing<?> editing = new Editing<>(setting);
            opened = editing;
            inRow = setting.isEditedInItsRow() ? editing : null;
        } else if (key == Key.OK) {
            if (entry.action == null) {
                return false;
            }
            entry.action.run();
        }
        return true;
    }

    private void close() {
        Screen closing = opened;
        opened = null;
        inRow = null;
        if (closing != null) {
            closing.closed();
        }
    }

    void reset() {
        close();
        selected = 0;
        selectedEntry = null;
    }

    /** Finds the selection among the items as they are now, and closes an item that has gone or is disabled. */
    private List<MenuEntry> follow() {
        entries.loadNewSettings();
        List<MenuEntry> visible = entries.visible();
        int found = visible.indexOf(selectedEntry);
        if (opened != null && (found < 0 || !visible.get(found).isEnabled())) {
            close();
        }
        selected = found >= 0 ? found : Math.max(0, Math.min(selected, visible.size() - 1));
        selectedEntry = visible.isEmpty() ? null : visible.get(selected);
        return visible;
    }

    Widget view() {
        List<MenuEntry> visible = follow();
        Editing<?> editing = inRow;
        if (opened != null && editing == null) {
            return opened.view();
        }
        return view.of(
                title,
                visible.size(),
                selected,
                index -> editing != null && index == selected
                        ? new MenuView.Item(visible.get(index).label, editing.text(), MenuView.Mark.EDITING)
                        : visible.get(index).line());
    }
}
