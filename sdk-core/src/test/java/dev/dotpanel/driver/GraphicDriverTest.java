package dev.dotpanel.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.GraphicEmulator;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphicDriverTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "G1213",
                "G1216",
                "SG12864I3C1GY6N",
                "KS0108-64x64",
                "KS0108-128x64",
                "KS0108-128x64:cs=0/1",
                "KS0108-192x64",
                "KS0108-192x64:cs=1xx/x1x/xx1",
                "KS0108-192x64:cs=00/10/01",
                "KS0108-192x64:cs=00/01/10",
                "KS0108-256x64"
            })
    void everyInstructionOnEveryWiring(String name) {
        var module = (GraphicModule) Modules.named(name);
        for (Rig rig : Rig.all(module)) {
            for (boolean polling : List.of(false, true)) {
                GraphicEmulator emulator = Emulator.of(module);
                Wiring wiring = rig.wire().apply(emulator);
                var driver = GraphicDriver.open(module, polling ? wiring.withPolling() : wiring.withReads());
                assertThat(emulator.glass().toString()).as("%s", rig).doesNotContain("#");

                driver.displayOff();
                driver.setStartLine(8);
                driver.setPage(1);
                driver.setColumn(2);
                for (int controller = 0; controller < module.controllers(); controller++) {
                    driver.select(controller);
                    assertThat(driver.status()).isEqualTo(0x20);
                    driver.write(1 << controller);
                    driver.setColumn(2);
                    driver.read();
                    assertThat(driver.read()).isEqualTo(1 << controller);
                    driver.displayOn();
                }

                for (int controller = 0; controller < module.controllers(); controller++) {
                    assertThat(emulator.glass().isOn(controller * 64 + 2, controller))
                            .isTrue();
                }
                assertThat(emulator.glass().toString().replaceAll("[^#]", "")).hasSize(module.controllers());
                assertThat(emulator.findings()).as("%s", rig).isEmpty();
            }
        }
    }

    @Test
    void oneControllerIsWrittenWhileTheOtherIsBusy() {
        GraphicEmulator emulator = Emulator.of(Modules.G1216);
        var driver = GraphicDriver.open(Modules.G1216, emulator.wiring());
        driver.select(0);
        driver.write(1);
        long first = emulator.nanos();

        driver.select(1);
        driver.write(2);

        assertThat(emulator.nanos() - first).isEqualTo(1000);
    }

    @Test
    void fourDataWiresAreRefused() {
        Wiring wiring = Wiring.pcf8574(Emulator.of(Modules.G1216).i2c(Backpack.PCF8574));

        assertThatThrownBy(() -> GraphicDriver.open(Modules.G1216, wiring)).hasMessageContaining("eight data wires");
    }

    @Test
    void twoControllersCannotBeReadAtOnce() {
        var driver = GraphicDriver.open(
                Modules.G1216, Emulator.of(Modules.G1216).wiring().withReads());

        assertThatThrownBy(driver::status).hasMessageContaining("Select one controller");
    }

    @Test
    void aResetThatRisesSlowlyHasTimeToEnd() {
        GraphicEmulator emulator = Emulator.of(Modules.G1216);
        long[] inReset = {0};
        var writes = new ArrayList<Long>();
        emulator.onPins((nanos, levels) -> inReset[0] = (levels & Pin.RST.mask()) == 0 ? nanos : inReset[0]);
        emulator.onTransfer(transfer -> writes.add(transfer.startNanos()));

        GraphicDriver.open(Modules.G1216, emulator.wiring().withPolling());

        assertThat(inReset[0]).isPositive();
        assertThat(writes.get(0) - inReset[0]).isGreaterThan(10_000_000);
    }
}
