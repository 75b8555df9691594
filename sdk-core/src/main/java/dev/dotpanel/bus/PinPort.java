package dev.dotpanel.bus;

import java.util.Optional;

/** The module's wires themselves, as GPIO pins give them. Implement it to reach a module through other hardware. */
public interface PinPort extends Port {
    /**
     * Sets every wire; see {@link Pin#mask}. While RW is high the data wires are released, whatever their bits say. A
     * port that sets one pin at a time lowers E first and raises it last.
     */
    void write(int levels);

    /** The levels of D0 to D7, as a byte. */
    int read();

    /** Whether this wire is connected. Writes to one that is not are ignored. */
    default boolean has(Pin pin) {
        return true;
    }

    /** Sets the hardware up again, without relying on any remembered state. Called on opening and on each repair. */
    default void restore() {}

    /** About how long one {@link #write} takes to reach the module, or 0 if that is too short to matter. */
    default long changeNanos() {
        return 0;
    }

    /**
     * Finds out how the last program left the backlight. A driver that attaches to a module asks this first, and then
     * writes those levels.
     *
     * @return empty if the port cannot tell. The driver then writes the levels for a lit backlight. If it can, the port
     *     leaves the backlight's pins alone until those levels change.
     */
    default Optional<Backlight> keepBacklight() {
        return Optional.empty();
    }
}
