package dev.dotpanel.hardware.diozero;

import com.diozero.internal.provider.builtin.DefaultDeviceFactory;
import com.diozero.internal.spi.NativeDeviceFactoryInterface;
import com.diozero.sbc.DeviceFactoryHelper;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.hardware.device.Devices;
import dev.dotpanel.hardware.device.Line;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * This computer through diozero.
 *
 * <p>Unless the application has chosen a provider, we start diozero's built-in one for ourselves. The shared one has a
 * shutdown hook, which would close the bus before the program has drawn its last picture. Ours is never shut down, since
 * that also closes standard input; each pin is released by itself.
 */
public final class LocalDevices implements Devices {
    private static final String PROVIDERS = "META-INF/services/com.diozero.internal.spi.NativeDeviceFactoryInterface";
    private static final String LOG_LEVEL = "tinylog.level@com.diozero";

    private static @Nullable Devices started;

    private final DirectI2c.@Nullable Natives natives;

    public LocalDevices() {
        boolean plain = !hasChosenProvider() && !isSet("diozero.i2c.javaraf") && !isSet("diozero.i2c.slaveforce");
        natives = plain ? DirectI2c.Natives.find() : null;
    }

    @Override
    public void startI2c() {
        if (natives == null) {
            provider();
        }
    }

    @Override
    public I2cPort device(int bus, int address) {
        return natives != null
                ? new DirectI2c(natives, bus, address)
                : provider().device(bus, address);
    }

    @Override
    public Line.Output output(int gpio, boolean high) {
        return provider().output(gpio, high);
    }

    @Override
    public Line.Input input(int gpio, boolean contact) {
        return provider().input(gpio, contact);
    }

    private static synchronized Devices provider() {
        if (started == null) {
            started = start();
        }
        return started;
    }

    /**
     * diozero warns, with stack traces, of files that only some boards have. A real failure is an exception as well, so
     * its log is switched off, unless the application has set that level or has started tinylog already.
     */
    private static Devices start() {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        boolean silenced = System.getProperties().putIfAbsent(LOG_LEVEL, "off") == null;
        thread.setContextClassLoader(LocalDevices.class.getClassLoader()); // where diozero and tinylog find their parts
        try {
            NativeLibrary.load();
            if (hasChosenProvider()) {
                return new ProviderDevices(DeviceFactoryHelper.getNativeDeviceFactory());
            }
            NativeDeviceFactoryInterface own = new DefaultDeviceFactory();
            own.start();
            return new ProviderDevices(own, null);
        } catch (RuntimeException | LinkageError e) {
            throw new DeviceException("diozero cannot start on this computer (" + e + ")", e);
        } finally {
            thread.setContextClassLoader(before);
            if (silenced) {
                System.clearProperty(LOG_LEVEL);
            }
        }
    }

    private static boolean hasChosenProvider() {
        return isSet("diozero.devicefactory")
                || LocalDevices.class.getClassLoader().getResource(PROVIDERS) != null;
    }

    /** diozero takes a setting from the environment too, where it may have underscores for its dots. */
    private static boolean isSet(String setting) {
        for (String name : List.of(setting, setting.replace('.', '_'))) {
            if (System.getProperty(name, System.getenv(name)) != null) {
                return true;
            }
        }
        return false;
    }
}
