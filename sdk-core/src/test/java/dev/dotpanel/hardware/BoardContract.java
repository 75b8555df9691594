package dev.dotpanel.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.Port;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.driver.GraphicDriver;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.GraphicEmulator;
import dev.dotpanel.input.Key;
import dev.dotpanel.wires.NeededWires;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold through each hardware library, with an emulator behind the library's own provider interface. */
abstract class BoardContract {
    private static final String FOUR = "gpio:rs=25,e=24,d4=14,d5=15,d6=16,d7=17";
    private static final String EIGHT = FOUR + ",d0=10,d1=11,d2=12,d3=13";

    private Bench bench;

    abstract Board through(Bench bench, Port clock);

    static Stream<String> characterConnections() {
        return Stream.concat(
                Stream.of(
                        FOUR,
                        EIGHT + ",backlight=18",
                        FOUR + ",rw=23,polling",
                        EIGHT + ",rw=23,reads",
                        "pcf8574:1:0x3F,polling",
                        "74hc595:data=10,clock=11,latch=8",
                        "pcf8574:3:0x21,speed=400k,rs=7,rw=none,e=6,d4=3,d5=2,d6=1,d7=0,backlight=4/low",
                        "mcp23017:1:0x22,rs=a0,rw=a1,e=a2,d4=b0,d5=b1,d6=b2,d7=b3,reads"),
                NeededWires.backpacks(Modules.L2034).stream()
                        .filter(preset -> preset.chip().isOnI2c())
                        .map(Backpack::name)
                        .flatMap(name -> Stream.of(name, name + ",speed=400k")));
    }

    @ParameterizedTest
    @MethodSource("characterConnections")
    void drivesACharacterModule(String connection) {
        Wiring wiring = open(Modules.L2034, connection, false);
        try (var driver = CharacterDriver.open(Modules.L2034, wiring)) {
            print(driver, "Through a provider");
            driver.write(0xEF);
            if (wiring.reads()) {
                driver.setDdAddress(18);
                assertThat(driver.read()).isEqualTo(0xEF);
            }
        }
        assertThat(((CharacterEmulator) bench.emulator).text().get(0)).isEqualTo("Through a providerö ");
        assertWellTreated();
    }

    @ParameterizedTest
    @ValueSource(strings = {FOUR + ",e2=23", "pcf8574"})
    void drivesBothControllersOfA40x4(String connection) {
        try (var driver = CharacterDriver.open(Modules.L4044, open(Modules.L4044, connection, false))) {
            driver.select(0);
            print(driver, "top");
            driver.select(1);
            print(driver, "bottom");
        }
        assertThat(((CharacterEmulator) bench.emulator).text())
                .map(String::strip)
                .containsExactly("top", "", "bottom", "");
        assertWellTreated();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {EIGHT + ",cs1=5,cs2=6", EIGHT + ",cs1=5,cs2=6,rst=7,rw=23,polling", "mcp23017-graphic,speed=400k"
            })
    void drivesAGraphicModule(String connection) {
        try (var driver = GraphicDriver.open(Modules.G1216, open(Modules.G1216, connection, false))) {
            driver.select(1);
            driver.setPage(7);
            driver.setColumn(62);
            driver.write(0xC0);
            driver.write(0x80);
        }
        var rows = ((GraphicEmulator) bench.emulator).glass().rows();
        assertThat(rows.subList(62, 64)).containsExactly(".".repeat(126) + "#.", ".".repeat(126) + "##");
        assertThat(rows.subList(0, 62)).containsOnly(".".repeat(128));
        assertWellTreated();
    }

    @Test
    void waitsHoldOnTheRealClock() {
        try (var driver = CharacterDriver.open(Modules.L1672, open(Modules.L1672, FOUR, true))) {
            print(driver, "gone");
            driver.clear();
            print(driver, "at full speed");
        }
        assertThat(((CharacterEmulator) bench.emulator).text().get(0)).isEqualTo("at full speed   ");
        assertThat(bench.emulator.findings()).isEmpty();
    }

