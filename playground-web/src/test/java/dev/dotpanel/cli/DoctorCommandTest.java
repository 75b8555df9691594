package dev.dotpanel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoctorCommandTest {
    @Test
    void walksFromTheBusToTheSymptoms() {
        var outcome = Outcome.of("doctor", "--module", "L1672", "--connect", "emulated:pcf8574:1:0x3F,reads");
        assertThat(outcome.out())
                .containsSubsequence(
                        "The I2C bus is emulated.",
                        "these answer: 0x3F",
                        "  |1 ROM¥ ghijklmn1|\n  |2abcdefghijklmn2|\n",
                        "reads back",
                        "shows the card",
                        "Symptoms",
                        "A chip gets hot");
        assertThat(outcome.status()).isZero();
    }

    @Test
    void namesAMissingBusAndTheCure() {
        var outcome = Outcome.of("doctor", "--module", "L2034", "--connect", "pcf8574:9999:0x27");
        assertThat(outcome.err()).contains("/dev/i2c-9999", "raspi-config").hasLineCount(1);
        assertThat(outcome.status()).isEqualTo(1);
    }

    /** The field report of a blank degree sign and wrong Nordic letters. */
    @Test
    void showsWhichRomIsFitted() {
        assertThat(emulated("L2034", "L2034").out()).contains("'¥' after ROM, so its ROM is A00");
        assertThat(emulated("L2034", "L2034:A02").out()).contains("'\\' after ROM, so its ROM is A02", "L2034:A02");
    }

    @Test
    void showsWrongRowAddressesAndASplitLine() {
        var offset = emulated("HD44780-16x4:rows=00/40/14/54", "L1634");
        assertThat(offset.out()).contains("instead:", "  |    3abcdefghijk|\n");
        assertThat(offset.status()).isEqualTo(1);
        assertThat(emulated("HD44780-16x1", "L1671").out()).contains("  |1 ROM¥ g        |\n", "use --module L1671");
    }

    /** The field reports of a graphic panel partly blank, doubled or swapped. */
    @ParameterizedTest
    @CsvSource({
        "KS0108-128x64, SG12864I3C1GY6N, x1/1x",
        "KS0108-128x64, G1216, 0x/x0",
        "G1216, KS0108-128x64:cs=0/1, 0/1",
        "KS0108-192x64, KS0108-192x64:cs=00/10/01, 00/10/01"
    })
    void findsTheChipSelects(String believed, String fitted, String scheme) {
        assertThat(emulated(believed, fitted).status()).isEqualTo(1);
        var outcome = Outcome.of("doctor", "-m", believed, "--connect", "emulated", "--fitted", fitted, "--presets");
        assertThat(outcome.out()).contains("This fits: --module " + believed + ":cs=" + scheme + " ");
        assertThat(outcome.status()).isZero();
    }

    @Test
    void worksOutTheBacklightsResistor() {
        assertThat(emulated("G1216", "G1216").out()).contains("up to 70 °C", "Fit 30 Ω");
        assertThat(Outcome.of("doctor", "-m", "G1216", "--connect", "emulated", "--hottest", "25")
                        .out())
                .contains("at least 13.3 Ω", "Fit 15 Ω");
        Outcome.of("doctor", "-m", "G1216", "--connect", "emulated", "--supply", "3.3")
                .isRefusal("3.3 V");
    }

    private static Outcome emulated(String believed, String fitted) {
        return Outcome.of("doctor", "--module", believed, "--connect", "emulated", "--fitted", fitted);
    }
}
