package dev.dotpanel.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.zip.CRC32;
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
        "A02, ア, -1"
    })
    void unicodeFindsItsCode(Rom rom, String character, String code) {
        assertThat(rom.code(character.codePointAt(0))).isEqualTo(Integer.parseInt(code, 16));
    }

    @ParameterizedTest
    @CsvSource({"A00, 7E, →", "A00, E9, ⁻¹", "A02, 98, 🔔", "A02, AC, Ю"})
    void codesReadAsText(Rom rom, String code, String text) {
        assertThat(rom.text(Integer.parseInt(code, 16))).isEqualTo(text);
    }
}