    @Test
    void aFrameIsOneTransactionFarBeyondAnSmbusBlock() {
        try (var driver = CharacterDriver.open(Modules.L4052, open(Modules.L4052, "pcf8574", false))) {
            int before = bench.transactions;
            print(driver, "x".repeat(80));
            assertThat(bench.transactions).isEqualTo(before + 1);
        }
        assertThat(((CharacterEmulator) bench.emulator).text()).containsOnly("x".repeat(40));
    }

    @Test
    void aFailedWriteNamesTheDevice() {
        try (var driver = CharacterDriver.open(Modules.L1672, open(Modules.L1672, "pcf8574:1:0x27", false))) {
            bench.failing = true;
            assertThatExceptionOfType(DeviceException.class)
                    .isThrownBy(() -> print(driver, "x"))
                    .withMessageContainingAll("0x27 on /dev/i2c-1", "Remote I/O error");
        }
        assertThat(bench.claimed).isEmpty();
    }

    @Test
    void aWrongAddressNamesTheOneThatAnswers() {
        bench = new Bench(Emulator.of(Modules.L1672), "pcf8574:1:0x3F", false);
        Board board = through(bench, bench.board.clock);
        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(() -> Connection.parse("pcf8574:1:0x27").open(Modules.L1672, board))
                .withMessageContainingAll("Nothing answers at 0x27 on /dev/i2c-1", "try pcf8574:1:0x3F");
        Connection.parse("pcf8574").open(Modules.L1672, board).port().close();
        assertThat(bench.claimed).isEmpty();
    }

    @Test
    void aBusyPinReleasesTheOthers() {
        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(() -> open(Modules.L1672, FOUR + ",ok=26", false))
                .withMessageContainingAll("GPIO 26", "busy");
        assertThat(bench.claimed).isEmpty();
    }

    @Test
    void aMissingPinIsRefusedBeforeAnyIsClaimed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open(Modules.G1216, FOUR + ",cs1=5", false))
                .withMessage("The G1216 needs a GPIO for D0, D1, D2, D3, CS2");
        assertThat(bench.claimed).isEmpty();
    }

    @Test
    void aScanFindsTheOneAddressThatAnswers() {
        bench = new Bench(Emulator.of(Modules.L1672), "pcf8574:1:0x21", false);
        Board board = through(bench, bench.board.clock);

        assertThat(board.scan(1)).containsExactly(0x21);
        assertThat(bench.claimed).isEmpty();
    }

    @Test
    void aStopSignalEndsAPause() {
        Wiring wiring = open(Modules.L1672, FOUR, true);
        Thread.currentThread().interrupt();
        boolean goesOn = wiring.port().idleUntil(System.nanoTime() + 1_000_000);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(goesOn).isFalse();
    }

    @Test
    @Timeout(60)
    void aButtonGivesItsKeyUntilClosing() throws InterruptedException {
        Wiring wiring = open(Modules.L1672, FOUR + ",ok=5,encoder=6/7", true);
        bench.grounded.add(5);
        while (!wiring.keys().isDown(Key.OK)) {
            Thread.sleep(2);
        }
        assertThat(wiring.keys().pressed()).containsExactly(Key.OK);
        wiring.port().close();
        assertThat(Thread.getAllStackTraces().keySet()).map(Thread::getName).doesNotContain("dotpanel-keys");
        assertThat(bench.claimed).isEmpty();
    }

    private Wiring open(LcdModule module, String connection, boolean realTime) {
        bench = new Bench(Emulator.of(module), connection, realTime);
        return Connection.parse(connection)
                .open(module, through(bench, realTime ? Board.REAL_CLOCK : bench.board.clock));
    }

    private static void print(CharacterDriver driver, String text) {
        driver.batch(() -> text.chars().forEach(driver::write));
    }

    private void assertWellTreated() {
        assertThat(bench.emulator.findings()).isEmpty();
        assertThat(bench.emulator.glass().backlight()).isEqualTo(Backlight.ON);
        assertThat(bench.complaints).isEmpty();
        assertThat(bench.claimed).isEmpty();
    }
}
