package dev.dotpanel.imagefile;

import java.io.IOException;

/** Says that a C array can be read in several layouts, and that the user must choose one. */
public final class UnknownLayoutException extends IOException {
    private static final long serialVersionUID = 1;

    UnknownLayoutException(String size) {
        super("the file does not show how the " + size + " dots of its array are laid out. Choose with --array rows"
                + " (Adafruit GFX), --array pages (KS0108) or --array xbm (u8g2); in Java, give read an ArrayLayout");
    }
}
