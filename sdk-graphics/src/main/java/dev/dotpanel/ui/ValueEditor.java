package dev.dotpanel.ui;

import dev.dotpanel.input.Keystroke;

/** A value that is being changed, and its picture. {@link Editing} adds the title, previews and cancelling. */
interface ValueEditor<T> extends Widget {
    T value();

    /** Acts on a keystroke, and returns false if that confirms the value. */
    boolean handle(Keystroke stroke);
}
