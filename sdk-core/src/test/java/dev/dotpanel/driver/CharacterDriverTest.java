package dev.dotpanel.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.BusTiming;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Fault;
import dev.dotpanel.input.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CharacterDriverTest {
    static List<CharacterModule> modules() {
        var modules = new ArrayList<>(Modules.all().stream()
                .filter(CharacterModule.class::isInstance)
                .map(CharacterModule.class::cast)
                .toList());
        modules.add(Modules.hd44780(16, 1).withTallCells());
        return modules;
    }

    @ParameterizedTest
    @MethodSource("modules")
    void everyInstructionOnEveryWiringSuitsASlowChipAtThreeVolts(CharacterModule module) {
        for (Rig rig : Rig.all(module)) {
            for (boolean polling : rig.canRead() ? List.of(false, true) : List.of(false)) {
                CharacterEmulator emulator = Emulator.of(module.withTiming(BusTiming.KS0066_3V));
                emulator.setOscillator(190_000);
                Wiring wiring = rig.wire().apply(emulator);
                try (var driver = CharacterDriver.open(module, polling ? wiring.withPolling() : wiring)) {
                    driver.batch(() -> exercise(driver));
                    if (polling) {
                        driver.select(0);
                        driver.setDdAddress(1);
                        assertThat(driver.read()).as("%s", rig).isEqualTo('b');
                        assertThat(driver.status()).as("%s", rig).isEqualTo(2);
                    }
                }
                assertThat(emulator.text().get(0)).as("%s", rig).startsWith("abc ");
                assertThat(emulator.findings()).as("%s", rig).isEmpty();
            }
        }
    }

    private static void exercise(CharacterDriver driver) {
        driver.functionSet(driver.module().lines(), driver.module().cellHeight());
        driver.setCgAddress(0);
        driver.write(0x1F);
        driver.setDdAddress(0);
        driver.entryModeShifting(Direction.RIGHT);
        driver.write('x');
        driver.clear();
        driver.entryMode(Direction.LEFT);
        driver.setDdAddress(2);
        driver.write('c');
        driver.write('b');
        driver.entryMode(Direction.RIGHT);
        driver.shiftDisplay(Direction.LEFT);
        driver.setDdAddress(0x27);
        driver.home();
        driver.moveCursor(Direction.RIGHT);
        driver.moveCursor(Direction.LEFT);
        driver.write('a');
        driver.displayOff();
        driver.displayOn(Cursor.UNDERLINE_AND_BLINK);
        driver.backlight(Backlight.OFF);
    }

    @Test
    void resynchronizingNeverBlanksAHealthyModule() {
        CharacterEmulator emulator = Emulator.of(Modules.L1672);
        var driver = CharacterDriver.open(Modules.L1672, emulator.wiring());
        driver.setDdAddress(0x40);
        driver.write('x');
        var seen = new ArrayList<String>();
        emulator.onPins((nanos, levels) -> seen.add(emulator.text().get(1).trim()));

        driver.resynchronize();

        assertThat(seen).containsOnly("x");
        assertThat(emulator.findings()).isEmpty();
    }

    @Test
    void resynchronizingKeepsTheWaitsThatAChipWhoseResetFailedNeeds() {
        CharacterEmulator emulator = Emulator.of(Modules.L1672);
        var driver = CharacterDriver.open(Modules.L1672, Wiring.parallel8(emulator.pins()));
        var times = new ArrayList<Long>();
        emulator.onTransfer(transfer -> times.add(transfer.endNanos()));

        driver.resynchronize();

        assertThat(times.get(1) - times.get(0)).isGreaterThan(4_100_000);
        assertThat(times.get(2) - times.get(1)).isGreaterThan(100_000);
    }

    @Test
    void resynchronizingInABatchLosesNothingBeforeIt() {
        CharacterEmulator emulator = Emulator.of(Modules.L1672);
        var driver = CharacterDriver.open(Modules.L1672, Wiring.pcf8574(emulator.i2c(Backpack.PCF8574)));

        driver.batch(() -> {
            driver.write('a');
            driver.resynchronize();
        });

        assertThat(emulator.text().get(0)).startsWith("a ");
    }

    /** The pending 0 and the first 3 make Return Home, which at 60 kHz outlasts the usual 4.1 ms. */
    @Test
    void aSlowCloneOpensWithHalfAByteOfZerosPending() {
        CharacterEmulator emulator = Emulator.of(Modules.L1672);
        emulator.setOscillator(60_000);
        Wiring wiring = emulator.wiring().withOscillator(60_000);
        CharacterDriver.open(Modules.L1672, wiring);
        emulator.drive(100_000_000, 0);
        emulator.drive(100_001_000, Pin.E.mask());
        emulator.drive(100_002_000, 0);

        CharacterDriver.open(Modules.L1672, wiring).write('a');

        assertThat(emulator.text().get(0)).startsWith("a ");
        assertThat(emulator.findings()).isEmpty();
    }

    @Test
    void aHostThatStallsAroundTransactionsShortensNoWait() {
        for (Backpack preset : Backpack.all()) {
            CharacterEmulator emulator = Emulator.of(Modules.L1672);
            emulator.setOscillator(190_000);
            Backpack board = preset.withSpeed(400_000);
            var driver =
                    CharacterDriver.open(Modules.L1672, Wiring.backpack(board, new StallingPort(emulator.i2c(board))));

            for (int i = 0; i < 20; i++) {
                exercise(driver);
            }

            assertThat(emulator.findings()).as("%s", board).isEmpty();
        }
    }

    /** A host that is descheduled now and then, for up to 3 ms. */
    private static final class StallingPort implements I2cPort {
        private final I2cPort port;
        private final Random random = new Random(1);

        StallingPort(I2cPort port) {
            this.port = port;
        }

        private void stall() {
            port.waitUntil(port.nanos() + (random.nextInt(4) == 0 ? random.nextInt(3_000_000) : 0));
        }

        @Override
        public void write(byte[] bytes, int length) {
            stall();
            port.write(bytes, length);
            stall();
        }

        @Override
        public int read() {
            return port.read();
        }

        @Override
        public long nanos() {
            return port.nanos();
        }

        @Override
        public void waitUntil(long nanos) {
            port.waitUntil(nanos);
        }
    }

    @Test
    void theBacklightFollowsOnEveryBoard() {
        for (Backpack board : Backpack.all()) {
            CharacterEmulator emulator = Emulator.of(Modules.L1672);
            var driver = CharacterDriver.open(Modules.L1672, Wiring.backpack(board, emulator.i2c(board)));
            assertThat(emulator.glass().backlight()).as("%s", board).isEqualTo(Backlight.ON);
            for (Backlight state : Backlight.values()) {
                driver.backlight(state);
                boolean exact = (state == Backlight.OFF && board.bit(Pin.BACKLIGHT) >= 0) || board.bit(Pin.RED) >= 0;
                assertThat(emulator.glass().backlight()).as("%s", board).isEqualTo(exact ? state : Backlight.ON);
            }
        }
    }

    @Test
    void thePlatesButtonsAreReadBetweenWrites() {
        CharacterEmulator emulator = Emulator.of(Modules.L1672);
        var plate = emulator.expander(Backpack.ADAFRUIT_RGB_PLATE);
        Wiring wiring = Wiring.backpack(Backpack.ADAFRUIT_RGB_PLATE, plate.port());
        var driver = CharacterDriver.open(Modules.L1672, wiring);

        plate.setButton(Key.LEFT, true);
        driver.write('a');
        assertThat(wiring.readButtons()).containsExactly(Key.LEFT);
        driver.write('b');

        assertThat(emulator.text().get(0)).startsWith("ab ");
    }

    @Test
    void aPlateThatHasLostPowerPressesNoButton() {
        CharacterEmulator emulator = Emulator.of(Modules.L1672);
        var plate = emulator.expander(Backpack.ADAFRUIT_RGB_PLATE);
        Wiring wiring = Wiring.backpack(Backpack.ADAFRUIT_RGB_PLATE, plate.port());
        var driver = CharacterDriver.open(Modules.L1672, wiring);

        emulator.inject(Fault.POWER_CYCLE);
        assertThat(wiring.readButtons()).isEmpty();

        driver.resynchronize();
        plate.setButton(Key.UP, true);
        assertThat(wiring.readButtons()).containsExactly(Key.UP);
    }

    @Test
    void aMissingPinIsRefusedBeforeAnythingIsDriven() {
        CharacterEmulator emulator = Emulator.of(Modules.L4044);
        Wiring wiring = Wiring.backpack(Backpack.JEELABS, emulator.i2c(Backpack.JEELABS));

        assertThatThrownBy(() -> CharacterDriver.open(Modules.L4044, wiring))
                .hasMessage("The wiring has no pin for [E2], which L4044 needs");
        assertThatThrownBy(() -> CharacterDriver.open(Modules.L1672, wiring.withPolling()))
                .hasMessageContaining("needs RW");
        assertThat(emulator.nanos()).isZero();
    }

    @Test
    void aWriteOnlyWiringNeverRaisesRw() {
        CharacterEmulator emulator = Emulator.of(Modules.L1672);
        var rw = new ArrayList<Integer>();
        emulator.onPins((nanos, levels) -> rw.add(levels & Pin.RW.mask()));
        var driver = CharacterDriver.open(Modules.L1672, emulator.wiring());

        assertThatThrownBy(driver::read).hasMessageContaining("only writes");
        assertThat(rw).containsOnly(0);
    }
}
