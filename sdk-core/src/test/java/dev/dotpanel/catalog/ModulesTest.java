package dev.dotpanel.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModulesTest {
    /** The address tables of Seiko's character manual, which gives each address as its instruction. */
    @ParameterizedTest
    @CsvSource({
        "L1671, 80-87 C0-C7",
        "L1672, 80-8F | C0-CF",
        "L1682, 80-8F | C0-CF",
        "L1692, 80-8F | C0-CF",
        "L1634, 80-8F | C0-CF | 90-9F | D0-DF",
        "L2032, 80-93 | C0-D3",
        "L2034, 80-93 | C0-D3 | 94-A7 | D4-E7",
        "L2462, 80-97 | C0-D7",
        "L4052, 80-A7 | C0-E7",
        "L4044, 80-A7 | C0-E7 | 80-A7 | C0-E7",
        "HD44780-16x1, 80-8F",
        "HD44780-8x2, 80-87 | C0-C7",
        "HD44780-16x4:rows=00/40/14/54, 80-8F | C0-CF | 94-A3 | D4-E3"
    })
    void addressTables(String name, String table) {
        var module = (CharacterModule) Modules.named(name);
        String[] rows = table.split(" \\| ", -1);
        assertThat(module.rows()).isEqualTo(rows.length);
        for (int row = 0; row < rows.length; row++) {
            int column = 0;
            for (String range : rows[row].split(" ", -1)) {
                int last = Integer.parseInt(range.substring(3), 16);
                for (int code = Integer.parseInt(range.substring(0, 2), 16); code <= last; code++) {
                    assertThat(0x80 + module.address(column, row)).isEqualTo(code);
                    assertThat(module.controller(column++, row)).isEqualTo(name.equals("L4044") ? row / 2 : 0);
                }
            }
            assertThat(module.columns()).isEqualTo(column);
        }
    }

    @ParameterizedTest
    @CsvSource({"G1216, 55.01, 27.49", "SG12864I3C1GY6N, 40.92, 24.92"})
    void dotSizeAndPitchAddUpToTheDatasheetsActiveArea(String name, double width, double height) {
        Look look = Modules.named(name).look();

        assertThat(127 * look.pitchX() + look.dotWidth()).isCloseTo(width, within(0.001));
        assertThat(63 * look.pitchY() + look.dotHeight()).isCloseTo(height, within(0.001));
    }

    @Test
    void everyNameReadsBackInAnyCase() {
        for (LcdModule module : Modules.all()) {
            assertThat(Modules.named(module.name().toLowerCase(Locale.ROOT))).isEqualTo(module);
            assertThat(Modules.named(module.name().toUpperCase(Locale.ROOT))).isEqualTo(module);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"L2034:A02", "HD44780-12x1:5x10", "KS0108-192x64:cs=00/10/01", "G1213:cs=x1:strips=1+32/1m"})
    void optionsAreKeptInTheName(String name) {
        assertThat(Modules.named(name.toLowerCase(Locale.ROOT)).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "L9999, 'The choices are L1671, L1672'",
        "HD44780-16x3, '1, 2 or 4 rows'",
        "HD44780-ax2, a number that cannot be read",
        "L1672:5x10, one line",
        "L1672:cs=0, Unknown option",
        "L2034:rows=00/40/10/54, clear of the other rows",
        "G1216:cs=0, has 2 controllers",
        "G1216:cs=xx/x0, No levels select",
        "G1216:strips=1/1, in some order"
    })
    void aBadNameIsExplained(String name, String explanation) {
        assertThatThrownBy(() -> Modules.named(name))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(explanation);
    }

    @Test
    void anEncodedSchemeCannotSelectTwoAtOnce() {
        ChipSelect select = ChipSelect.of("00", "01", "10");

        assertThat(List.of(1, 2, 4, 3, 0)).map(select::levels).containsExactly(0, 2, 1, -1, 3);
    }
}
