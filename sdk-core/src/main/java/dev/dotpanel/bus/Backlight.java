package dev.dotpanel.bus;

/** A state of the backlight. On a backlight of one colour, every colour is {@link #ON}. */
public enum Backlight {
    /** Dark. */
    OFF(0),
    /** Lit; white on an RGB backlight. */
    ON(7),
    /** Red alone. */
    RED(1),
    /** Green alone. */
    GREEN(2),
    /** Blue alone. */
    BLUE(4),
    /** Red and green. */
    YELLOW(3),
    /** Green and blue. */
    CYAN(6),
    /** Red and blue. */
    MAGENTA(5);

    private final int colours;

    Backlight(int colours) {
        this.colours = colours;
    }

    /** The levels of the four backlight pins in this state. */
    public int levels() {
        return colours == 0 ? 0 : Pin.BACKLIGHT.mask() | colours * Pin.RED.mask();
    }

    /** The state that these levels give. */
    public static Backlight of(int levels) {
        int colours = levels / Pin.RED.mask() & 7;
        for (Backlight state : values()) {
            if (colours != 0 && state.colours == colours) {
                return state;
            }
        }
        return (levels & Pin.BACKLIGHT.mask()) != 0 ? ON : OFF;
    }
}
