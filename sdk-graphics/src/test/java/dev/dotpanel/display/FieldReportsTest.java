package dev.dotpanel.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.PinPort;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.BusTiming;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.ChipSelect;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.catalog.Rom;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.driver.Direction;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Fault;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What users of other LCD libraries have reported going wrong. */
class FieldReportsTest {
    private final CharacterEmulator emulator = Emulator.of(Modules.L1672);

    private static CharacterEmulator shown(CharacterModule module, String... rows) {
        CharacterEmulator emulator = Emulator.of(module);
        TextDisplay.open(emulator).show(rows);
        assertThat(emulator.findings()).isEmpty();
        return emulator;
    }

    @Test
    void openingWorksFromWhateverACrashLeft() {
        for (int state = 0; state < 2 * 2 * 17; state++) {
            CharacterEmulator lcd = Emulator.of(Modules.L1672);
            var crashed =
                    CharacterDriver.open(Modules.L1672, state % 2 == 0 ? lcd.wiring() : Wiring.parallel8(lcd.pins()));
            crashed.entryModeShifting(Direction.LEFT);
            crashed.write('x');
            crashed.setCgAddress(5);
            int half = state / 4;
            PinPort pins = lcd.pins();
            int levels = half << 4 | (state / 2 % 2) * Pin.RS.mask();
            for (int step = 0; half < 16 && step < 3; step++) {
                pins.waitUntil(pins.nanos() + 100_000);
                pins.write(levels | (step == 1 ? Pin.E.mask() : 0));
            }

            TextDisplay.open(lcd).show("one", "two");

            assertThat(lcd.text())
                    .as("state %d", state)
                    .containsExactly("one" + " ".repeat(13), "two" + " ".repeat(13));
        }
    }

    @Test
    void oneRepairUndoesARelaysNoise() {
        var lcd = TextDisplay.open(emulator);
        lcd.show("Żółć", "relay");
        String right = emulator.glass().toString();
        emulator.inject(Fault.POWER_CYCLE);
        emulator.inject(Fault.SPURIOUS_PULSE);
        assertThat(emulator.glass().toString()).isNotEqualTo(right);

        lcd.repair();

        assertThat(emulator.glass().toString()).isEqualTo(right);
    }

    @Test
    void splitAndLinear16x1BothShowSixteenCharacters() {
        for (CharacterModule module : List.of(Modules.L1671, Modules.hd44780(16, 1))) {
            assertThat(shown(module, "0123456789abcdef").text()).containsExactly("0123456789abcdef");
        }
    }

    @Test
    void rowsThreeAndFourOfA16x4StartAtTheLeft() {
        CharacterEmulator lcd = shown(Modules.L1634, "a", "b", "c", "d");

        assertThat(lcd.text()).map(String::stripTrailing).containsExactly("a", "b", "c", "d");
        assertThat(lcd.controller(0).ddRam(0x10)).isEqualTo('c');
    }

    @Test
    void eachHalfOfA40x4GetsItsGlyphs() {
        List<String> dots = shown(Modules.L4044, "é", "", "é").glass().rows();

        assertThat(dots.subList(16, 24)).isEqualTo(dots.subList(0, 8));
        assertThat(dots.get(0)).contains("#");
    }

    @Test
    void anotherPinMapNeedsItsPreset() {
        I2cPort board = emulator.i2c(Backpack.MJKDZ);
        TextDisplay.open(Modules.L1672, Wiring.pcf8574(board)).show("hello");
        assertThat(emulator.text().get(0)).doesNotContain("hello");

        TextDisplay.open(Modules.L1672, Wiring.backpack(Backpack.named("mjkdz"), board))
                .show("hello");
        assertThat(emulator.text().get(0)).startsWith("hello");
        assertThat(emulator.glass().backlight()).isEqualTo(Backlight.ON);
    }

    @Test
    void theDegreeSignAndNordicLettersAreRightOnEitherRom() {
        assertThat(shown(Modules.L1672, "°äöåÅ").codes().get(0)).startsWith("DF E1 EF 00 01");
        assertThat(shown(Modules.L1672.withRom(Rom.A02), "°äöåÅ").codes().get(0))
                .startsWith("B0 E4 F6 E5 C5");
    }

    @Test
    void beyondEightLettersTheNearestIsShownAndReported() {
        var lcd = TextDisplay.open(emulator);

        lcd.show("ąćęłńóśźż", "ĄĆĘŁŃÓŚŹŻ");

        assertThat(emulator.text()).map(String::trim).containsExactly("⓪①②③④⑤⑥⑦z", "ACELNOSZZ");
        assertThat(lcd.substitutions()).map(Substitution::wanted).hasSize(10).startsWith("ż", "Ą");
    }

