package dev.dotpanel.bus;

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

    /** Forgets what it believes of the hardware's state and sets it up again. Called on opening and on each repair. */
    default void restore() {}
}
