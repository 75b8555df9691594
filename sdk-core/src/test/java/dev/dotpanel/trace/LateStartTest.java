package dev.dotpanel.trace;

import static dev.dotpanel.trace.Recordings.trace;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.LateStart;
import dev.dotpanel.emulator.Rule;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LateStartTest {
    private static final int CUTS = Integer.getInteger("dotpanel.cuts", 4);

    private final CharacterEmulator lcd = Emulator.of(Modules.hd44780(8, 2));

    @ParameterizedTest
    @CsvSource({
        "L1672, parallel4",
        "L2034, parallel8",
        "L4044, parallel4",
        "L1672, polling4",
        "HD44780-16x1, parallel4",
        "L1672, pcf8574",
        "L1672, mjkdz",
        "L1672, adafruit-292",
        "L1672, aip31068",
        "L1672, 74hc595",
        "G1216, parallel8",
        "KS0108-192x64, polling8"
    })
    void aRecordingCutAnywhereShowsWhatItWritesAndNoFinding(String name, String wiring) throws IOException {
        LcdModule module = Modules.named(name);
        var cuts = new Cuts(module, Programs.recording(module, wiring));
        var random = new Random(1);
        for (int i = 0; i < CUTS; i++) {
            Cuts.Result result = cuts.cut(random);
            assertThat(result.verdict()).as(result.why()).isNotEqualTo(Cuts.Verdict.WRONG);
        }
    }

    /** Half of a byte in the register must not reach the module's pins. */
    @Test
    void aShiftRegisterCutAtAnyClockRaisesNoFinding() throws IOException {
        var waves = new Waves(Programs.recording(lcd.module(), "74hc595"));
        int first = waves.tape.size() * 3 / 4;
        for (int change = first; change < first + 120; change++) {
            Emulator late = Emulator.of(lcd.module());
            trace(waves.from(change)).replay(late);
            assertThat(late.findings()).as("cut at change " + change).isEmpty();
        }
    }

    @Test
    void saysWhatWasAssumedAndLeavesTheRestUnknown() throws IOException {
        List<String> remarks =
                trace(running("RS=1\nnibble 8\n\"ey\" cmd C2 \"Hi\" 00")).replay(lcd);
        assertThat(lcd.text()).containsExactly("        ", "  Hi⓪   ");
        assertThat(lcd.lateStart()).contains(new LateStart(4, 2, 1));
        assertThat(lcd.findings()).isEmpty();
        assertThat(List.of(lcd.isKnown(1, 1), lcd.isKnown(2, 1), lcd.isKnown(4, 1)))
                .containsExactly(false, true, true);
        assertThat(List.of(5, 10, 20)).map(x -> lcd.glass().isKnown(x, 8)).containsExactly(false, true, false);
        assertThat(remarks).hasSize(2);
        assertThat(remarks.get(0)).contains("4-bit bus that begins in the middle of a byte, two lines, the display on");
        assertThat(remarks.get(1)).contains("2 bytes are written before the first address", "\"ey\"");
    }

    @Test
    void clearMakesEveryCellKnown() throws IOException {
        trace(running("01 \"Hi\"")).replay(lcd);
        assertThat(lcd.isKnown(7, 1)).isTrue();
    }

    /** The shift is unknown, so the text may be in view and Home may be harmless; and so is the line mode. */
    @Test
    void raisesNoFindingThatRestsOnWhatWasNotSeen() throws IOException {
        trace(running("18 90 \"far\" cmd A8 read 02 80 \"a\"")).replay(lcd);
        assertThat(lcd.findings()).isEmpty();
    }

    @Test
    void raisesThoseThatItDoesSee() throws IOException {
        trace(running("01 90 \"far\" cmd FF autowait off\n01 80\nautowait on\n08"))
                .replay(lcd);
        assertThat(rules(lcd))
                .containsExactly(Rule.HIDDEN_TEXT, Rule.INVALID_ADDRESS, Rule.WRITE_WHILE_BUSY, Rule.DISPLAY_OFF);
    }

    @Test
    void addressesThatOnlyOneLineHasShowThatMode() throws IOException {
        trace(running("A8 \"one\" cmd B0 \"line\"")).replay(lcd);
        assertThat(lcd.controller(0).lines()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "L1672 | 38 06 01 data 48 69",
                "L1672 | nibble 3 3 3 2 cmd 28 06 01 data 48 69",
                "L1672 | nibble 2 cmd 28 01 data 48 69",
                "G1216 | reset B8 40 data FF",
                "G1216 | C0 B8 40 data FF*64",
                "G1213 | B8 40 data 00*512"
            })
    void aCaptureFromPowerOnIsToldThatItsDisplayIsOff(String name, String script) throws IOException {
        Emulator emulator = Emulator.of(Modules.named(name));
        assertThat(trace(Programs.script(emulator.module(), script)).replay(emulator))
                .isEmpty();
        assertThat(rules(emulator)).containsExactly(Rule.DISPLAY_OFF);
    }

    @Test
    void reversedWiresAreNotTakenForALateStart() throws IOException {
        String vcd = Programs.recording(lcd.module(), "parallel4");
        trace(vcd)
                .pin("D4", "D7")
                .pin("D5", "D6")
                .pin("D6", "D5")
                .pin("D7", "D4")
                .replay(lcd);
        assertThat(rules(lcd)).contains(Rule.REVERSED_DATA);
    }

    @Test
    void reversedWiresAreNoticedInALateCaptureToo() throws IOException {
        Trace trace = trace(running("80 \"Temp 21.5\" cmd C0 \"Fan is on\" cmd 80 \"Temp 21.7\""));
        assertThat(trace.pin("D4", "D7")
                        .pin("D5", "D6")
                        .pin("D6", "D5")
                        .pin("D7", "D4")
                        .replay(lcd))
                .anyMatch(remark -> remark.contains("reverse order"));
    }

    @Test
    void eachAssumptionCanBeOverruled() throws IOException {
        String vcd = running("80 \"Hi\"");
        assertThat(rules(Recordings.replayed(trace(vcd).startsLate(false)))).contains(Rule.DISPLAY_OFF);
        assertThat(Recordings.replayed(trace(vcd).startsMidByte(true).startsWithLines(1))
                        .lateStart())
                .contains(new LateStart(4, 1, 1));
        assertThat(Recordings.replayed(trace(vcd).parallel(8)).lateStart()).contains(new LateStart(8, 2, 0));
        CharacterEmulator told = Recordings.replayed(
                trace(Programs.script(lcd.module(), "38 80 \"Hi\"")).startsLate(true));
        assertThat(told.text().get(0)).isEqualTo(Recordings.HI);
        assertThat(Recordings.firstRow(trace("80 \"Hi\"").startsLate(true))).isEqualTo(Recordings.HI);
    }

    /** What a script sends on a 4-bit bus once the module is running. */
    private String running(String script) throws IOException {
        var waves = new Waves(Programs.script(lcd.module(), "nibble 2 cmd 28 0C\nwait 1 s\n" + script));
        return waves.from(waves.after(1_000_000_000));
    }

    private static List<Rule> rules(Emulator emulator) {
        return emulator.findings().stream().map(Finding::rule).toList();
    }
}
