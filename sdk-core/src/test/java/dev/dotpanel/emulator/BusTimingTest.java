package dev.dotpanel.emulator;

import static dev.dotpanel.instruction.Wires.E;
import static dev.dotpanel.instruction.Wires.IDLE;
import static dev.dotpanel.instruction.Wires.RS;
import static dev.dotpanel.instruction.Wires.RW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dotpanel.catalog.Modules;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BusTimingTest {
    private static final long START = 50_000_000;

    /** The figures are those of Seiko's two timing tables. */
    @ParameterizedTest
    @CsvSource({
        "L1672, ENABLE_CYCLE, 500", "L1672, ENABLE_HIGH, 230", "L1672, ENABLE_LOW, 230", "L1672, ADDRESS_SETUP, 40",
        "L1672, ADDRESS_HOLD, 10", "L1672, DATA_SETUP, 80", "L1672, DATA_HOLD, 10", "L1672, READ_DELAY, 160",
        "L1672, READ_HOLD, 5", "G1216, ENABLE_CYCLE, 1000", "G1216, ENABLE_HIGH, 450", "G1216, ENABLE_LOW, 450",
        "G1216, ADDRESS_SETUP, 140", "G1216, ADDRESS_HOLD, 10", "G1216, DATA_SETUP, 200", "G1216, DATA_HOLD, 10",
        "G1216, READ_DELAY, 320", "G1216, READ_HOLD, 20"
    })
    void eachFigureIsJudgedToTheNanosecond(String module, Rule rule, long minimum) {
        assertThat(judge(module, rule, minimum, 0)).isEmpty();
        assertThat(judge(module, rule, minimum - 1, 0)).singleElement().satisfies(finding -> {
            assertThat(finding.measuredNanos()).hasValue(minimum - 1);
            assertThat(finding.requiredNanos()).hasValue(minimum);
        });
        assertThat(judge(module, rule, 1, minimum)).as("explained by sampling").isEmpty();
        assertThat(judge(module, rule, 1, minimum - 1)).hasSize(1);
    }

    private static List<Finding> judge(String module, Rule rule, long time, long samplePeriod) {
        Emulator emulator = Emulator.of(Modules.named(module));
        emulator.treatAsCapture(samplePeriod);
        // Pairs of a delay and the levels after it.
        long[] wave = switch (rule) {
            case ENABLE_CYCLE -> new long[] {0, E, time / 2, 0, time - time / 2, E};
            case ENABLE_HIGH -> new long[] {0, E, time, 0};
            case ENABLE_LOW -> new long[] {0, E, 2000, 0, time, E};
            case ADDRESS_SETUP -> new long[] {0, RS, time, RS | E};
            case ADDRESS_HOLD -> new long[] {0, E, 2000, 0, time, RS};
            case DATA_SETUP -> new long[] {0, E, 2000, E | 0x80, time, 0x80};
            case DATA_HOLD -> new long[] {0, E, 2000, 0, time, 0x80};
            case READ_DELAY -> new long[] {0, RW, 2000, RW | E, time, RW};
            default -> new long[] {0, RW, 2000, RW | E, 2000, RW, time, RW | 0x80};
        };
        long now = START;
        for (int i = 0; i < wave.length; i += 2) {
            now += wave[i];
            emulator.drive(now, IDLE | (int) wave[i + 1]);
        }
        return emulator.findings().stream().filter(f -> f.rule() == rule).toList();
    }

    @Test
    void aTimingFaultDoesNotDropTheByteAndRepeatsAreCounted() {
        CharacterEmulator lcd = Emulator.of(Modules.L1672);
        new Probe(lcd).instructions(0x38, 0x0C);
        for (int i = 1; i <= 3; i++) {
            long now = 2 * START + i * 100_000L;
            lcd.drive(now, IDLE | RS | 'a');
            lcd.drive(now + 100, IDLE | RS | E | 'a');
            lcd.drive(now + 200 - i, IDLE | RS | 'a');
        }

        assertThat(lcd.text().get(0)).startsWith("aaa ");
        assertThat(lcd.findings())
                .map(Finding::toString)
                .containsExactly(
                        "e-high-width, 3 times from 100.1 ms: E is high too briefly: 97 ns measured, 230 ns"
                                + " required. Wait between raising E and lowering it; a fast processor needs an explicit delay.");
    }

    @Test
    void wiresThatChangeAsEFallsAreTakenAtTheirOldLevels() {
        CharacterEmulator lcd = Emulator.of(Modules.L1672);
        lcd.drive(START, IDLE | RS | 'a');
        lcd.drive(START + 1000, IDLE | RS | E | 'a');
        lcd.drive(START + 2000, IDLE | 0x01);

        assertThat(lcd.controller(0).ddRam(0)).isEqualTo('a');
        assertThat(lcd.findings()).map(Finding::rule).contains(Rule.ADDRESS_HOLD, Rule.DATA_HOLD);
    }

    @Test
    void pulsesMeantForAnotherDeviceAreNotJudged() {
        GraphicEmulator lcd = Emulator.of(Modules.KS0108_128X64);
        lcd.drive(START, IDLE | E | RS);
        lcd.drive(START + 1, IDLE);

        assertThat(lcd.findings()).map(Finding::rule).isSubsetOf(Rule.DISPLAY_OFF);
    }

    @Test
    void aFloatingWireIsNamedButOpenLowDataWiresAreNot() {
        CharacterEmulator lcd = Emulator.of(Modules.L1672);
        for (int floating : new int[] {0x0F, RW}) {
            long now = lcd.nanos() + START;
            lcd.drive(now, IDLE | 0x30, floating);
            lcd.drive(now + 1000, IDLE | E | 0x30, floating);
            lcd.drive(now + 2000, IDLE | 0x30, floating);
        }

        assertThat(lcd.findings())
                .filteredOn(finding -> finding.rule() == Rule.FLOATING_WIRE)
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).startsWith("A wire is floating (RW)."));
    }

    @Test
    void dataWiresMayFloatAsSoonAsAReadEnds() {
        CharacterEmulator lcd = Emulator.of(Modules.L1672);
        lcd.drive(START, IDLE | RW, 0xFF);
        lcd.drive(START + 1000, IDLE | RW | E);
        lcd.drive(START + 2000, IDLE | RW, 0xFF);

        assertThat(lcd.findings()).map(Finding::rule).containsExactly(Rule.DISPLAY_OFF);
    }

    @Test
    void strictModeThrowsAtTheWriteAtFault() {
        CharacterEmulator lcd = Emulator.of(Modules.L1672);
        lcd.setStrict(true);
        lcd.drive(START, IDLE | E | 0x38);

        assertThatThrownBy(() -> lcd.drive(START + 100, IDLE | 0x38))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageStartingWith("e-high-width");
    }
}
