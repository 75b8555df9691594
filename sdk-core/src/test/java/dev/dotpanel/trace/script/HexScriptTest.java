package dev.dotpanel.trace.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.GraphicEmulator;
import dev.dotpanel.emulator.Transfer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts are kept by their authors, so every spelling here must go on working. */
class HexScriptTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "version 1\ncmd 38 0C\ndata 48 69",
                "38 0c \"Hi\"",
                "COMMAND: 0x38, 0X0C  # on\r\n\r\nDATA: $48; 69h // done",
                "0x38, 0x0C, 0x01, 0x06\ndata 0x48 0x69",
                "cmd(0x38); command(0x0C); wait(5 ms); data('H'); data(0x69) (remark) cmd 80(home)",
                "38 0C C0\n\" \"\n80\n\"H\" 69",
                "38 0C data \"H\"\n69",
                "38 0C \"H\" RS=1\n69",
                "C 38\nC 0C\nD 48\nD 'i'",
                "cmd 0b0011_1000 %00001100 data 01001000 0110 1001",
                "▶ Set RS = R/W = 0 (low), then send hex codes 38, 38, 06, 0C, 01, 80. (80 is home)\n"
                        + "- Set RS = 1 and R/W = 0, then send hex codes 48, 69.",
                "0\t0\t38\n0 0 0 0 0 0 1 1 0 0\n| 1 | 0 | 0100 1000 |\n1 0 69",
                "0 0 0 0 1 0\n0 0 0010\n0 0 1 0 * *\n0 0 0C\ntext “Hi”",
                "wait 15ms nibble 3 wait 4.1 ms nibble 3 3 2\ncmd 28 0C \"Hi\"",
                "4-bit\ncmd 33 32 28 0C\nRS=1 48 69",
                "cmd 33 32 28 0C data 48 69",
                "38 0C \"H\" status \"i\" 20*3 \" \"*2",
                "autowait off wait 40 ms cmd 38 wait 50us 0C delay 50 µs \"H\" autowait on \"i\""
            })
    void readsWhatPeopleType(String source) {
        CharacterEmulator emulator = run(Modules.L1672, source);
        assertThat(emulator.text().get(0)).isEqualTo("Hi              ");
        assertThat(emulator.findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"data 0x%02X 0x%1$02X", "data %02X %1$02X", "data 0%02Xh $%1$02X", "1 0 0x%02X\n1 0 %1$02X"})
    void everyByteMeansItselfInEachSpelling(String spelling) {
        for (int value = 0; value < 256; value++) {
            assertThat(run(Modules.L1672, "38 0C\n" + spelling.formatted(value))
                            .codes()
                            .get(0))
                    .startsWith("%02X %1$02X 20".formatted(value));
        }
    }

    @Test
    void setsTextInTheModulesRom() {
        assertThat(run(Modules.L1672, "38 0C \"2°C #\\\"(\" E1").codes().get(0))
                .startsWith("32 DF 43 20 23 22 28 E1 20");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "E1 \"A\"\nE2 data 42",
                "E1\ndata 41\nE2: 42",
                "select 1 \"A\" select E2 \"B\"",
                "top \"A\" bottom \"B\"",
                "RS = E1 = 1, R/W = E2 = 0, 41\nE2=1 42"
            })
    void choosesBetweenTwoControllers(String source) {
        assertThat(run(Modules.L4044, "38 0C\n" + source).text())
                .map(String::strip)
                .containsExactly("A", "", "B", "");
    }

    @ParameterizedTest
    @CsvSource({
        "G1216, left, right",
        "G1216, CS1, CS2:",
        "G1216, CS1=0 CS2=1, CS1=1 CS2=0",
        "SG12864I3C1GY6N, CS2, CS1",
        "KS0108-192x64, chip 1, middle",
        "KS0108-192x64:cs=00/10/01, select 1, select 2"
    })
    void choosesAmongGraphicControllers(String module, String first, String second) {
        var emulator = (GraphicEmulator) Emulator.of(Modules.named(module));
        HexScript.run(first + " cmd B9 40 data E1\n" + second + " cmd B9 40 data 5A", emulator, (line, nanos) -> {});
        assertThat(emulator.controller(0).ram(1, 0)).isEqualTo(0xE1);
        assertThat(emulator.controller(1).ram(1, 0)).isEqualTo(0x5A);
    }

    @ParameterizedTest
    @ValueSource(strings = {"38", "28 28"})
    void readsBack(String functionSet) {
        CharacterEmulator emulator = Emulator.of(Modules.L1672);
        var transfers = new ArrayList<Transfer>();
        emulator.onTransfer(transfers::add);
        HexScript.run(functionSet + " 0C \"ok\" cmd 80 read*2 status", emulator, (line, nanos) -> {});
        assertThat(transfers).map(Transfer::value).endsWith(0x6F, 0x6B, 0x02);
        assertThat(emulator.findings()).isEmpty();
    }

    @Test
    void reportsEachLineThatRan() {
        var lines = new ArrayList<String>();
        HexScript.run(
                "wait 1 ms\n\n# nothing\nwait 2us",
                Emulator.of(Modules.L1672),
                (line, nanos) -> lines.add(line + "@" + nanos));
        assertThat(lines).isEqualTo(List.of("1@1000000", "4@1002000"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    L1672 | cmd 38 3G        | '3g' is not a hex byte
                    L1672 | data 100         | '100' is not a hex byte
                    L1672 | "open            | closing "
                    L1672 | 38 (on           | closing )
                    L1672 | "a~"             | ROM A00 has no '~'
                    L1672 | "a\\n"           | outside the quotes
                    L1672 | nibble 28        | more than a nibble
                    L1672 | wait 5           | wait 4.1 ms
                    L1672 | 00*many          | decimal count
                    L1672 | 1 0 48 69        | table row
                    L1672 | 1 0 0x01 0x10    | table row
                    L1672 | 0100 0x01        | '0100' is not a hex byte
                    L1672 | RW=1 38          | RW is 1
                    L1672 | E=1              | E is pulsed
                    L1672 | select 2         | has 1
                    L1672 | version 2        | version 1
                    L4044 | E1 38            | 0xE1
                    L4044 | E1=E2=0 38       | no controller
                    G1216 | "text"           | graphic
                    G1216 | nibble 3         | graphic
                    G1213 | 00*999999 00*9   | at most
                    """)
    void namesTheLineAndTheCause(String name, String line, String words) {
        LcdModule module = Modules.named(name);
        assertThatExceptionOfType(ScriptException.class)
                .isThrownBy(() -> HexScript.run("# first\n" + line, Emulator.of(module), (number, nanos) -> {}))
                .withMessageStartingWith("line 2: ")
                .withMessageContaining(words);
    }

    private static CharacterEmulator run(CharacterModule module, String source) {
        CharacterEmulator emulator = Emulator.of(module);
        HexScript.run(source, emulator, (line, nanos) -> {});
        return emulator;
    }
}
