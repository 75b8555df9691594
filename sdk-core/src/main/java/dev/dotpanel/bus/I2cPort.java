package dev.dotpanel.bus;

import java.util.OptionalInt;

/** One device on an I2C bus. Implement it to reach a backpack through other hardware. */
public interface I2cPort extends Port {
    /** Sends the first {@code length} bytes, at most 8,192, as one plain transaction that is never retried. */
    void write(byte[] bytes, int length);

    /** Reads one byte, 0 to 255, as one transaction. */
    int read();

    /** The bus's clock, if this port knows it. A wiring then times its waits by that, and not by 100 kHz. */
    default OptionalInt clockHertz() {
        return OptionalInt.empty();
    }
}
