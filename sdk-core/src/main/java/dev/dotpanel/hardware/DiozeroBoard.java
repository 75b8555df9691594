package dev.dotpanel.hardware;

import com.diozero.internal.spi.NativeDeviceFactoryInterface;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.Port;
import dev.dotpanel.hardware.device.Devices;
import dev.dotpanel.hardware.device.Line;
import dev.dotpanel.hardware.diozero.LocalDevices;
import dev.dotpanel.hardware.diozero.ProviderDevices;
import org.jspecify.annotations.Nullable;

/** A board reached through diozero. Put {@code com.diozero:diozero-core} on the class path or the module path. */
public final class DiozeroBoard extends Board {
    private @Nullable Devices devices;

    DiozeroBoard(@Nullable Devices devices, @Nullable DeviceFiles files, Port clock) {
        super(files, clock);
        this.devices = devices;
    }

    /** This computer, through the provider that diozero picks. */
    public static Board local() {
        return new DiozeroBoard(null, DeviceFiles.LOCAL, REAL_CLOCK);
    }

    /** The board behind a provider of your own, which stays yours to close. */
    @SuppressWarnings("exports") // Whoever has a provider reads diozero already.
    public static Board of(NativeDeviceFactoryInterface provider) {
        return new DiozeroBoard(new ProviderDevices(provider), null, REAL_CLOCK);
    }

    static boolean isPresent() {
        return isLoaded() || DiozeroLoader.isOnModulePath();
    }

    /** Its logger too: diozero does not say that it needs one, so on the module path that may be left out. */
    private static boolean isLoaded() {
        return hasClass("com.diozero.util.LibraryLoader") && hasClass("org.tinylog.Level");
    }

    @Override
    void startI2c() {
        devices().startI2c();
    }

    @Override
    I2cPort device(int bus, int address) {
        return devices().device(bus, address);
    }

    @Override
    Line.Output output(int gpio, boolean high) {
        return devices().output(gpio, high);
    }

    @Override
    Line.Input input(int gpio, boolean contact) {
        return devices().input(gpio, contact);
    }

    private synchronized Devices devices() {
        if (devices == null && !isPresent()) {
            throw new DeviceException("diozero is not on the class path. Add com.diozero:diozero-core.");
        } else if (devices == null) {
            devices = isLoaded() ? new LocalDevices() : DiozeroLoader.devices();
        }
        return devices;
    }
}
