package dev.dotpanel.trace;

import static dev.dotpanel.trace.Recordings.trace;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.driver.Driver;
import dev.dotpanel.driver.GraphicDriver;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.wires.NeededWires;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VcdRecorderTest {
    @Test
    void writesThisFormat() {
        var text = new StringBuilder();
        var recorder = VcdRecorder.to(text, Pin.D7.mask() | Pin.E.mask() | Pin.E2.mask());
        recorder.record(100, Pin.D7.mask() | Pin.E2.mask());
        recorder.record(200, Pin.D7.mask() | Pin.E2.mask() | Pin.RS.mask());
        recorder.record(600, Pin.D7.mask());
        recorder.finish(1000);
        assertThat(text).hasToString("""
                $version Dotpanel $end
                $timescale 1ns $end
                $scope module lcd $end
                $var wire 1 h D7 $end
                $var wire 1 k E1 $end
                $var wire 1 l E2 $end
                $upscope $end
                $enddefinitions $end
                #0
                0h
                0k
                0l
                #100
                1h
                1l
                #600
                0l
                #1000
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"L2034", "L4044", "G1213", "G1216", "KS0108-192x64"})
    void whatItRecordsReplaysToTheSameGlassWithNoFinding(String name) throws IOException {
        LcdModule module = Modules.named(name);
        roundTrip(module, Emulator::wiring);
        roundTrip(module, emulator -> emulator.wiring().withPolling());
        roundTrip(module, emulator -> Wiring.parallel8(emulator.pins()).withReads());
        for (Backpack preset : NeededWires.backpacks(module)) {
            Backpack fast = preset.withSpeed(400_000);
            List<String> remarks = roundTrip(
                    module,
                    emulator -> fast.chip().isOnI2c()
                            ? Wiring.backpack(fast, emulator.i2c(fast))
                            : Wiring.shiftRegister(fast, emulator.expander(fast).shiftPort()));
            if (!List.of(Backpack.PCF8574, Backpack.LCM1602, Backpack.MCP23017_GRAPHIC, Backpack.ADAFRUIT_292_SPI)
                    .contains(preset)) {
                assertThat(remarks).singleElement().asString().contains(preset.name());
            }
            if (preset.bit(Pin.RW) >= 0 && !name.equals("L4044")) {
                roundTrip(
                        module,
                        emulator ->
                                Wiring.backpack(preset, emulator.i2c(preset)).withReads());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"L2034", "L4044"})
    void recognisesACharacterModuleOnTheEightBitBackpack(String name) throws IOException {
        Backpack wide = Backpack.MCP23017_GRAPHIC;
        assertThat(roundTrip(Modules.named(name), emulator -> Wiring.backpack(wide, emulator.i2c(wide))))
                .containsExactly("Read as the backpack mcp23017-graphic at 0x20.");
    }

    private static List<String> roundTrip(LcdModule module, Function<Emulator, Wiring> wire) throws IOException {
        Emulator recorded = Emulator.of(module);
        var text = new StringBuilder();
        Wiring wiring = VcdRecorder.tap(module, wire.apply(recorded), text);
        try (Driver driver = module instanceof CharacterModule characters
                ? CharacterDriver.open(characters, wiring)
                : GraphicDriver.open((GraphicModule) module, wiring)) {
            driver.batch(() -> "Dotpanel".chars().forEach(driver::write));
            if (wiring.reads()) {
                driver.select(0);
                driver.instruction(module instanceof CharacterModule ? 0x80 : 0x40);
                driver.read();
                assertThat(driver.read()).isEqualTo(module instanceof CharacterModule ? 'o' : 'D');
            }
        }
        Emulator replayed = Emulator.of(module);
        List<String> remarks = trace(text.toString()).replay(replayed);
        assertThat(replayed.glass().rows())
                .as("%s", wiring.backpack())
                .isEqualTo(recorded.glass().rows());
        assertThat(replayed.findings()).as("%s", wiring.backpack()).isEmpty();
        assertThat(replayed.writes()).isEqualTo(recorded.writes());
        assertThat(replayed.nanos()).isEqualTo(recorded.nanos());
        return remarks;
    }
}
