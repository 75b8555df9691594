package dev.dotpanel.pi;

import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.PinPort;
import dev.dotpanel.connection.ConnectionString;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Expander;
import dev.dotpanel.instruction.Wires;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The pretend Pi's bus and pins, with an emulator where a connection string puts it. Its clock follows the real one. */
final class PretendDevices {
    /** In the order of pretend-pi.c. */
    enum Operation {
        I2C_WRITE,
        I2C_READ,
        CLAIM_OUTPUT,
        CLAIM_INPUT,
        SET,
        GET,
        RELEASE,
        WATCH
    }

    private static final int EBUSY = -16;
    private static final int ETIMEDOUT = -110;
    private static final int EREMOTEIO = -121;

    /** The module was powered on a second before. */
    private final long origin = System.nanoTime() - 1_000_000_000;

    private final Emulator emulator;
    private final ConnectionString spec;
    private final PinPort pins;
    private final Expander expander;
    private final Map<Integer, Integer> wireOfGpio = new HashMap<>();
    private final Map<Integer, SocketChannel> watchers = new HashMap<>();
    private final Set<Integer> pulledUp = new HashSet<>();
    private final Set<Integer> grounded = new HashSet<>();
    private final Map<Integer, SocketChannel> claims = new HashMap<>();
    private int levels;
    private int failures;

    long reads;

    PretendDevices(Emulator emulator, ConnectionString spec) {
        this.emulator = emulator;
        this.spec = spec;
        pins = emulator.pins();
        expander = spec.backpack == null ? null : emulator.expander(spec.backpack);
        spec.gpios.forEach((pin, gpio) -> wireOfGpio.put(gpio, pin.mask()));
        spec.shift.forEach(gpio -> wireOfGpio.put(gpio, 1 << spec.shift.indexOf(gpio)));
        int wired = wireOfGpio.values().stream().reduce(0, (a, b) -> a | b);
        int lights = (wired & Wires.LIGHTS) == 0 ? Wires.LIGHTS : 0;
        levels = expander != null ? 0 : (Wires.DATA & ~wired) | Wires.RST | lights;
    }

    /** The real time at which the emulator's last transfer ends. */
    synchronized long busyUntil() {
        return origin + emulator.nanos();
    }

    synchronized int handle(SocketChannel from, long nanos, Operation operation, int target, int value, byte[] data) {
        emulator.advanceTo(nanos - origin);
        switch (operation) {
            case I2C_WRITE, I2C_READ -> {
                return transfer(target, operation == Operation.I2C_WRITE ? data : null);
            }
            case CLAIM_OUTPUT, CLAIM_INPUT -> {
                if (claims.putIfAbsent(target, from) != null) {
                    return EBUSY;
                } else if (operation == Operation.CLAIM_OUTPUT) {
                    set(target, value);
                } else if (value != 0) {
                    pulledUp.add(target);
                }
                boolean contact = spec.buttons.containsValue(target) || spec.encoder.contains(target);
                return contact || wireOfGpio.containsKey(target) ? 1 : 0;
            }
            case SET -> set(target, value);
            case GET -> {
                reads++;
                int wire = wireOfGpio.getOrDefault(target, 0);
                return (wire != 0 ? (pins.read() & wire) != 0 : pulledUp.contains(target) && !grounded.contains(target))
                        ? 1
                        : 0;
            }
            case RELEASE -> claims.remove(target);
            case WATCH -> watchers.put(target, from);
        }
        return 0;
    }

    private int transfer(int address, byte[] written) {
        boolean onI2c = expander != null && spec.backpack.chip().isOnI2c();
        if (!onI2c
                || address
                        != (spec.address >= 0
                                ? spec.address
                                : spec.backpack.chip().usualAddresses().get(0))) {
            return EREMOTEIO;
        }
        I2cPort port = expander.port();
        try {
            if (written == null) {
                return port.read();
            } else if (9L * written.length > spec.backpack.speed()) {
                return ETIMEDOUT; // Linux allows a write one second
            } else if (failures > 0) {
                failures--;
                port.write(written, written.length / 2);
                return EREMOTEIO;
            }
            port.write(written, written.length);
            return written.length;
        } catch (DeviceException e) {
            return EREMOTEIO;
        }
    }

    private void set(int gpio, int high) {
        int wire = wireOfGpio.getOrDefault(gpio, 0);
        levels = high != 0 ? levels | wire : levels & ~wire;
        if (wire != 0 && expander != null) {
            expander.shift(emulator.nanos(), levels);
        } else if (wire != 0) {
            pins.write(levels);
        }
    }

    /** A process has closed this connection, or has ended. */
    synchronized void disconnect(SocketChannel channel) {
        claims.values().removeIf(channel::equals);
        watchers.values().removeIf(channel::equals);
    }

    synchronized void failNextWrite() {
        failures++;
    }

    synchronized void setContact(int gpio, boolean closed) throws IOException {
        if ((closed ? grounded.add(gpio) : grounded.remove(gpio)) && watchers.containsKey(gpio)) {
            // A struct gpioevent_data: the time, then 1 for a rising edge or 2 for a falling one.
            ByteBuffer event = ByteBuffer.allocate(16).order(ByteOrder.nativeOrder());
            watchers.get(gpio).write(event.putLong(0, System.nanoTime()).putInt(8, closed ? 2 : 1));
        }
    }
}
