package dev.dotpanel.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.dotpanel.bus.DeviceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeviceFilesTest {
    @TempDir
    Path root;

    @Test
    void namesAMissingDeviceAndTheCure() throws IOException {
        var files = new DeviceFiles(root);
        fails(() -> files.checkBus(1), "/dev/i2c-1 does not exist", "raspi-config");
        fails(files::checkGpio, "/dev/gpiochip0 does not exist");
        create("dev/i2c-22");
        fails(() -> files.checkBus(1), "This computer has /dev/i2c-22.");
    }

    @Test
    void namesADeviceThatIsNotPermittedAndTheCure() throws IOException {
        create("dev/gpiochip4").toFile().setReadOnly();
        create("dev/i2c-1").toFile().setReadOnly();
        assumeFalse(Files.isWritable(root.resolve("dev/i2c-1")), "root may use any device");
        fails(() -> new DeviceFiles(root).checkBus(1), "/dev/i2c-1", "usermod -aG i2c");
        fails(new DeviceFiles(root)::checkGpio, "/dev/gpiochip4", "usermod -aG gpio");
    }

    @Test
    void readsTheBusClock() throws IOException {
        Files.write(create("sys/bus/i2c/devices/i2c-1/of_node/clock-frequency"), new byte[] {0, 6, 0x1A, (byte) 0x80});
        assertThat(new DeviceFiles(root).speed(1)).hasValue(400_000);
        assertThat(new DeviceFiles(root).speed(2)).isEmpty();
    }

    @Test
    void neitherLibraryPretendsThatABusIsThere() {
        fails(() -> DiozeroBoard.local().i2c(9999, 0x27), "/dev/i2c-9999 does not exist");
        fails(() -> Pi4jBoard.local().i2c(9999, 0x27), "/dev/i2c-9999 does not exist");
    }

    private Path create(String name) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.createFile(root.resolve(name));
    }

    private static void fails(ThrowingCallable call, String... words) {
        assertThatExceptionOfType(DeviceException.class).isThrownBy(call).withMessageContainingAll(words);
    }
}
