package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keystroke;
import org.jspecify.annotations.Nullable;

/** The screen that changes a setting. Each time that it is opened, it starts from the setting's value. */
final class Editing<T> implements Screen, Widget {
    private final Setting<T> setting;
    private @Nullable ValueEditor<T> editor;
    private boolean previewed;

    Editing(Setting<T> setting) {
        this.setting = setting;
    }

    private ValueEditor<T> editor() {
        if (editor == null) {
            editor = setting.values.editor(setting);
        }
        return editor;
    }

    /** The value being tried, with its unit. */
    String text() {
        return setting.text(editor().value());
    }

    @Override
    public Widget view() {
        return this;
    }

    @Override
    public boolean handle(Keystroke stroke) {
        if (stroke.means(Key.BACK)) {
            closed();
            return false;
        }
        ValueEditor<T> open = editor();
        T before = open.value();
        if (!open.handle(stroke)) {
            editor = null;
            previewed = false;
            setting.confirm(open.value());
            return false;
        }
        if (!open.value().equals(before)) {
            previewed = true;
            setting.preview(open.value());
        }
        return true;
    }

    @Override
    public void closed() {
        editor = null;
        if (previewed) {
            previewed = false;
            setting.preview(setting.get());
        }
    }

    @Override
    public void draw(Canvas canvas) {
        int top = MenuView.drawTitle(canvas, setting.font, setting.label, "");
        editor().draw(canvas.region(0, top, canvas.width(), canvas.height() - top));
    }

    @Override
    public void draw(TextScreen screen) {
        int top = screen.rows() > 1 && !setting.label.isEmpty() ? 1 : 0;
        Lettering.scrolling(screen.region(0, 0, screen.columns(), top), setting.label);
        editor().draw(screen.region(0, top, screen.columns(), screen.rows() - top));
    }
}
