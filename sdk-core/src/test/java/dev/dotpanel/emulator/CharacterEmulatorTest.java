package dev.dotpanel.emulator;

import static dev.dotpanel.instruction.Wires.E2;
import static dev.dotpanel.instruction.Wires.RS;
import static dev.dotpanel.instruction.Wires.RW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.catalog.Rom;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CharacterEmulatorTest {
    private final CharacterEmulator lcd = Emulator.of(Modules.hd44780(8, 2));
    private final Probe host = new Probe(lcd);

    private Probe open() {
        return host.instructions(0x38, 0x0C);
    }

    private static String firstCell(CharacterEmulator emulator) {
        return emulator.glass().rows().stream()
                .limit(emulator.module().cellHeight())
                .map(row -> row.substring(0, 5) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void atPowerOnTheFirstLineIsDarkBoxesThatAreNotDriven() {
        CharacterEmulator four = Emulator.of(Modules.L2034);

        assertThat(List.of(0, 8, 16, 24))
                .map(y -> four.glass().level(0, y) > 128)
                .containsExactly(true, false, true, false);
        assertThat(four.glass().toString()).doesNotContain("#");
        assertThat(four.text()).containsOnly(" ".repeat(20));
        assertThat(four.controller(0).dataBits()).isEqualTo(8);
        assertThat(four.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "38, 06, A7, 40",
        "38, 06, E7, 00",
        "38, 04, C0, 27",
        "38, 04, 80, 67",
        "30, 06, A7, 28",
        "30, 06, CF, 00",
        "30, 04, 80, 4F",
        "38, 06, 7F, 00",
        "38, 04, 40, 3F"
    })
    void theAddressCounterWraps(String function, String entry, String address, String after) {
        host.instructions(hex(function), hex(entry), hex(address)).data(' ');

        assertThat(host.status()).isEqualTo(hex(after));
    }

    private static int hex(String digits) {
        return Integer.parseInt(digits, 16);
    }

    @ParameterizedTest
    @CsvSource({"38, A8, 40", "38, BF, 57", "38, E8, 00", "38, FF, 17", "30, D0, 00", "30, FF, 2F"})
    void anInvalidAddressIsRemapped(String function, String address, String meant) {
        assertThat(host.instructions(hex(function), hex(address)).status()).isEqualTo(hex(meant));
        assertThat(host.rules()).contains(Rule.INVALID_ADDRESS);
    }

    @Test
    void aShiftRotatesEachLineOnItselfAndLeavesTheCounter() {
        open().text("ab").instructions(0xC0).text("cd").instructions(0xE7).text("z");

        assertThat(host.instructions(0x1C).status()).isZero();
        assertThat(lcd.text()).containsExactly(" ab     ", "zcd     ");
        host.instructions(0x18, 0x18);
        assertThat(lcd.text()).containsExactly("b       ", "d       ");
    }

    @Test
    void entryShiftFollowsDdRamWritesOnly() {
        open().instructions(0x07, 0x84)
                .text("ab")
                .instructions(0x40)
                .data(1)
                .instructions(0x80)
                .read();
        assertThat(lcd.text().get(0)).isEqualTo("  ab    ");

        host.instructions(0x05, 0x83).text("c");
        assertThat(lcd.text().get(0)).isEqualTo("  cab   ");
    }

    @Test
    void clearRestoresIncrementButHomeDoesNot() {
        open().text("ab").instructions(0x05, 0x02);
        assertThat(lcd.controller(0).increments()).isFalse();
        assertThat(lcd.text().get(0)).startsWith("ab");

        host.instructions(0x40, 0x01);
        assertThat(lcd.text().get(0)).isBlank();
        assertThat(lcd.controller(0).increments()).isTrue();
        assertThat(lcd.controller(0).entryShift()).isTrue();
        assertThat(lcd.controller(0).inCgRam()).isFalse();
    }

    @Test
    void anAddressOrACursorMovePreloadsARead() {
        open().text("abc").instructions(0x80);

        assertThat(new int[] {host.read(), host.read()}).containsExactly('a', 'b');
        assertThat(host.instructions(0x10).read()).isEqualTo('b');
        assertThat(host.rules()).isEmpty();
    }

    @Test
    void theFirstReadAfterAWriteIsStale() {
        open().text("abc").instructions(0x80).text("x");

        assertThat(new int[] {host.read(), host.read()}).containsExactly('x', 'c');
        assertThat(host.rules()).containsExactly(Rule.STALE_READ);
    }

    @Test
    void fourBitTransfersComeHighHalfFirst() {
        host.instructions(0x2F, 0x20, 0x80, 0x00, 0xC0, 0xC0, 0x50).data(0x40, 0x10);

        assertThat(lcd.text().get(1)).isEqualTo("     A  ");
        assertThat(new int[] {host.status(), host.status()}).containsExactly(0x40, 0x60);
        assertThat(host.rules()).isEmpty();
    }

    @Test
    void aStatusReadWithOnePulseTearsTheNextByte() {
        host.instructions(0x2F, 0x20, 0x80, 0x00, 0xC0).pulse(RW);
        host.pulse(RS | 0x40);

        assertThat(host.rules()).contains(Rule.TORN_BYTE);
    }

    @ParameterizedTest
    @CsvSource({"L1672, 12, 37000", "L1672, 1, 1520000", "L1672, 2, 1520000", "L4052, 12, 39960", "L4052, 1, 1641600"})
    void theBusyFlagLastsTheExecutionTime(String module, int instruction, long nanos) {
        for (long after : new long[] {nanos - 1, nanos}) {
            var probe = new Probe(Emulator.of(Modules.named(module)));
            probe.pause = after;

            assertThat(probe.instructions(instruction).status()).isEqualTo(after < nanos ? 0x80 : 0);
        }
    }

    @Test
    void aWriteWhileBusyIsDroppedUnlessAccepted() {
        open().pause = 20_000;
        host.text("abc");
        assertThat(lcd.text().get(0)).isEqualTo("ac      ");
        assertThat(lcd.findings().get(0).message()).contains("20 µs measured, 37 µs required");

        lcd.setAcceptWhileBusy(true);
        host.text("de");
        assertThat(lcd.text().get(0)).isEqualTo("acde    ");
        assertThat(lcd.findings().get(0).count()).isEqualTo(3);
    }

    @Test
    void anEarlyWriteIsLostAtPowerOnButNotInARecording() {
        host.at(1_000_000).instructions(0x38);
        assertThat(lcd.controller(0).lines()).isEqualTo(1);

        lcd.treatAsCapture(0);
        host.instructions(0x38);
        assertThat(lcd.controller(0).lines()).isEqualTo(2);
        assertThat(host.rules()).contains(Rule.POWER_ON_WAIT);
    }

    @Test
    void codesEightToFifteenAliasTheGlyphsAndTheCursorIsOredIn() {
        open().instructions(0x48)
                .data(0xF1, 0x0A, 0x04, 0, 0, 0, 0, 0x04)
                .instructions(0x80)
                .data(0x09);
        assertThat(firstCell(lcd)).isEqualTo("#...#\n.#.#.\n..#..\n.....\n.....\n.....\n.....\n..#..\n");

        host.instructions(0x80, 0x0E);
        assertThat(firstCell(lcd)).endsWith(".....\n#####\n");
        assertThat(host.instructions(0x48).read()).isEqualTo(0xF1);
        assertThat(host.rules()).isEmpty();
    }

    @Test
    void theCursorBlinksEvery379Milliseconds() {
        open().instructions(0x0D);

        lcd.advanceTo(379_000_000);
        assertThat(firstCell(lcd)).isEqualTo("#####\n".repeat(8));
        lcd.advanceTo(380_000_000);
        assertThat(firstCell(lcd)).isEqualTo(".....\n".repeat(8));
        lcd.advanceTo(759_000_000);
        assertThat(firstCell(lcd)).isEqualTo("#####\n".repeat(8));
    }

    @Test
    void theTallFontHasDescendersAndFourGlyphs() {
        CharacterEmulator tall = Emulator.of(Modules.hd44780(8, 1).withTallCells());
        var probe = new Probe(tall).instructions(0x34, 0x0E).data(0xF0).instructions(0x80);
        assertThat(firstCell(tall)).isEqualTo("""
                .....
                .....
                #.##.
                ##..#
                #...#
                #...#
                ####.
                #....
                #....
                #....
                #####
                """);

        probe.instructions(0x50)
                .data(1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2)
                .instructions(0x80)
                .data(3);
        assertThat(firstCell(tall)).isEqualTo("....#\n" + ".....\n".repeat(9) + "...#.\n");
    }

    @Test
    void theRomDecidesWhatACodeShows() {
        CharacterEmulator european = Emulator.of(Modules.L1672.withRom(Rom.A02));
        new Probe(european).instructions(0x38, 0x0C).data(0x5C, 0xDF);
        open().data(0x5C, 0xDF);

        assertThat(european.text().get(0)).startsWith("\\ß");
        assertThat(lcd.text().get(0)).startsWith("¥ﾟ");
    }

    @Test
    void eachEnableHasItsOwnController() {
        CharacterEmulator large = Emulator.of(Modules.L4044);
        var probe = new Probe(large);
        probe.enables |= E2;
        probe.instructions(0x38, 0x0C).text("a").enables = E2;
        probe.text("b");

        assertThat(large.text()).map(String::trim).containsExactly("a", "", "ab", "");
    }

    @Test
    void seikoWantsASecondHomeOnAShiftedDisplay() {
        open().instructions(0x18, 0x01, 0x02);
        assertThat(host.rules()).isEmpty();

        host.instructions(0x18, 0x02).text("a");
        assertThat(host.rules()).containsExactly(Rule.HOME_WHILE_SHIFTED);
    }

    @Test
    void theSecondHomeMustNotComeAfterAMultipleOf400Clocks() {
        open().pause = 2_962_963;

        assertThat(host.instructions(0x18, 0x02, 0x02).rules()).containsExactly(Rule.HOME_WHILE_SHIFTED);
    }

    @Test
    void homeIsRestrictedAtFourAddresses() {
        for (int address = 0; address < 0x68; address = address == 0x27 ? 0x40 : address + 1) {
            var probe = new Probe(Emulator.of(Modules.L1672)).instructions(0x38, 0x0C, 0x80 | address, 0x02);
            boolean restricted = address == 0x23 || address == 0x27 || address == 0x63 || address == 0x67;

            assertThat(probe.rules().contains(Rule.HOME_DESTROYS_DATA)).isEqualTo(restricted);
        }
    }

    @Test
    void hiddenTextIsAFindingUntilItIsShiftedIntoView() {
        assertThat(open().text("123456789 ").rules()).containsExactly(Rule.HIDDEN_TEXT);
        assertThat(lcd.findings().get(0).message()).contains("address 08");
        assertThat(host.instructions(0x18, 0x1C).rules()).isEmpty();
        assertThat(host.text("x").instructions(0x01).rules()).containsExactly(Rule.HIDDEN_TEXT);
    }

    @Test
    void aLineFeedShowsAGlyphThatWasNeverDefined() {
        assertThat(open().text("a\n").rules()).containsExactly(Rule.UNDEFINED_GLYPH);
        assertThat(host.instructions(0x50).data(0, 0, 0, 0, 0, 0, 0, 0).rules()).isEmpty();
    }

    @Test
    void aDisplayLeftOffComesAfterWhatMayHaveCausedIt() {
        assertThat(host.instructions(0x38, 0x00).rules()).containsExactly(Rule.UNDEFINED_INSTRUCTION, Rule.DISPLAY_OFF);
    }

    @Test
    void theStateThatIsLeftIsJudged() {
        assertThat(host.instructions(0x30).rules()).containsExactly(Rule.DISPLAY_OFF);
        assertThat(host.instructions(0x0C, 0xC0).text(" ").rules()).containsExactly(Rule.ONE_LINE_MODE);
        assertThat(host.instructions(0x38, 0x00).rules()).containsExactly(Rule.UNDEFINED_INSTRUCTION);
    }
}