    @Test
    void textNeverLandsInCgRam() {
        var lcd = TextDisplay.open(emulator);
        lcd.show("é");
        int[] glyphs = IntStream.range(0, 64).map(emulator.controller(0)::cgRam).toArray();

        lcd.show("é and text");

        assertThat(IntStream.range(0, 64).map(emulator.controller(0)::cgRam).toArray())
                .isEqualTo(glyphs);
        assertThat(emulator.text().get(0)).startsWith("⓪ and text");
    }

    @Test
    void redrawingTheSameScreenSendsNothing() {
        var lcd = TextDisplay.open(emulator);
        lcd.show("Żółć");
        long writes = emulator.writes();

        lcd.show("Żółć");

        assertThat(emulator.writes()).isEqualTo(writes);
    }

    @Test
    void framesFromTwoThreadsNeverMix() throws InterruptedException {
        var lcd = TextDisplay.open(emulator);
        var seen = new ArrayList<String>();
        var threads = new ArrayList<Thread>();
        for (String letter : List.of("a", "b")) {
            threads.add(new Thread(() -> {
                for (int i = 0; i < 500; i++) {
                    lcd.draw(screen -> {
                        seen.add(String.join("", emulator.text()));
                        screen.text(letter.repeat(16), 0, 0);
                        screen.text(letter.repeat(16), 0, 1);
                    });
                    lcd.sleep(1);
                }
            }));
        }
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }

        assertThat(seen).hasSize(1000).isSubsetOf(" ".repeat(32), "a".repeat(32), "b".repeat(32));
        assertThat(emulator.findings()).isEmpty();
    }

    @Test
    void aSlowCloneLosesNothingAfterClear() {
        emulator.setOscillator(190_000);
        TextDisplay.open(emulator).show("first");
        assertThat(emulator.text().get(0)).startsWith("first");

        emulator.setOscillator(90_000);
        TextDisplay.open(Modules.L1672, emulator.wiring().withOscillator(90_000))
                .show("slower");
        assertThat(emulator.text().get(0)).startsWith("slower");
        assertThat(emulator.findings()).isEmpty();
    }

    @Test
    void aFrameIsOneI2cTransactionWithNoSleep() {
        I2cPort twin = emulator.i2c(Backpack.PCF8574);
        var lengths = new ArrayList<Integer>();
        var lcd = TextDisplay.open(Modules.L1672, Wiring.pcf8574(new I2cPort() {
            @Override
            public void write(byte[] bytes, int length) {
                lengths.add(length);
                twin.write(bytes, length);
            }

            @Override
            public int read() {
                return twin.read();
            }

            @Override
            public long nanos() {
                return twin.nanos();
            }

            @Override
            public void waitUntil(long nanos) {
                twin.waitUntil(nanos);
            }
        }));
        lengths.clear();

        lcd.show("ab", "cd");

        // Five writes of four bytes, and three changes of RS; nine clocks a byte, and eleven for the transaction.
        assertThat(lengths).containsExactly(23);
        assertThat(lcd.lastPlan().busNanos()).isEqualTo((23 * 9 + 11) * 10_000);
    }

    @Test
    void pollingHasADeadline() {
        var lcd = TextDisplay.open(Modules.L1672, emulator.wiring().withPolling());
        emulator.inject(Fault.STUCK_BUSY);

        assertThatThrownBy(() -> lcd.show("hello"))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("never cleared")
                .hasMessageContaining("RW is tied to ground");
    }

    @Test
    void anEncodedChipSelectIsData() {
        var module = Modules.ks0108(ChipSelect.of("00", "10", "01"));
        var panel = Emulator.of(module);

        GraphicDisplay.open(panel).draw(canvas -> canvas.line(60, 0, 130, 0));

        assertThat(panel.glass().rows().get(0)).isEqualTo(".".repeat(60) + "#".repeat(71) + ".".repeat(61));
    }

    @Test
    void aHostThatIsTooFastIsToldBothTimes() {
        var panel = Emulator.of(Modules.G1216);

        GraphicDisplay.open(Modules.G1216, panel.wiring().withTiming(BusTiming.KS0066_5V));

        assertThat(panel.findings())
                .filteredOn(finding -> finding.rule() == Rule.ENABLE_HIGH)
                .map(Finding::message)
                .singleElement()
                .asString()
                .contains("230 ns measured, 450 ns required");
    }
}
