package dev.dotpanel.client.panel;

import dev.dotpanel.client.dom.Delay;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.input.Key;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;

/** The six keys: as buttons, and from the keyboard while the panel has the focus. */
final class KeyButtons {
    private static final int FIRST_REPEAT_MILLIS = 450;
    private static final int REPEAT_MILLIS = 90;

    interface Listener {
        /** A key that is held goes down again for each repeat. */
        void changed(Key key, boolean down);
    }

    private final Map<Key, HTMLElement> buttons = new EnumMap<>(Key.class);
    private final Delay repeat = new Delay();
    private final Listener listener;

    private KeyButtons(Listener listener) {
        this.listener = listener;
    }

    static void attach(HTMLElement controls, HTMLElement panel, Listener listener) {
        new KeyButtons(listener).build(controls, panel);
    }

    private void build(HTMLElement controls, HTMLElement panel) {
        HTMLElement pad = Dom.add(controls, "div", "keypad").withAttr("role", "group");
        pad.setAttribute("aria-label", "Keys");
        add(pad, panel, Key.UP, "Up", "up");
        add(pad, panel, Key.LEFT, "Left", "left");
        add(pad, panel, Key.OK, "OK", "");
        add(pad, panel, Key.RIGHT, "Right", "right");
        add(pad, panel, Key.BACK, "Back", "undo");
        add(pad, panel, Key.DOWN, "Down", "down");
        panel.addEventListener("keydown", (KeyboardEvent event) -> typed(event, true));
        panel.addEventListener("keyup", (KeyboardEvent event) -> typed(event, false));
        Dom.on(panel, "blur", () -> buttons.keySet().forEach(this::release));
    }

    private void add(HTMLElement pad, HTMLElement panel, Key key, String label, String icon) {
        HTMLElement button = Dom.add(pad, "button", "", icon.isEmpty() ? label : "");
        button.withAttr("aria-label", label).withAttr("title", label);
        button.getStyle().setProperty("grid-area", key.name());
        if (!icon.isEmpty()) {
            button.setAttribute("data-icon", icon);
        }
        buttons.put(key, button);
        Dom.on(button, "pointerdown", () -> hold(key, FIRST_REPEAT_MILLIS));
        for (String end : new String[] {"pointerup", "pointerleave", "pointercancel"}) {
            Dom.on(button, end, () -> release(key));
        }
        button.addEventListener("contextmenu", event -> event.preventDefault());
        button.addEventListener("click", (MouseEvent event) -> {
            if (Dom.isFromKeyboard(event)) {
                press(key);
                release(key);
            } else {
                panel.focus();
            }
        });
    }

    private void hold(Key key, int millis) {
        press(key);
        if (key != Key.OK && key != Key.BACK) {
            repeat.start(millis, () -> hold(key, REPEAT_MILLIS));
        }
    }

    private void typed(KeyboardEvent event, boolean down) {
        // The panel also holds the buttons that choose among several displays.
        Key key = Dom.closest(event.getTarget(), "button") == null ? keyFor(event.getKey()) : null;
        if (key != null && !down) {
            release(key);
        } else if (key != null && !event.isCtrlKey() && !event.isMetaKey() && !event.isAltKey()) {
            event.preventDefault();
            press(key);
        }
    }

    private void press(Key key) {
        button(key).getClassList().add("held");
        listener.changed(key, true);
    }

    private void release(Key key) {
        if (button(key).getClassList().contains("held")) {
            button(key).getClassList().remove("held");
            repeat.cancel();
            listener.changed(key, false);
        }
    }

    private HTMLElement button(Key key) {
        return Objects.requireNonNull(buttons.get(key));
    }

    private static @Nullable Key keyFor(String name) {
        return switch (name) {
            case "ArrowUp" -> Key.UP;
            case "ArrowDown" -> Key.DOWN;
            case "ArrowLeft" -> Key.LEFT;
            case "ArrowRight" -> Key.RIGHT;
            case "Enter", " " -> Key.OK;
            case "Escape", "Backspace" -> Key.BACK;
            default -> null;
        };
    }
}
