package dev.dotpanel.screen;

import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keystroke;
import dev.dotpanel.ui.Screen;
import dev.dotpanel.ui.Widget;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The stack of screens, with the home screen at the bottom. The top one has the keys. */
final class Navigator {
    private final List<Screen> stack = new ArrayList<>();

    /** The screen that saw each key go down. Its repeats, long press and release mean nothing to another. */
    private final Map<Key, Screen> owners = new EnumMap<>(Key.class);

    Navigator(Screen home) {
        stack.add(home);
    }

    private Screen top() {
        return stack.get(stack.size() - 1);
    }

    /** A screen that is open already is returned to, so that the stack cannot grow for ever. */
    void push(Screen screen) {
        int index = stack.indexOf(screen);
        if (index < 0) {
            stack.add(screen);
        } else {
            closeAbove(index);
        }
    }

    void back() {
        closeAbove(Math.max(0, stack.size() - 2));
    }

    /** Closes every screen above this index. */
    void closeAbove(int index) {
        while (stack.size() > index + 1) {
            stack.remove(stack.size() - 1).closed();
        }
    }

    void handle(Keystroke stroke) {
        Screen screen = top();
        if (stroke.type() == Keystroke.Type.PRESS || stroke.type() == Keystroke.Type.TURN) {
            owners.put(stroke.key(), screen);
        }
        if (screen.equals(owners.get(stroke.key())) && !screen.handle(stroke)) {
            // The screen may have opened another as it left, and that one stays.
            int index = stack.indexOf(screen);
            if (index > 0) {
                stack.remove(index).closed();
            }
        }
    }

    /** Makes sure that the rest of this key's press reaches no screen. */
    void swallow(Key key) {
        owners.remove(key);
    }

    boolean showsDialog() {
        return top() instanceof Dialog;
    }

    /** The top screen. If that is a dialog, it is drawn over the nearest screen that is not. */
    Widget view() {
        int below = stack.size() - 1;
        while (stack.get(below) instanceof Dialog) {
            below--;
        }
        Widget view = Overlay.required(stack.get(below).view());
        return below == stack.size() - 1 ? view : Overlay.of(view, top().view());
    }
}
