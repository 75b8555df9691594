package dev.dotpanel.bus;

/** A wire of a module. The levels of all wires are passed as one int, whose low byte is D0 to D7. */
public enum Pin {
    /** Data bit 0. */
    D0(0),
    /** Data bit 1. */
    D1(1),
    /** Data bit 2. */
    D2(2),
    /** Data bit 3. */
    D3(3),
    /** Data bit 4. */
    D4(4),
    /** Data bit 5. */
    D5(5),
    /** Data bit 6. */
    D6(6),
    /** Data bit 7. */
    D7(7),
    /** Register select, D/I on graphic modules: high for data, low for instructions and status. */
    RS(8),
    /** High to read, low to write. */
    RW(9),
    /** Enable; E1 on a module with two. */
    E(10),
    /** The enable of rows 3 and 4 on a 40x4 module. */
    E2(11),
    /** The first chip select. */
    CS1(12),
    /** The second chip select. */
    CS2(13),
    /** The third chip select. */
    CS3(14),
    /** Reset of a graphic module, active low. */
    RST(15),
    /** A backlight of one colour; high is on, even if the board inverts the signal. */
    BACKLIGHT(16),
    /** The red part of an RGB backlight; high is on. */
    RED(17),
    /** The green part of an RGB backlight; high is on. */
    GREEN(18),
    /** The blue part of an RGB backlight; high is on. */
    BLUE(19);

    private final int mask;

    Pin(int bit) {
        mask = 1 << bit;
    }

    /** This wire's bit in a set of levels. */
    public int mask() {
        return mask;
    }
}
