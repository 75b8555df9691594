package dev.dotpanel.display;

/**
 * How far the picture is turned clockwise on the screen, so that it is upright on a module that is mounted turned the
 * other way.
 */
public enum Rotation {
    /** As the module was made. */
    NONE(0),
    /** The picture's top is at the module's right edge. Width and height swap. */
    DEGREES_90(1),
    /** Upside down. */
    DEGREES_180(2),
    /** The picture's top is at the module's left edge. Width and height swap. */
    DEGREES_270(3);

    final int quarters;

    Rotation(int quarters) {
        this.quarters = quarters;
    }
}
