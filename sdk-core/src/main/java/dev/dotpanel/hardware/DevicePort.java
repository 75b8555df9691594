package dev.dotpanel.hardware;

import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.instruction.Hex;
import java.util.OptionalInt;

/** A library's I2C device, with its failures put into words. */
final class DevicePort extends BoardPort implements I2cPort {
    /** Linux would send this much of a longer write and drop the rest. */
    private static final int LONGEST_WRITE = 8192;

    private final I2cPort device;
    private final String name;
    private final OptionalInt hertz;

    DevicePort(Board board, int bus, int address, Claims claims) {
        super(board, claims);
        name = "0x" + Hex.of(address) + " on /dev/i2c-" + bus;
        try {
            device = board.device(bus, address);
        } catch (RuntimeException e) {
            throw new DeviceException(
                    "Cannot open " + name + " (" + e.getMessage() + "). Another driver may be using the address.", e);
        }
        claims.add(device::close);
        hertz = board.speed(bus);
    }

    @Override
    public void write(byte[] bytes, int length) {
        if (length > LONGEST_WRITE) {
            throw new IllegalArgumentException("An I2C write is " + LONGEST_WRITE + " bytes at most, not " + length);
        }
        try {
            device.write(bytes, length);
        } catch (RuntimeException e) {
            throw failed("Writing to", e);
        }
    }

    @Override
    public OptionalInt clockHertz() {
        return hertz;
    }

    @Override
    public int read() {
        try {
            return device.read();
        } catch (RuntimeException e) {
            throw failed("Reading from", e);
        }
    }

    private DeviceException failed(String action, RuntimeException e) {
        return new DeviceException(
                action + " " + name + " failed (" + e.getMessage()
                        + "). Check the address, SDA, SCL and the backpack's supply; dotpanel doctor looks for it.",
                e);
    }
}
