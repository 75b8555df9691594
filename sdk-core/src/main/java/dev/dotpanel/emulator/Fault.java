package dev.dotpanel.emulator;

/** A fault to {@linkplain Emulator#inject inject}, to see how a program recovers. */
public enum Fault {
    /** Noise on E: the controllers take one more pulse, with the wires as they happen to be. */
    SPURIOUS_PULSE,
    /** The controllers miss the next pulse of E. */
    LOST_PULSE,
    /** The next pulse of E carries one wrong data bit. */
    FLIPPED_BIT,
    /** The module and its backpack lose power and come back in their power-on state. */
    POWER_CYCLE,
    /** The next write to the port fails with a {@code DeviceException}; the rest of an I2C transaction is lost. */
    CUT_TRANSFER,
    /** Status reads say busy until {@link Emulator#clearFaults} or a power cycle. */
    STUCK_BUSY
}
