package dev.dotpanel.preview;

import dev.dotpanel.input.Key;
import java.awt.FlowLayout;
import java.awt.Window;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.swing.JPanel;

/** The six keys as buttons, which the keyboard works too. */
@SuppressWarnings("serial")
final class Keypad extends JPanel {
    private static final Map<Integer, Key> KEYBOARD = Map.of(
            KeyEvent.VK_UP, Key.UP,
            KeyEvent.VK_DOWN, Key.DOWN,
            KeyEvent.VK_LEFT, Key.LEFT,
            KeyEvent.VK_RIGHT, Key.RIGHT,
            KeyEvent.VK_ENTER, Key.OK,
            KeyEvent.VK_SPACE, Key.OK,
            KeyEvent.VK_ESCAPE, Key.BACK,
            KeyEvent.VK_BACK_SPACE, Key.BACK);

    private final Map<Key, FlatButton> buttons = new EnumMap<>(Key.class);
    private final BiConsumer<Key, Boolean> listener;

    /** The listener hears of each key going down (true) and up. */
    Keypad(Window window, BiConsumer<Key, Boolean> listener) {
        super(new FlowLayout(FlowLayout.LEFT, 5, 0));
        this.listener = listener;
        setOpaque(false);
        button(Key.LEFT, "←", "Left arrow");
        button(Key.UP, "↑", "Up arrow");
        button(Key.DOWN, "↓", "Down arrow");
        button(Key.RIGHT, "→", "Right arrow");
        button(Key.OK, "OK", "Enter or Space");
        button(Key.BACK, "Back", "Escape or Backspace");
        window.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                typed(event, true);
            }

            @Override
            public void keyReleased(KeyEvent event) {
                typed(event, false);
            }
        });
        window.addWindowFocusListener(new WindowAdapter() {
            @Override
            public void windowLostFocus(WindowEvent event) {
                // The release of a key that is held now will go to another window.
                buttons.keySet().forEach(key -> set(key, false));
            }
        });
    }

    private void button(Key key, String label, String tip) {
        var button = new FlatButton(label, tip);
        button.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                set(key, true);
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                set(key, false);
            }
        });
        buttons.put(key, button);
        add(button);
    }

    private void typed(KeyEvent event, boolean down) {
        Key key = KEYBOARD.get(event.getKeyCode());
        if (key != null) {
            set(key, down);
        }
    }

    private void set(Key key, boolean down) {
        FlatButton button = buttons.get(key);
        if (button != null) {
            button.setSelected(down);
        }
        listener.accept(key, down);
    }
}
