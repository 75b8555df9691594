package dev.dotpanel.hardware;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.IOType;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.io.i2c.I2C;
import com.pi4j.provider.Provider;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.Port;
import dev.dotpanel.hardware.device.Line;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A board reached through Pi4J 2.8 or later, which must be on the class path with plugins for GPIO and I2C: linuxfs and
 * gpiod for 2.8, ffm for 4. The bare raspberrypi plugin and pigpio's I2C are refused, because they fail without
 * reporting an error.
 */
public final class Pi4jBoard extends Board {
    private final boolean local;
    private @Nullable Context context;

    Pi4jBoard(@Nullable Context given, Port clock) {
        super(given == null ? DeviceFiles.LOCAL : null, clock);
        local = given == null;
        context = given;
    }

    /**
     * This computer, in a context of its own that closes with the board. Pi4J's mock providers are refused.
     *
     * <p>With the gpiod plugin, closing any context frees the pins of all. So if you use Pi4J yourself, use {@link #of}.
     */
    public static Board local() {
        return new Pi4jBoard(null, REAL_CLOCK);
    }

    /** The default providers of your context, which stays yours to shut down. */
    @SuppressWarnings("exports") // Whoever has a context reads Pi4J already.
    public static Board of(Context context) {
        return new Pi4jBoard(context, REAL_CLOCK);
    }

    @Override
    public synchronized void close() {
        if (local && context != null) {
            context.shutdown();
            context = null;
        }
    }

    @Override
    void startI2c() {
        contextFor(IOType.I2C);
    }

    @Override
    I2cPort device(int bus, int address) {
        Context pi4j = contextFor(IOType.I2C);
        String id = "dotpanel-i2c-" + bus + "-" + address;
        I2C device;
        try {
            device = pi4j.create(
                    I2C.newConfigBuilder(pi4j).id(id).bus(bus).device(address).build());
        } catch (LinkageError e) {
            throw new DeviceException("Pi4J's native library does not load; it is built for ARM only", e);
        }
        return new I2cPort() {
            /** The array is exactly the transaction, because Pi4J 4's file mode ignores offset and length. */
            @Override
            public void write(byte[] bytes, int length) {
                int written = device.write(Arrays.copyOf(bytes, length), 0, length);
                if (written != length) {
                    throw new DeviceException("Pi4J answered " + written + " to a write of " + length + " bytes");
                }
            }

            @Override
            public int read() {
                // Pi4J 4 answers with a signed byte, and reports failure by throwing.
                return device.read() & 0xFF;
            }

            @Override
            public void close() {
                pi4j.shutdown(id);
            }
        };
    }

    @Override
    Line.Output output(int gpio, boolean high) {
        Context pi4j = contextFor(IOType.DIGITAL_OUTPUT);
        DigitalOutput pin = pi4j.create(DigitalOutput.newConfigBuilder(pi4j)
                .id(id(gpio))
                .address(gpio)
                .initial(DigitalState.getState(high))
                .build());
        return new Line.Output() {
            @Override
            public void set(boolean level) {
                pin.state(DigitalState.getState(level));
            }

            @Override
            public void close() {
                release(pi4j, IOType.DIGITAL_OUTPUT, gpio);
            }
        };
    }

    @Override
    Line.Input input(int gpio, boolean contact) {
        Context pi4j = contextFor(IOType.DIGITAL_INPUT);
        DigitalInput pin = pi4j.create(DigitalInput.newConfigBuilder(pi4j)
                .id(id(gpio))
                .address(gpio)
                .pull(contact ? PullResistance.PULL_UP : PullResistance.OFF)
                .debounce(0L)
                .build());
        return new Line.Input() {
            @Override
            public boolean isHigh() {
                return pin.isHigh();
            }

            @Override
            public boolean onEdge(Runnable action) {
                Provider<?, ?, ?> provider = pi4j.provider(IOType.DIGITAL_INPUT);
                try {
                    pin.addListener(event -> action.run());
                    return Pi4jPlugins.reportsEdges(provider.id());
                } catch (LinkageError e) {
                    return false; // a later Pi4J may have changed its listeners
                }
            }

            @Override
            public void close() {
                release(pi4j, IOType.DIGITAL_INPUT, gpio);
            }
        };
    }

    private static void release(Context pi4j, IOType type, int gpio) {
        Provider<?, ?, ?> provider = pi4j.provider(type);
        pi4j.shutdown(id(gpio));
        Pi4jPlugins.release(provider.id(), provider.getClass().getClassLoader(), gpio);
    }

    private static String id(int gpio) {
        return "dotpanel-gpio-" + gpio;
    }

    private synchronized Context contextFor(IOType type) {
        Provider<?, ?, ?> provider;
        try {
            if (context == null) {
                context = Pi4J.newAutoContext();
            }
            provider = context.provider(type);
        } catch (RuntimeException | LinkageError e) {
            throw new DeviceException("Pi4J has no " + type + " provider (" + e + "). " + Pi4jPlugins.THAT_WORK, e);
        }
        Pi4jPlugins.check(provider.id(), !local);
        return context;
    }
}
