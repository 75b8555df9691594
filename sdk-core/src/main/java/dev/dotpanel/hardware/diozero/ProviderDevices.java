package dev.dotpanel.hardware.diozero;

import com.diozero.api.GpioEventTrigger;
import com.diozero.api.GpioPullUpDown;
import com.diozero.api.I2CConstants;
import com.diozero.api.I2CDeviceInterface;
import com.diozero.api.PinInfo;
import com.diozero.internal.spi.GpioDigitalInputDeviceInterface;
import com.diozero.internal.spi.NativeDeviceFactoryInterface;
import com.diozero.util.DiozeroScheduler;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.hardware.device.Devices;
import dev.dotpanel.hardware.device.Line;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** The devices of one of diozero's providers. */
public final class ProviderDevices implements Devices {
    private static final String ATTEMPTS = "diozero.i2c.retryCount";

    private final NativeDeviceFactoryInterface provider;
    private final @Nullable ShutdownDelay delay;

    /** For a provider that diozero's shutdown hook may close. */
    public ProviderDevices(NativeDeviceFactoryInterface provider) {
        this(provider, ShutdownDelay.SHARED);
    }

    ProviderDevices(NativeDeviceFactoryInterface provider, @Nullable ShutdownDelay delay) {
        this.provider = provider;
        this.delay = delay;
    }

    @Override
    public void startI2c() {}

    @Override
    public I2cPort device(int bus, int address) {
        I2CDeviceInterface device = openWithoutRetries(provider, bus, address);
        count(1);
        return new I2cPort() {
            /** A plain write. SMBus blocks stop at 32 bytes and would put their count on a PCF8574's pins. */
            @Override
            public void write(byte[] bytes, int length) {
                device.writeBytes(Arrays.copyOf(bytes, length));
            }

            @Override
            public int read() {
                return device.readByte() & 0xFF;
            }

            @Override
            public void close() {
                count(-1);
                device.close();
            }
        };
    }

    /**
     * After a time-out diozero sends the whole write again, and the part that had arrived would run twice. It reads the
     * number of attempts from a property as it opens a device.
     */
    private static synchronized I2CDeviceInterface openWithoutRetries(
            NativeDeviceFactoryInterface provider, int bus, int address) {
        String before = System.setProperty(ATTEMPTS, "1");
        try {
            return provider.provisionI2CDevice(bus, address, I2CConstants.AddressSize.SIZE_7);
        } finally {
            if (before == null) {
                System.clearProperty(ATTEMPTS);
            } else {
                System.setProperty(ATTEMPTS, before);
            }
        }
    }

    /** The provider's own pin, since a DigitalOutputDevice goes low as it closes, and that would reset the module. */
    @Override
    public Line.Output output(int gpio, boolean high) {
        var device = provider.provisionDigitalOutputDevice(pin(gpio), high);
        count(1);
        return new Line.Output() {
            @Override
            public void set(boolean level) {
                device.setValue(level);
            }

            @Override
            public void close() {
                count(-1);
                device.close();
            }
        };
    }

    @Override
    public Line.Input input(int gpio, boolean contact) {
        GpioDigitalInputDeviceInterface device = provider.provisionDigitalInputDevice(
                pin(gpio),
                contact ? GpioPullUpDown.PULL_UP : GpioPullUpDown.NONE,
                contact ? GpioEventTrigger.BOTH : GpioEventTrigger.NONE);
        return new Line.Input() {
            @Override
            public boolean isHigh() {
                return device.getValue();
            }

            @Override
            public boolean onEdge(Runnable action) {
                return contact && listenOnDaemons(device, action);
            }

            @Override
            public void close() {
                device.close();
            }
        };
    }

    /**
     * diozero waits for edges on threads that keep the JVM running, so a program that does not close its display would
     * never end. So a pool of daemon threads stands in for its own while those threads are started.
     */
    private static synchronized boolean listenOnDaemons(GpioDigitalInputDeviceInterface device, Runnable action) {
        DiozeroScheduler scheduler = DiozeroScheduler.getNonDaemonInstance();
        try {
            Field pool = DiozeroScheduler.class.getDeclaredField("executor");
            pool.setAccessible(true);
            Object before = pool.get(scheduler);
            pool.set(scheduler, Executors.newCachedThreadPool(ProviderDevices::daemon));
            try {
                device.setListener(event -> action.run());
            } finally {
                pool.set(scheduler, before);
            }
            return true;
        } catch (ReflectiveOperationException | RuntimeException e) {
            return false;
        }
    }

    private static Thread daemon(Runnable work) {
        var thread = new Thread(work, "dotpanel-edges");
        thread.setDaemon(true);
        return thread;
    }

    private PinInfo pin(int gpio) {
        return provider.getBoardPinInfo().getByGpioNumberOrThrow(gpio);
    }

    private void count(int opened) {
        if (delay != null) {
            delay.count(opened);
        }
    }
}
