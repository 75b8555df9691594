package dev.dotpanel.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.GraphicEmulator;
import dev.dotpanel.hardware.Board;
import dev.dotpanel.hardware.Connection;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A second program takes over a module that a first has left running. */
class AttachTest {
    private static final String GPIO = "gpio:rs=1,e=2,d4=4,d5=5,d6=6,d7=7,backlight=8";

    private final CharacterEmulator panel = Emulator.of(Modules.L1672);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pcf8574            | OFF  | OFF
            pcf8574            | ON   | ON
            pcf8574,polling    | OFF  | OFF
            lcm1602            | OFF  | OFF
            mjkdz              | ON   | ON
            adafruit-292       | OFF  | OFF
            adafruit-292       | ON   | ON
            adafruit-rgb-plate | CYAN | CYAN
            mcp23017-graphic   | OFF  | OFF
            aip31068           | ON   | ON
            """ + GPIO + " | OFF | ON\n" + GPIO + " | ON | ON")
    void keepsTheTextAndTheBacklight(String connection, Backlight left, Backlight reported) {
        Connection way = Connection.parse(connection);
        Board board = way.emulatedBoard(panel);
        try (var first = CharacterDriver.open(Modules.L1672, way.open(Modules.L1672, board))) {
            first.setDdAddress(0x40);
            first.write('1');
            first.backlight(left);
            assertThat(first.backlight()).isEqualTo(left);
        }
        Set<String> seen = new HashSet<>();
        panel.onPins((nanos, levels) ->
                seen.add(panel.text().get(1).strip() + panel.glass().backlight()));
        long start = panel.nanos();

        var second = CharacterDriver.attach(Modules.L1672, way.open(Modules.L1672, board));
        assertThat(panel.nanos() - start).as("no wait for power-on").isLessThan(30_000_000);
        second.setDdAddress(0);
        second.write('2');

        assertThat(seen).containsExactly("1" + left);
        assertThat(second.backlight()).isEqualTo(reported);
        assertThat(panel.text().get(0)).startsWith("2 ");
        second.backlight(Backlight.ON);
        assertThat(panel.glass().backlight()).isEqualTo(Backlight.ON);
        assertThat(panel.findings()).isEmpty();
    }

    /** On the common board the transistor's base holds the backlight's pin low for a read, even while it is lit. */
    @Test
    void aBacklightPinThatAlwaysReadsLowIsKeptWhateverWasSentLast() {
        I2cPort real = panel.i2c(Backpack.PCF8574);
        var clamped = new I2cPort() {
            @Override
            public void write(byte[] bytes, int length) {
                real.write(bytes, length);
            }

            @Override
            public int read() {
                return real.read() & ~0x08;
            }

            @Override
            public long nanos() {
                return real.nanos();
            }

            @Override
            public void waitUntil(long nanos) {
                real.waitUntil(nanos);
            }
        };
        var driver = CharacterDriver.open(Modules.L1672, Wiring.pcf8574(clamped));
        for (Backlight state : new Backlight[] {Backlight.OFF, Backlight.ON}) {
            for (int last = 0; last < 32; last++) {
                driver.backlight(state);
                driver.setDdAddress(last < 16 ? last : 0);
                if (last >= 16) {
                    driver.write('a');
                    driver.write(0x20 + last);
                }
                driver = CharacterDriver.attach(Modules.L1672, Wiring.pcf8574(clamped));
                assertThat(panel.glass().backlight()).isEqualTo(state);
            }
        }
        assertThat(panel.findings()).isEmpty();
    }

    @Test
    void aModuleThatHasJustBeenPoweredOnIsWaitedForAndLit() {
        for (Backpack board : Backpack.all()) {
            CharacterEmulator cold = Emulator.of(Modules.L1672);
            var driver = CharacterDriver.attach(Modules.L1672, Rig.behind(board, cold));
            driver.setDdAddress(0);
            driver.write('a');
            driver.instruction(0x0C);
            assertThat(cold.text().get(0)).as("%s", board).startsWith("a ");
            assertThat(cold.glass().backlight()).as("%s", board).isEqualTo(Backlight.ON);
            assertThat(cold.findings()).as("%s", board).isEmpty();
        }
    }

    @Test
    void aGraphicModuleIsNotReset() {
        GraphicEmulator graphic = Emulator.of(Modules.G1216);
        var first = GraphicDriver.open(Modules.G1216, graphic.wiring());
        first.write(0x02);
        first.setStartLine(1);
        graphic.onPins((nanos, levels) -> assertThat(levels & Pin.RST.mask()).isNotZero());

        GraphicDriver.attach(Modules.G1216, graphic.wiring()).write(0x02);

        assertThat(graphic.glass().rows().get(0)).startsWith("##.");
        assertThat(graphic.findings()).isEmpty();
    }
}
