package dev.dotpanel.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.diozero.api.DeviceMode;
import com.diozero.api.GpioEventTrigger;
import com.diozero.api.GpioPullUpDown;
import com.diozero.api.I2CConstants;
import com.diozero.api.PinInfo;
import com.diozero.internal.provider.builtin.DefaultDeviceFactory;
import com.diozero.internal.spi.GpioDigitalInputDeviceInterface;
import com.diozero.internal.spi.GpioDigitalOutputDeviceInterface;
import com.diozero.internal.spi.InternalDeviceInterface;
import com.diozero.internal.spi.InternalI2CDeviceInterface;
import com.diozero.sbc.BoardInfo;
import com.diozero.util.PropertyUtil;
import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.Port;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.hardware.device.Line;
import dev.dotpanel.hardware.diozero.ProviderDevices;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiozeroBoardTest extends BoardContract {
    @Override
    Board through(Bench bench, Port clock) {
        return new DiozeroBoard(new ProviderDevices(new Provider(bench)), null, clock);
    }

    @Test
    void everyWiringGoesByTheClockThatLinuxReports(@TempDir Path root) throws IOException {
        Files.createFile(Files.createDirectories(root.resolve("dev")).resolve("i2c-1"));
        Path node = Files.createDirectories(root.resolve("sys/bus/i2c/devices/i2c-1/of_node"));
        Files.write(node.resolve("clock-frequency"), new byte[] {0x00, 0x06, 0x1A, (byte) 0x80});
        for (Function<Board, Wiring> way : List.<Function<Board, Wiring>>of(
                board -> Wiring.pcf8574(board.i2c(1, 0x27)),
                board -> board.wiring(Backpack.PCF8574, 1, 0x27, PinMap.empty()),
                board -> Connection.parse("pcf8574").open(Modules.L1672, board))) {
            var bench = new Bench(Emulator.of(Modules.L1672), "pcf8574,speed=400k", false);
            var board = new DiozeroBoard(
                    new ProviderDevices(new Provider(bench)), new DeviceFiles(root), bench.board.clock);
            try (var driver = CharacterDriver.open(Modules.L1672, way.apply(board))) {
                driver.write('a');
            }
            assertThat(bench.emulator.findings()).isEmpty();
            assertThatThrownBy(() -> board.i2c(2, 0x27)).hasMessageStartingWith("/dev/i2c-2 does not exist");
            assertThatThrownBy(() -> board.shiftRegister(Backpack.ADAFRUIT_292_SPI, 1, 2, 3, PinMap.empty()))
                    .hasMessageStartingWith("/dev/gpiochip0 does not exist");
        }
    }

    /** Offers only the calls that are safe, so that any other, an SMBus block among them, fails the test. */
    private static final class Provider extends DefaultDeviceFactory {
        private final Bench bench;

        Provider(Bench bench) {
            this.bench = bench;
        }

        @Override
        protected BoardInfo lookupBoardInfo() {
            return new BoardInfo("Test", "bench", 0, "", "") {
                @Override
                public void populateBoardPinInfo() {
                    for (int gpio = 0; gpio < 28; gpio++) {
                        addGpioPinInfo(gpio, gpio, EnumSet.of(DeviceMode.DIGITAL_INPUT, DeviceMode.DIGITAL_OUTPUT));
                    }
                }

                @Override
                public boolean isRecognised() {
                    return true;
                }
            };
        }

        @Override
        public GpioDigitalOutputDeviceInterface createDigitalOutputDevice(String key, PinInfo pin, boolean high) {
            Line.Output line = bench.output(pin.getDeviceNumber(), high);
            return device(GpioDigitalOutputDeviceInterface.class, key, line, Map.of("setValue", arguments -> {
                line.set((Boolean) arguments[0]);
                return null;
            }));
        }

        @Override
        public GpioDigitalInputDeviceInterface createDigitalInputDevice(
                String key, PinInfo pin, GpioPullUpDown pull, GpioEventTrigger trigger) {
            Line.Input line = bench.input(pin.getDeviceNumber(), pull == GpioPullUpDown.PULL_UP);
            return device(GpioDigitalInputDeviceInterface.class, key, line, Map.of("getValue", none -> line.isHigh()));
        }

        @Override
        public InternalI2CDeviceInterface createI2CDevice(
                String key, int bus, int address, I2CConstants.AddressSize size) {
            assertThat(PropertyUtil.getIntProperty("diozero.i2c.retryCount", 2)).isEqualTo(1);
            I2cPort port = bench.device(bus, address);
            return device(
                    InternalI2CDeviceInterface.class,
                    key,
                    port,
                    Map.of("readByte", none -> (byte) port.read(), "writeBytes", arguments -> {
                        port.write((byte[]) arguments[0], ((byte[]) arguments[0]).length);
                        return null;
                    }));
        }

        private <T> T device(
                Class<T> type, String key, AutoCloseable under, Map<String, Function<Object[], Object>> calls) {
            return type.cast(Proxy.newProxyInstance(
                    type.getClassLoader(),
                    new Class<?>[] {type},
                    (device, method, arguments) -> switch (method.getName()) {
                        case "getKey" -> key;
                        case "close" -> {
                            under.close();
                            deviceClosed((InternalDeviceInterface) device);
                            yield null;
                        }
                        default -> calls.get(method.getName()).apply(arguments);
                    }));
        }
    }
}
