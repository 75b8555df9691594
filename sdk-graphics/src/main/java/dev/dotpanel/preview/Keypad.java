package dev.dotpanel.preview;

import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keys;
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
import java.util.function.Supplier;
import javax.swing.JPanel;

/** The six keys and an encoder as buttons, which the keyboard and the mouse wheel work too. */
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
    private final Supplier<Keys> keys;

    /** The supplier gives the keys of the display that the window shows now. */
    Keypad(Window window, Supplier<Keys> keys) {
        super(new FlowLayout(FlowLayout.LEFT, 5, 0));
        this.keys = keys;
        setOpaque(false);
        button(Key.LEFT, "←", "Left arrow");
        button(Key.UP, "↑", "Up arrow");
        button(Key.DOWN, "↓", "Down arrow");
        button(Key.RIGHT, "→", "Right arrow");
        button(Key.OK, "OK", "Enter or Space");
        button(Key.BACK, "Back", "Escape or Backspace");
        knob(-1, "−", "Turns the encoder anticlockwise: the - key, or the mouse wheel");
        knob(1, "+", "Turns the encoder clockwise: the + key, or the mouse wheel");
        window.addMouseWheelListener(event -> keys.get().turn(event.getWheelRotation()));
        window.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                typed(event, true);
            }

            @Override
            public void keyTyped(KeyEvent event) {
                switch (event.getKeyChar()) {
                    case '+', '=' -> keys.get().turn(1);
                    case '-' -> keys.get().turn(-1);
                    default -> {}
                }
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

    private void knob(int steps, String label, String tip) {
        var button = new FlatButton(label, tip);
        button.addActionListener(event -> keys.get().turn(steps));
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
        if (down) {
            keys.get().down(key);
        } else {
            keys.get().up(key);
        }
    }
}
