package dev.dotpanel.hardware;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.Port;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.connection.I2cAddresses;
import dev.dotpanel.hardware.device.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A computer's GPIO pins and I2C buses, reached through {@link DiozeroBoard diozero} or {@link Pi4jBoard Pi4J}. Each
 * pin or device that it opens is released when the display opened on it closes. Failures are {@link DeviceException}s.
 */
public abstract class Board implements AutoCloseable {
    static final Port REAL_CLOCK = new Port() {};

    final Port clock;

    /** Null unless the board is this computer. */
    private final @Nullable DeviceFiles files;

    private boolean gpioChecked;

    Board(@Nullable DeviceFiles files, Port clock) {
        this.files = files;
        this.clock = clock;
    }

    /** The device at a 7-bit address on {@code /dev/i2c-<bus>}. Nothing is sent to it yet. */
    public final I2cPort i2c(int bus, int address) {
        return port(bus, address, new Claims());
    }

    /**
     * A module on GPIO pins: 8-bit if the map has D0 to D3, else 4-bit. RW, RST and the backlight are optional.
     *
     * @throws IllegalArgumentException before any pin is driven, if the map lacks a wire that the module needs
     */
    public final Wiring wiring(LcdModule module, PinMap map) {
        return wiring(module, map, new Claims());
    }

    /**
     * A module behind a backpack, with the backpack's own buttons, and those of a map that has no other wires. The clock
     * that Linux reports for the bus is used.
     */
    public final Wiring wiring(Backpack backpack, int bus, int address, PinMap buttons) {
        return wiring(backpack, bus, address, buttons, new Claims());
    }

    /** A character module behind a 74HC595 on three GPIOs, with the buttons of a map that has no other wires. */
    public final Wiring shiftRegister(Backpack backpack, int data, int clock, int latch, PinMap buttons) {
        return shiftRegister(backpack, List.of(data, clock, latch), buttons, new Claims());
    }

    /**
     * The addresses that answer, among those that backpacks can have: 0x20 to 0x27 and 0x38 to 0x3F. Each is read. If that
     * fails at an address where a board is usually found, it is sent one zero, since some cannot be read.
     */
    public final List<Integer> scan(int bus) {
        var found = new ArrayList<Integer>();
        for (int address = 0; address < 0x80; address++) {
            if (I2cAddresses.isBackpacks(address) && answers(bus, address)) {
                found.add(address);
            }
        }
        return found;
    }

    /** Shuts the hardware library down, if it was started for this board alone. */
    @Override
    public void close() {}

    boolean answers(int bus, int address) {
        checkBus(bus);
        try (I2cPort port = i2c(bus, address)) {
            try {
                port.read();
            } catch (DeviceException e) {
                if (I2cAddresses.soldAt(address) == null) {
                    return false;
                }
                port.write(new byte[1], 1);
            }
            return true;
        } catch (DeviceException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof LinkageError) {
                    throw e; // the library is at fault, not the address
                }
            }
            return false;
        }
    }

    final Wiring wiring(LcdModule module, PinMap map, Claims claims) {
        map.requireAllFor(module);
        return claims.releasedOnFailure(() -> {
            var port = new GpioPort(this, map, claims);
            return KeyScanner.start(this, map.isWide() ? Wiring.parallel8(port) : Wiring.parallel4(port), map, claims);
        });
    }

    final Wiring wiring(Backpack backpack, int bus, int address, PinMap buttons, Claims claims) {
        buttons.requireNoWires();
        if (!backpack.chip().isOnI2c()) {
            throw new IllegalArgumentException("The backpack " + backpack + " is on three GPIOs, not on an I2C bus");
        }
        return claims.releasedOnFailure(
                () -> KeyScanner.start(this, Wiring.backpack(backpack, port(bus, address, claims)), buttons, claims));
    }

    final Wiring shiftRegister(Backpack backpack, List<Integer> gpios, PinMap buttons, Claims claims) {
        buttons.requireNoWires();
        buttons.requireFreeForShifting(gpios);
        return claims.releasedOnFailure(() -> KeyScanner.start(
                this, Wiring.shiftRegister(backpack, new GpioShiftPort(this, gpios, claims)), buttons, claims));
    }

    private I2cPort port(int bus, int address, Claims claims) {
        if (bus < 0 || address < 0x08 || address > 0x77) {
            throw new IllegalArgumentException("An I2C bus is 0 or more and an address 0x08 to 0x77, not " + bus
                    + " and 0x" + Integer.toHexString(address));
        }
        checkBus(bus);
        return new DevicePort(this, bus, address, claims);
    }

    final Line.Output claimOutput(int gpio, boolean high) {
        checkGpio();
        try {
            return output(gpio, high);
        } catch (RuntimeException e) {
            throw unclaimed(gpio, e);
        }
    }

    final Line.Input claimInput(int gpio, boolean contact) {
        checkGpio();
        try {
            return input(gpio, contact);
        } catch (RuntimeException e) {
            throw unclaimed(gpio, e);
        }
    }

    private void checkGpio() {
        if (files != null && !gpioChecked) {
            files.checkGpio();
            gpioChecked = true;
        }
    }

    private static DeviceException unclaimed(int gpio, RuntimeException e) {
        return e instanceof DeviceException explained
                ? explained
                : new DeviceException(
                        "Cannot claim GPIO " + gpio + " (" + e.getMessage()
                                + "). Check the number, and that no other program or overlay uses the pin.",
                        e);
    }

    /** A bus's clock, if the board can tell. */
    OptionalInt speed(int bus) {
        return files == null ? OptionalInt.empty() : files.speed(bus);
    }

    /** Throws if the bus as a whole is missing or not permitted. */
    void checkBus(int bus) {
        if (files != null) {
            files.checkBus(bus);
        }
        startI2c();
    }

    /** Starts the library, so that its own failure is not taken for a device that does not answer. */
    void startI2c() {}

    static boolean hasClass(String name) {
        try {
            Class.forName(name, false, Board.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }

    /** Opens a device; its clock is not used. */
    abstract I2cPort device(int bus, int address);

    abstract Line.Output output(int gpio, boolean high);

    /** An input, with a pull-up if it is a contact's. */
    abstract Line.Input input(int gpio, boolean contact);
}
