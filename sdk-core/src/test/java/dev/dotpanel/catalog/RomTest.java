package dev.dotpanel.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RomTest {
    /** The checksums of the ROM images that MAME lists, at 16 bytes a code. */
    @ParameterizedTest
    @CsvSource({"A00, e459877c", "A02, 6d522b42"})
    void theDotsMatchThePublishedChecksum(Rom rom, String checksum) {
        var crc = new CRC32();
        for (int i = 0; i < 4096; i++) {
            crc.update(rom.row(i / 16, i % 16));
        }

        assertThat(Long.toHexString(crc.getValue())).isEqualTo(checksum);
    }

    @ParameterizedTest
    @CsvSource({
        "A00, °, DF",
        "A00, µ, E4",
        "A00, ä, E1",
        "A00, ア, B1",
        "A00, ｱ, B1",
        "A00, ¥, 5C",
        "A00, g, 67",
        "A00, █, FF",
        "A00, \\, -1",
        "A00, ~, -1",
        "A00, é, -1",
        "A02, °, B0",
        "A02, \\, 5C",
        "A02, 🔔, 98",
        "A02, Θ, 99",
        "A02, Φ, D8",
        "A02, ÿ, FF",
        "A02, ア, -1",
        "CYRILLIC, Б, A0",
        "CYRILLIC, Ё, A2",
        "CYRILLIC, Э, AF",
        "CYRILLIC, ё, B5",
        "CYRILLIC, я, C7",
        "CYRILLIC, Д, E0",
        "CYRILLIC, щ, E6",
        "CYRILLIC, Ь, 62",
        "CYRILLIC, ¢, 5C",
        "CYRILLIC, |, -1"
    })
    void unicodeFindsItsCode(Rom rom, String character, String code) {
        assertThat(rom.code(character.codePointAt(0))).isEqualTo(Integer.parseInt(code, 16));
    }

    @ParameterizedTest
    @CsvSource({"A00, 7E, →", "A00, E9, ⁻¹", "A02, 98, 🔔", "A02, AC, Ю"})
    void codesReadAsText(Rom rom, String code, String text) {
        assertThat(rom.text(Integer.parseInt(code, 16))).isEqualTo(text);
    }

    @Test
    void aRomOfYourOwnHasOnlyWhatYouDescribe() {
        RomTable table = RomTable.ASCII.with(0xA0, "Ж\u05E9 🔔").withDots(0xA3, 4, 14);

        assertThat("AЖ\u05E9🔔ア\\ ".codePoints().map(table::code))
                .containsExactly(0x41, 0xA0, 0xA1, 0xA3, -1, -1, 0x20);
        assertThat(table.text(0xA3) + table.text(0xB1) + table.text(0x5C)).isEqualTo("🔔  ");
        assertThat(table.row(0xA0, 3)).as("borrowed from a built-in ROM").isEqualTo(0b01110);
        assertThat(table.row(0xA1, 3)).as("a frame").isEqualTo(0b10001);
        assertThat(table.row(0xA3, 1)).as("given").isEqualTo(14);
        assertThat(table.row(0xB1, 0) + table.row(0x5C, 0)).isZero();
    }

    @Test
    void aDescribedCodeLosesItsOldMeanings() {
        RomTable table = Rom.A00.table().with(0xDF, "é");

        assertThat("é°ﾟア".chars().map(table::code)).containsExactly(0xDF, -1, -1, 0xB1);
        assertThat(Rom.A00.code('°')).isEqualTo(0xDF);
    }

    @Test
    void aModulesNameCarriesItsRom() {
        String name = "L1672:A02:codes=a0/5d0/5d1:codes=ff/1f514:dots=a0/11/9/0/0/0/0/0/0/0/0";
        RomTable table =
                Rom.A02.table().with(0xA0, "\u05D0\u05D1").with(0xFF, "🔔").withDots(0xA0, 17, 9);

        assertThat(Modules.L1672.withRomTable(table).name()).isEqualTo(name);
        assertThat(Modules.named(name)).isEqualTo(Modules.L1672.withRomTable(table));
        assertThat(Modules.named("l1672:cyrillic")).isEqualTo(Modules.L1672.withRom(Rom.CYRILLIC));
        assertThat(Modules.L1672.withRomTable(table).rom()).isEqualTo(Rom.A02);
    }

    @ParameterizedTest
    @CsvSource({
        "codes=8/41, not 0x8",
        "codes=ff/41/42, not 0x100",
        "codes=20/41, always the space",
        "codes=a0/a, control",
        "codes=a0/110000, beyond Unicode",
        "dots=a0/20, not 32",
        "dots=a0/0/0/0/0/0/0/0/0/0/0/0, not 11"
    })
    void anImpossibleRomIsRefused(String option, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Modules.named("L1672:" + option))
                .withMessageContaining(message);
    }
}
