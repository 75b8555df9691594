package dev.dotpanel.peers;

import com.diozero.api.I2CConstants;
import com.diozero.devices.HD44780Lcd;
import com.diozero.devices.LcdConnection;
import com.diozero.devices.LcdInterface;
import com.diozero.internal.provider.builtin.DefaultDeviceFactory;
import com.diozero.internal.spi.InternalI2CDeviceInterface;
import com.diozero.sbc.DeviceFactoryHelper;
import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.emulator.CharacterEmulator;
import java.io.IOException;
import java.lang.reflect.Proxy;

/** A diozero provider whose I2C bus has one device: an emulated PCF8574 backpack. */
public final class DiozeroBackpack extends DefaultDeviceFactory {
    private static I2cPort port;

    /** diozero's own driver for the module, opened 50 ms after power-on. One is in use at a time. */
    static LcdInterface<?> open(CharacterEmulator emulator) {
        System.setProperty(DeviceFactoryHelper.DEVICE_FACTORY_PROP, DiozeroBackpack.class.getName());
        DeviceFactoryHelper.getNativeDeviceFactory().close();
        port = emulator.i2c(Backpack.PCF8574);
        sleep(50_000_000);
        try {
            return (LcdInterface<?>) Sleeper.takingOver(HD44780Lcd.class)
                    .getConstructor(LcdConnection.class, int.class, int.class)
                    .newInstance(
                            new LcdConnection.PCF8574LcdConnection(1),
                            emulator.module().columns(),
                            emulator.module().rows());
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    static void sleep(long nanos) {
        port.waitUntil(port.nanos() + nanos);
    }

    /** The built-in provider would look for this computer's pins. */
    @Override
    public void start() {}

    @Override
    public InternalI2CDeviceInterface createI2CDevice(String key, int bus, int address, I2CConstants.AddressSize size) {
        Class<?> type = InternalI2CDeviceInterface.class;
        return (InternalI2CDeviceInterface) Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (device, method, arguments) -> switch (method.getName()) {
                    case "getKey" -> key;
                    case "isOpen" -> isDeviceOpened(key);
                    case "isChild" -> false;
                    case "close" -> {
                        deviceClosed((InternalI2CDeviceInterface) device);
                        yield null;
                    }
                    case "writeByte" -> {
                        port.write(new byte[] {(Byte) arguments[0]}, 1);
                        yield null;
                    }
                    default -> throw new UnsupportedOperationException(method.getName());
                });
    }
}
