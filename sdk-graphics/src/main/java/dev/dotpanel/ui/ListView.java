package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keystroke;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;

/**
 * A list to choose from, of any length. Its source is asked only for the rows in sight, in each frame, so it may change
 * while it is shown. Use the list from one thread.
 *
 * <p>Up and down move the selection by one, and left and right by ten. A held key or a fast encoder speeds up. OK
 * chooses, and back leaves. The selection is kept for the next time.
 */
public final class ListView implements Widget, Screen {
    private static final int SIDEWAYS_STEPS = 10;

    private final String title;
    private final IntSupplier size;
    private final IntFunction<?> items;
    private final Accelerator accelerator = new Accelerator();
    private MenuView view = new MenuView(Fonts.STANDARD.proportional(), true);
    private IntConsumer action = index -> {};
    private String whenEmpty = "Empty";
    private int selected;

    /** Creates a view of a list, with each item shown as its {@code toString()}. The list is not copied. */
    public ListView(String title, List<?> items) {
        this(title, items::size, items::get);
    }

    /** Creates a view of items that are numbered from 0, with each shown as its {@code toString()}. */
    public ListView(String title, IntSupplier size, IntFunction<?> items) {
        this.title = Lettering.required(title, "A list's title");
        this.size = Objects.requireNonNull(size, "size");
        this.items = Objects.requireNonNull(items, "items");
    }

    /** Sets what OK does with the index of the selected item. The list stays open. */
    public ListView onChoose(IntConsumer action) {
        this.action = Objects.requireNonNull(action, "action");
        return this;
    }

    /** Sets the text that is shown in place of "Empty" while there are no items. */
    public ListView whenEmpty(String text) {
        whenEmpty = Lettering.required(text, "An empty list's text");
        return this;
    }

    /** Sets the font. A text screen has only its own. */
    public ListView font(Font font) {
        view = new MenuView(Objects.requireNonNull(font, "font"), true);
        return this;
    }

    /** The index of the selected item, or -1 if there are no items. */
    public int selected() {
        return Math.min(selected, count() - 1);
    }

    /** Selects the item at an index, or the nearest to it. */
    public ListView select(int index) {
        selected = Math.max(0, index);
        return this;
    }

    private int count() {
        return Math.max(0, size.getAsInt());
    }

    @Override
    public boolean handle(Keystroke stroke) {
        int count = count();
        int steps = stroke.means(Key.DOWN) ? 1 : stroke.means(Key.UP) ? -1 : 0;
        steps += stroke.means(Key.RIGHT) ? SIDEWAYS_STEPS : stroke.means(Key.LEFT) ? -SIDEWAYS_STEPS : 0;
        if (count > 0 && steps != 0) {
            long next =
                    Math.min(selected, count - 1) + (long) steps * accelerator.stride(stroke, count / Math.abs(steps));
            boolean wraps = Math.abs(steps) == 1 && stroke.type() != Keystroke.Type.REPEAT && !accelerator.isFast();
            selected = (int) (wraps ? (next + count) % count : Math.max(0, Math.min(count - 1, next)));
        } else if (count > 0 && stroke.means(Key.OK)) {
            action.accept(Math.min(selected, count - 1));
        }
        return !stroke.means(Key.BACK);
    }

    @Override
    public Widget view() {
        return this;
    }

    private Widget picture() {
        int count = count();
        if (count == 0) {
            return view.empty(title, whenEmpty);
        }
        selected = Math.min(selected, count - 1);
        return view.of(title, count, selected, index -> new MenuView.Item(text(index), "", MenuView.Mark.NONE));
    }

    private String text(int index) {
        try {
            return Objects.toString(items.apply(index), "");
        } catch (IndexOutOfBoundsException e) {
            // Another thread may have shortened the source since it was counted. If not, the fault is the source's.
            if (index < count()) {
                Warnings.once("The list \"" + title + "\" counts more items than its source can give.");
            }
            return "";
        }
    }

    @Override
    public void draw(Canvas canvas) {
        picture().draw(canvas);
    }

    @Override
    public void draw(TextScreen screen) {
        picture().draw(screen);
    }
}
