package dev.dotpanel.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.catalog.Rom;
import dev.dotpanel.instruction.Wires;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeginnersFaultsTest {
    private static final int[] BELL = {0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00};

    private final CharacterEmulator lcd = Emulator.of(Modules.L2032);
    private final Probe host = new Probe(lcd);

    @ParameterizedTest
    @ValueSource(strings = {"Alarm set", "A", "42"})
    void textAfterAGlyphGoesIntoCgRam(String text) {
        host.instructions(0x38, 0x0C, 0x40).data(BELL).text(text);
        assertThat(host.rules()).containsExactly(Rule.TEXT_IN_CG_RAM);
        assertThat(lcd.findings().get(0).count()).isEqualTo(text.length());
        assertThat(lcd.findings().get(0).message()).contains("'" + text.charAt(0) + "'", "Set a DD RAM address");
    }

    @Test
    void textStraightAfterACgAddressDoesToo() {
        assertThat(host.instructions(0x38, 0x0C, 0x48).text("Hello").rules()).containsExactly(Rule.TEXT_IN_CG_RAM);
    }

    @Test
    void glyphsMayHaveTheirUnusedBitsSet() {
        host.instructions(0x38, 0x0C, 0x40).data(BELL).data(0xFF, 0xE0, 0xFF, 0x7E, 0x7E, 0x3F, 0x20, 0xFF);
        assertThat(host.instructions(0x80).text("Alarm").rules()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Café 21, C3 A9 is 'é'",
        "21°, C2 B0 is '°'",
        "Привет, D0 9F is 'П'",
        "5 €, E2 82 AC is '€'",
        "über, C3 BC"
    })
    void utf8IsNamed(String text, String detail) {
        host.instructions(0x38, 0x0C).text(new String(text.getBytes(UTF_8), ISO_8859_1));
        assertThat(host.rules()).containsExactly(Rule.UTF8_TEXT);
        assertThat(lcd.findings().get(0).message()).contains(detail);
    }

    @Test
    void katakanaAndCyrillicInTheRomsOwnCodesAreNotUtf8() {
        // "Test" and "tesu" in katakana, and a degree sign.
        host.instructions(0x38, 0x0C).data(0xC3, 0xBD, 0xC4, ' ', 'A', 0xC3, 0xBD, ' ', 0xDF, 'C');
        assertThat(host.rules()).isEmpty();
        var russian = new Probe(Emulator.of(Modules.L2032.withRom(Rom.CYRILLIC)));
        assertThat(russian.instructions(0x38, 0x0C).data('B', 0xC3, 0xBF, 'e').rules())
                .isEmpty();
    }

    @Test
    void fourDataWiresInReverseOrder() {
        for (int nibble : new int[] {3, 3, 3, 2, 2, 8, 0, 0xC, 0, 1}) {
            host.pulse(Wires.reversed(nibble) | 0x0F);
        }
        assertThat(host.rules()).contains(Rule.REVERSED_DATA).doesNotContain(Rule.FUNCTION_SET_LATE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"38 0C 06 01", "30 30 30 38 08 01 06 0C", "38 38 0E 01"})
    void eightDataWiresInReverseOrder(String codes) {
        assertThat(host.instructions(
                                Arrays.stream(hex(codes)).map(Wires::reversed).toArray())
                        .rules())
                .contains(Rule.REVERSED_DATA);
        assertThat(new Probe(Emulator.of(Modules.L2032))
                        .instructions(hex(codes))
                        .rules())
                .isEmpty();
    }

    @Test
    void aGraphicModulesDataWiresInReverseOrder() {
        var reversed = new Probe(Emulator.of(Modules.G1216));
        Arrays.stream(hex("3F C0 B8 40")).map(Wires::reversed).forEach(reversed::pulse);
        assertThat(reversed.rules()).contains(Rule.REVERSED_DATA);
        assertThat(new Probe(Emulator.of(Modules.G1216))
                        .instructions(hex("3F 01 02 03 04"))
                        .rules())
                .containsExactly(Rule.UNDEFINED_INSTRUCTION);
    }

    /** A lone nibble ends in F, as the pull-ups leave it. */
    @ParameterizedTest
    @CsvSource({
        "0C 01 38, true",
        "3F 3F 3F 2F 0F CF 2F 8F, true",
        "38 0C 01 30 38, false",
        "0C 01 38 38 38 0C, false",
        "0F 3F 0F 3F 0F 3F 0F 2F 2F 8F 0F CF, false"
    })
    void functionSetMustComeFirstUnlessTheChipIsInitialisedAgain(String pulses, boolean late) {
        assertThat(host.instructions(hex(pulses)).rules())
                .isEqualTo(late ? List.of(Rule.FUNCTION_SET_LATE) : List.of());
    }

    @Test
    void graphicRamMustBeWrittenAgainAfterAReset() {
        GraphicEmulator glass = Emulator.of(Modules.G1213);
        var probe = new Probe(glass).instructions(0x3F, 0xB8, 0x40).data(1, 2, 3);
        glass.drive(glass.nanos() + 10_000, 0);
        glass.drive(glass.nanos() + 10_000, Wires.IDLE);
        assertThat(probe.rules()).containsExactly(Rule.DISPLAY_OFF);
        assertThat(probe.instructions(0x3F, 0x40).data(1).rules()).containsExactly(Rule.RAM_AFTER_RESET);
        assertThat(glass.findings().get(0).message()).contains("2 of 512 bytes");
        assertThat(probe.data(2, 3).rules()).isEmpty();
    }

    private static int[] hex(String codes) {
        return Arrays.stream(codes.split(" ", -1))
                .mapToInt(code -> Integer.parseInt(code, 16))
                .toArray();
    }
}
