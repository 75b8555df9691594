package dev.dotpanel.ui;

import dev.dotpanel.input.Keystroke;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A screen with some of its keystrokes bound to an action. */
final class BoundScreen implements Screen {
    private final Screen screen;
    private final Predicate<Keystroke> bound;
    private final Consumer<Keystroke> action;

    BoundScreen(Screen screen, Predicate<Keystroke> bound, Consumer<Keystroke> action) {
        this.screen = screen;
        this.bound = bound;
        this.action = action;
    }

    @Override
    public Widget view() {
        return screen.view();
    }

    @Override
    public boolean handle(Keystroke stroke) {
        if (!bound.test(stroke)) {
            return screen.handle(stroke);
        }
        action.accept(stroke);
        return true;
    }

    @Override
    public void closed() {
        screen.closed();
    }
}
