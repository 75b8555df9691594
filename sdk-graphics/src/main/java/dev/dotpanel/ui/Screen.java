package dev.dotpanel.ui;

import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keystroke;
import java.util.Objects;
import java.util.function.IntConsumer;

/**
 * One page of an application: something that draws and takes keys. A {@link Menu} and a {@link ListView} are screens,
 * and so is a lambda that gives a widget.
 *
 * <pre>{@code
 * Screen home = Screen.of(() -> BigDigits.of(count + "")).on(Key.OK, () -> count++);
 * }</pre>
 */
@FunctionalInterface
public interface Screen {
    /** What to show now. This is called for each frame. */
    Widget view();

    /**
     * Acts on a keystroke. Unless you override this, back leaves the screen and the other keys do nothing.
     *
     * @return false to leave the screen
     * @see Keystroke#means
     */
    default boolean handle(Keystroke stroke) {
        return !stroke.means(Key.BACK);
    }

    /** Called after the screen was left, by a key or by the program. It may be shown again later. */
    default void closed() {}

    /** Gives a lambda the type {@code Screen}, so that keys can be added to it. */
    static Screen of(Screen screen) {
        return Objects.requireNonNull(screen, "screen");
    }

    /** A screen like this one, in which a key runs an action in place of what it did. A held arrow repeats. */
    default Screen on(Key key, Runnable action) {
        Objects.requireNonNull(key, "key");
        Objects.requireNonNull(action, "action");
        return new BoundScreen(this, stroke -> stroke.means(key), stroke -> action.run());
    }

    /** A screen like this one, in which a long press runs an action. For OK, that takes the place of going back. */
    default Screen onLongPress(Key key, Runnable action) {
        Objects.requireNonNull(key, "key");
        Objects.requireNonNull(action, "action");
        return new BoundScreen(
                this,
                stroke -> stroke.key() == key && stroke.type() == Keystroke.Type.LONG_PRESS,
                stroke -> action.run());
    }

    /** A screen like this one, in which up or a turn clockwise gives 1, and down or a turn anticlockwise gives -1. */
    default Screen onAdjust(IntConsumer action) {
        Objects.requireNonNull(action, "action");
        return new BoundScreen(this, stroke -> stroke.adjustment() != 0, stroke -> action.accept(stroke.adjustment()));
    }
}
