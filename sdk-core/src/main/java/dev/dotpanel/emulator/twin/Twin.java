package dev.dotpanel.emulator.twin;

import dev.dotpanel.bus.Backpack;

/** A backpack's chip, from power-on. It knows nothing of the module or of which wire is on which of its bits. */
public interface Twin {
    /** What the chip is soldered to. */
    interface Socket {
        /** The chip's pins change. Those in {@code floating} are inputs. */
        void drive(long nanos, int bits, int floating);

        /** The chip was sent something that its datasheet gives no meaning. */
        void undefined(long nanos, String what);

        /** Whether the traffic is a capture, which may have begun after the chip was set up. */
        boolean isCapture();
    }

    static Twin of(Backpack.Chip chip, Socket socket) {
        return switch (chip) {
            case PCF8574 -> new Pcf8574Twin(socket);
            case MCP23008 -> new McpTwin(socket, false);
            case MCP23017 -> new McpTwin(socket, true);
            case AIP31068 -> new Aip31068Twin(socket);
            case HC595 -> new Hc595Twin(socket);
        };
    }

    /** Drives the pins as they are after power-on. */
    void powerOn(long nanos);

    /** A write to this chip begins. */
    default void start() {}

    /** A whole byte has arrived. */
    void write(long nanos, int value);

    /** The byte that a read gives while the outside world puts these levels on the pins, or -1 if the chip has none. */
    default int read(int outside) {
        return -1;
    }

    /** The wires of a {@link dev.dotpanel.bus.ShiftPort} change. A chip on an I2C bus has none. */
    default void shift(long nanos, int levels) {}
}
