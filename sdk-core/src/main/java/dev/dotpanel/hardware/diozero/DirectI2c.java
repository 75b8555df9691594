package dev.dotpanel.hardware.diozero;

import com.diozero.internal.provider.builtin.i2c.NativeI2C;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.I2cPort;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * An I2C device through diozero's native methods alone. The classes above those would first identify the board, open
 * every GPIO chip and start a logger, none of which I2C needs, and would close the device on a stop signal.
 */
final class DirectI2c implements I2cPort {
    /** The four methods of {@link NativeI2C} that are used. A negative result is Linux's error number. */
    record Natives(Method open, Method write, Method read, Method close) {
        /** Null if the library does not load, or this version of diozero has other methods. */
        static @Nullable Natives find() {
            try {
                return NativeLibrary.load()
                        ? new Natives(
                                method("smbusOpen", String.class, int.class, boolean.class),
                                method("writeBytes", int.class, int.class, byte[].class),
                                method("readByte", int.class),
                                method("smbusClose", int.class))
                        : null;
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                return null;
            }
        }

        private static Method method(String name, Class<?>... parameters) throws NoSuchMethodException {
            Method method = NativeI2C.class.getDeclaredMethod(name, parameters);
            method.setAccessible(true);
            return method;
        }
    }

    private final Natives natives;
    private int file;

    DirectI2c(Natives natives, int bus, int address) {
        this.natives = natives;
        file = call(natives.open, "/dev/i2c-".concat(Integer.toString(bus)), address, false);
    }

    @Override
    public synchronized void write(byte[] bytes, int length) {
        int written = call(natives.write, file, length, bytes);
        if (written != length) {
            throw new DeviceException("only " + written + " of " + length + " bytes were sent");
        }
    }

    @Override
    public synchronized int read() {
        return call(natives.read, file);
    }

    /** Linux gives the number to the next file that is opened, so it must be forgotten. */
    @Override
    public synchronized void close() {
        if (file >= 0) {
            call(natives.close, file);
            file = -1;
        }
    }

    private static int call(Method method, Object... arguments) {
        try {
            int result = method.invoke(null, arguments) instanceof Integer number ? number : 0;
            if (result < 0) {
                throw new DeviceException(describe(-result));
            }
            return result;
        } catch (ReflectiveOperationException e) {
            throw new DeviceException("diozero's native code failed", e);
        }
    }

    private static String describe(int error) {
        return switch (error) {
            case 6, 121 -> "no acknowledge";
            case 9 -> "the device is closed";
            case 16 -> "the device is busy";
            case 110 -> "timed out";
            default -> "Linux error " + error;
        };
    }
}
