package dev.dotpanel.hardware;

import com.diozero.api.GpioEventTrigger;
import com.diozero.api.GpioPullUpDown;
import com.diozero.api.I2CConstants;
import com.diozero.api.I2CDeviceInterface;
import com.diozero.api.PinInfo;
import com.diozero.internal.spi.NativeDeviceFactoryInterface;
import com.diozero.sbc.DeviceFactoryHelper;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.Port;
import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A board reached through diozero, which must be on the class path as {@code com.diozero:diozero-core}. */
public final class DiozeroBoard extends Board {
    private static final String ATTEMPTS = "diozero.i2c.retryCount";

    private final @Nullable NativeDeviceFactoryInterface given;

    DiozeroBoard(@Nullable NativeDeviceFactoryInterface given, Port clock) {
        super(clock);
        this.given = given;
    }

    /** This computer, through the provider that diozero picks. */
    public static Board local() {
        return new DiozeroBoard(null, REAL_CLOCK);
    }

    /** The board behind a provider of your own, which stays yours to close. */
    @SuppressWarnings("exports") // Whoever has a provider reads diozero already.
    public static Board of(NativeDeviceFactoryInterface provider) {
        return new DiozeroBoard(provider, REAL_CLOCK);
    }

    @Override
    OptionalInt speed(int bus) {
        return given == null ? DeviceFiles.LOCAL.speed(bus) : OptionalInt.empty();
    }

    @Override
    void checkBus(int bus) {
        if (given == null) {
            DeviceFiles.LOCAL.checkBus(bus);
        }
        provider();
    }

    @Override
    I2cPort device(int bus, int address) {
        I2CDeviceInterface device = openWithoutRetries(provider(), bus, address);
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
    Line.Output output(int gpio, boolean high) {
        PinInfo pin = pin(gpio);
        var device = provider().provisionDigitalOutputDevice(pin, high);
        return new Line.Output() {
            @Override
            public void set(boolean level) {
                device.setValue(level);
            }

            @Override
            public void close() {
                device.close();
            }
        };
    }

    @Override
    Line.Input input(int gpio, boolean pullUp) {
        PinInfo pin = pin(gpio);
        var device = provider()
                .provisionDigitalInputDevice(
                        pin, pullUp ? GpioPullUpDown.PULL_UP : GpioPullUpDown.NONE, GpioEventTrigger.NONE);
        return new Line.Input() {
            @Override
            public boolean isHigh() {
                return device.getValue();
            }

            @Override
            public void close() {
                device.close();
            }
        };
    }

    private PinInfo pin(int gpio) {
        if (given == null) {
            DeviceFiles.LOCAL.checkGpio();
        }
        return provider().getBoardPinInfo().getByGpioNumberOrThrow(gpio);
    }

    private NativeDeviceFactoryInterface provider() {
        try {
            return given != null ? given : DeviceFactoryHelper.getNativeDeviceFactory();
        } catch (RuntimeException | LinkageError e) {
            throw new DeviceException("diozero cannot start on this computer (" + e + ")", e);
        }
    }
}
