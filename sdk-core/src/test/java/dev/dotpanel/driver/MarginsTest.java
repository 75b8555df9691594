package dev.dotpanel.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Fault;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.GraphicEmulator;
import dev.dotpanel.emulator.Rule;
import dev.dotpanel.emulator.Transfer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The clocks that the waits hold down to, and what they cost. */
class MarginsTest {
    @Test
    void graphicWaitsHoldDownTo150Kilohertz() {
        assertThat(graphicFindings(150_000, 0)).isEmpty();
        assertThat(graphicFindings(140_000, 0)).map(Finding::rule).contains(Rule.WRITE_WHILE_BUSY);
        assertThat(graphicFindings(215_000, 215_000)).isEmpty();
        assertThat(graphicFindings(200_000, 215_000)).map(Finding::rule).contains(Rule.WRITE_WHILE_BUSY);
    }

    private static List<Finding> graphicFindings(int real, int stated) {
        GraphicEmulator panel = Emulator.of(Modules.G1216);
        panel.setOscillator(real);
        GraphicDriver.open(
                Modules.G1216, stated == 0 ? panel.wiring() : panel.wiring().withOscillator(stated));
        return panel.findings();
    }

    @ParameterizedTest
    @ValueSource(ints = {100_000, 160_000, 350_000})
    void pollingOpensAndRepairsAtAnyClock(int hertz) {
        for (Rig rig : Rig.all(Modules.L1672).stream().filter(Rig::canRead).toList()) {
            CharacterEmulator panel = Emulator.of(Modules.L1672);
            panel.setOscillator(hertz);
            var driver =
                    CharacterDriver.open(Modules.L1672, rig.wire().apply(panel).withPolling());
            driver.clear();
            driver.resynchronize();
            "Hello".chars().forEach(driver::write);
            assertThat(panel.text().get(0)).as("%s", rig).startsWith("Hello ");
            assertThat(panel.findings()).as("%s", rig).isEmpty();
        }
        GraphicEmulator graphic = Emulator.of(Modules.G1216);
        graphic.setOscillator(hertz);
        GraphicDriver.open(Modules.G1216, graphic.wiring().withPolling());
        assertThat(graphic.findings()).isEmpty();
    }

    @Test
    void pollingIsQuickerThanWaitingOnAFastChip() {
        CharacterEmulator panel = Emulator.of(Modules.L1672);
        var driver = CharacterDriver.open(Modules.L1672, panel.wiring().withPolling());
        long start = panel.nanos();
        driver.clear();
        driver.write('a');
        // Clear takes 1.52 ms at 270 kHz, and 2.17 ms at the 190 kHz that waiting allows for.
        assertThat(panel.nanos() - start).isBetween(1_520_000L, 1_650_000L);
    }

    @Test
    void aBusyFlagThatNeverClearsIsGivenUpOnAfter25Milliseconds() {
        CharacterEmulator panel = Emulator.of(Modules.L1672);
        var driver = CharacterDriver.open(Modules.L1672, panel.wiring().withPolling());
        panel.inject(Fault.STUCK_BUSY);
        long start = panel.nanos();
        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(() -> driver.write('a'))
                .withMessageContaining("never cleared");
        assertThat(panel.nanos() - start).isBetween(25_000_000L, 25_100_000L);
    }

    @ParameterizedTest
    @ValueSource(ints = {10_000, 400_000, 1_700_000})
    void everyBackpackGoesByItsPortsClock(int hertz) {
        for (Backpack board : Backpack.all()) {
            CharacterEmulator panel = Emulator.of(Modules.L1672);
            panel.setOscillator(190_000);
            Wiring wiring = Wiring.backpack(board, panel.i2c(board.withSpeed(hertz)));
            var driver = CharacterDriver.open(Modules.L1672, wiring);
            driver.batch(() -> {
                driver.clear();
                "Hello".chars().forEach(driver::write);
                driver.setDdAddress(0x40);
                driver.write('!');
            });
            assertThat(panel.text()).as("%s", board).map(String::strip).containsExactly("Hello", "!");
            assertThat(panel.findings()).as("%s", board).isEmpty();
            assertThat(wiring.backpack().orElseThrow().speed()).isEqualTo(Math.max(hertz, 100_000));
        }
    }

    @Test
    void aControllerThatIsReadyIsAskedOnceBeforeEachWrite() {
        var panel = Emulator.of(Modules.G1216);
        var driver = GraphicDriver.open(Modules.G1216, panel.wiring().withPolling());
        for (int controller = 0; controller < 2; controller++) {
            driver.select(controller);
            driver.write(1);
        }
        panel.advanceTo(panel.nanos() + 1_000_000);
        var kinds = new ArrayList<Transfer.Kind>();
        panel.onTransfer(transfer -> kinds.add(transfer.kind()));

        for (int controller = 0; controller < 2; controller++) {
            driver.select(controller);
            driver.write(2);
        }
        assertThat(kinds)
                .containsExactly(Transfer.Kind.STATUS, Transfer.Kind.WRITE, Transfer.Kind.STATUS, Transfer.Kind.WRITE);
    }

    @Test
    void theTimeOfAWriteIsWhatARunOfThemTakes() {
        for (Rig rig : Rig.all(Modules.L1672)) {
            CharacterEmulator panel = Emulator.of(Modules.L1672);
            assertPace(
                    rig, panel, CharacterDriver.open(Modules.L1672, rig.wire().apply(panel)));
        }
        for (Rig rig : Rig.all(Modules.G1216)) {
            GraphicEmulator panel = Emulator.of(Modules.G1216);
            assertPace(rig, panel, GraphicDriver.open(Modules.G1216, rig.wire().apply(panel)));
        }
    }

    private static void assertPace(Rig rig, Emulator panel, Driver driver) {
        driver.write(0);
        long start = panel.nanos();
        driver.batch(() -> "x".repeat(200).chars().forEach(driver::write));
        // An AIP31068 is busy while the next byte is on its way, which the estimate does not know.
        double measured = (panel.nanos() - start) / 200.0;
        assertThat(driver.writeNanos() / measured)
                .as("%s", rig)
                .isBetween(0.95, rig.name().startsWith("aip") ? 1.5 : 1.1);
    }

    @ParameterizedTest
    @CsvSource({"0, 20501", "215000, 14454"})
    void aGraphicWriteIsThreeClocksAndHalfAPulse(int stated, long nanos) {
        Wiring wiring = Emulator.of(Modules.G1216).wiring();
        assertThat(GraphicDriver.open(Modules.G1216, stated == 0 ? wiring : wiring.withOscillator(stated))
                        .writeNanos())
                .isEqualTo(nanos);
    }
}
