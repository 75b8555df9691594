package dev.dotpanel.hardware;

import dev.dotpanel.bus.DeviceException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** What Linux shows of its buses. The libraries report a missing one as a bare number, or put a mock in its place. */
final class DeviceFiles {
    static final DeviceFiles LOCAL = new DeviceFiles(Path.of("/"));

    private final Path root;

    DeviceFiles(Path root) {
        this.root = root;
    }

    void checkBus(int bus) {
        String name = "/dev/i2c-" + bus;
        Path device = root.resolve("dev/i2c-" + bus);
        if (!Files.exists(device)) {
            List<String> others = devices("i2c-*").stream()
                    .map(other -> "/dev/" + other.getFileName())
                    .toList();
            throw new DeviceException(name + " does not exist. "
                    + (others.isEmpty() ? "" : "This computer has " + String.join(", ", others) + ". ")
                    + "On a Raspberry Pi, enable I2C with 'sudo raspi-config nonint do_i2c 0' and restart;"
                    + " on another Linux board, run 'sudo modprobe i2c-dev'.");
        }
        if (!isPermitted(device)) {
            throw notPermitted(name, "i2c");
        }
    }

    void checkGpio() {
        List<Path> chips = devices("gpiochip*");
        if (chips.isEmpty()) {
            throw new DeviceException("/dev/gpiochip0 does not exist, nor any other GPIO chip. Run this on the board"
                    + " that the panel is wired to; a container needs '--device /dev/gpiochip0'.");
        }
        if (chips.stream().noneMatch(DeviceFiles::isPermitted)) {
            throw notPermitted("/dev/" + chips.get(0).getFileName(), "gpio");
        }
    }

    /** The clock that the device tree gives a bus, which no program can change. */
    OptionalInt speed(int bus) {
        try {
            byte[] cell =
                    Files.readAllBytes(root.resolve("sys/bus/i2c/devices/i2c-" + bus + "/of_node/clock-frequency"));
            int hertz = cell.length == 4 ? ByteBuffer.wrap(cell).getInt() : 0;
            return hertz > 0 ? OptionalInt.of(hertz) : OptionalInt.empty();
        } catch (IOException e) {
            return OptionalInt.empty();
        }
    }

    private static DeviceException notPermitted(String device, String group) {
        return new DeviceException("Permission to use " + device + " is denied. Run 'sudo usermod -aG " + group
                + " $USER', then log out and in again.");
    }

    private static boolean isPermitted(Path device) {
        return Files.isReadable(device) && Files.isWritable(device);
    }

    private List<Path> devices(String glob) {
        var found = new ArrayList<Path>();
        try (var devices = Files.newDirectoryStream(root.resolve("dev"), glob)) {
            devices.forEach(found::add);
        } catch (IOException e) {
            return List.of();
        }
        found.sort(null);
        return found;
    }
}
