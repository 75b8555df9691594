package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Align;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keystroke;

/** Steps through a number's range or a choice's options. A number is drawn large, over a bar that shows the range. */
final class StepEditor<T> implements ValueEditor<T> {
    private static final int MARGIN = 3;
    private static final int BAR = 3;

    private final Setting<T> setting;
    private final Range<T> range;
    private final Accelerator accelerator = new Accelerator();
    private int index;

    StepEditor(Setting<T> setting, Range<T> range) {
        this.setting = setting;
        this.range = range;
        index = range.indexOf(setting.get());
    }

    @Override
    public T value() {
        return range.value(index);
    }

    @Override
    public boolean handle(Keystroke stroke) {
        int sideways = stroke.means(Key.RIGHT) ? 1 : stroke.means(Key.LEFT) ? -1 : 0;
        int steps = stroke.adjustment() + sideways * range.sidewaysSteps();
        if (steps != 0) {
            index = range.step(index, steps * accelerator.stride(stroke, range.last() / Math.abs(steps)));
        }
        return !stroke.means(Key.OK);
    }

    private Widget reading() {
        String text = setting.text(value());
        if (!range.isNumber()) {
            return Marquee.of("< " + text + " >").font(setting.font).align(Align.CENTER);
        }
        String lowest = setting.text(range.value(0));
        String highest = setting.text(range.value(range.last()));
        return BigDigits.of(text).widest(lowest.length() > highest.length() ? lowest : highest);
    }

    private Widget bar() {
        return ProgressBar.of(index, range.last());
    }

    @Override
    public void draw(Canvas canvas) {
        int below = range.isNumber() && canvas.height() >= 24 ? BAR + 3 : 0;
        reading().draw(canvas.region(0, 0, canvas.width(), canvas.height() - below));
        if (below > 0) {
            bar().draw(canvas.region(MARGIN, canvas.height() - BAR - 1, canvas.width() - 2 * MARGIN, BAR));
        }
    }

    @Override
    public void draw(TextScreen screen) {
        String text = setting.text(value());
        boolean hasBar = range.isNumber() && screen.rows() > 1;
        if (hasBar) {
            bar().draw(screen.region(0, screen.rows() - 1, screen.columns(), 1));
        }
        TextScreen above = screen.region(0, 0, screen.columns(), screen.rows() - (hasBar ? 1 : 0));
        (range.isNumber() && above.rows() < 2 ? Marquee.of(text).align(Align.CENTER) : reading()).draw(above);
    }
}
