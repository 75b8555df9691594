package dev.dotpanel.trace;

import static dev.dotpanel.trace.Recordings.HI;
import static dev.dotpanel.trace.Recordings.firstRow;
import static dev.dotpanel.trace.Recordings.screen;
import static dev.dotpanel.trace.Recordings.trace;
import static dev.dotpanel.trace.Recordings.vcd;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.wires.WireQuestion;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnnamedWiresTest {
    @ParameterizedTest
    @CsvSource({
        "HD44780-16x2, parallel4",
        "HD44780-20x4, parallel8",
        "HD44780-40x4, parallel4",
        "HD44780-16x2, polling4",
        "HD44780-20x2, pcf8574",
        "HD44780-16x2, aip31068",
        "HD44780-16x2, 74hc595",
        "KS0108-192x64, parallel8"
    })
    void findsTheWiresAndTheModuleAndPrintsAnOptionThatGivesTheSame(String name, String wiring) throws IOException {
        LcdModule module = Modules.named(name);
        String named = Programs.recording(module, wiring);
        Emulator right = Emulator.of(module);
        trace(named).replay(right);
        String unnamed = new Waves(named).unnamed(0, new Random(1));

        Trace trace = trace(unnamed);
        assertThat(trace.module()).isEqualTo(module);
        Emulator found = Emulator.of(module);
        String remark = trace.replay(found).get(0);
        assertThat(screen(found)).isEqualTo(screen(right));
        assertThat(found.findings()).isEmpty();

        Trace told = trace(unnamed);
        for (String pin : remark.split("\"", -1)[1].split(",", -1)) {
            told.pin(pin.split("=", 2)[0], pin.split("=", 2)[1]);
        }
        Emulator again = Emulator.of(module);
        assertThat(told.replay(again)).noneMatch(other -> other.contains("--pin"));
        assertThat(screen(again)).isEqualTo(screen(right));
    }

    @Test
    void findsThemInACaptureThatStartsLate() throws IOException {
        var waves = new Waves(Programs.recording(Modules.L1672, "parallel4"));
        var lcd = Emulator.of(Modules.L1672);
        trace(waves.unnamed(waves.tape.size() / 3, new Random(2))).replay(lcd);
        assertThat(lcd.text()).containsExactly("Temp 24.5 C, hum", "Fan ON at 25 rpm");
    }

    @Test
    void anAnalysersOwnNamesDoNotMislead() throws IOException {
        Trace trace = trace(vcd("D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"));
        assertThat(trace.replay(Emulator.of(Recordings.MODULE)))
                .containsExactly(
                        "The wires were identified by how they behave: --pin RS=D0,E=D1,D4=D2,D5=D3,D6=D4,D7=D5.");
        assertThat(trace.mapping(Recordings.MODULE)).containsEntry("D4", "D2").hasSize(6);
    }

    @Test
    void prefersABusThatChangesToOneWithALikelyName() throws IOException {
        assertThat(firstRow(
                        trace(vcd("RS", "E", "port[8]", "port[9]", "port[10]", "port[11]", "D4", "D5", "D6", "D7"))))
                .isEqualTo(HI);
    }

    @Test
    void aClockThatOutnumbersEverythingElseIsPassedOver() throws IOException {
        var text = new StringBuilder();
        long micros = 0;
        for (String line : vcd("t", "u", "v", "w", "x", "y", "clk").lines().toList()) {
            for (long until = line.startsWith("#") ? 4 * Long.parseLong(line.substring(1)) : 0; micros < until; ) {
                text.append("#" + micros++ + " " + micros % 2 + "s\n");
            }
            text.append(line.startsWith("#") ? "#" + micros : line).append('\n');
        }
        assertThat(micros).isGreaterThan(1 << 18);
        assertThat(firstRow(trace(text.toString()))).isEqualTo(HI);
    }

    /** Only the picture can put D3, D4 and D5 in order, since every Set Page has all three high. */
    @Test
    void asksWhereTheTrafficCannotTell() throws IOException {
        var script = new StringBuilder("3F C0");
        var random = new Random(1);
        for (int page = 0; page < 8; page++) {
            script.append(" cmd B").append(Integer.toHexString(8 + page)).append(" 40 data");
            random.ints(64, 0, 256).forEach(noise -> script.append(" %02X".formatted(noise)));
        }
        String vcd = new Waves(Programs.script(Modules.G1213, script.toString())).unnamed(0, random);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> trace(vcd).replay(Emulator.of(Modules.G1213)))
                .withMessageContainingAll("does not show clearly which wires are D", "The most likely is --pin");
    }

    /** With the data wires reversed this loop is 32 02 32 0C, and 32 is a common instruction. */
    @Test
    void asksAboutALateCaptureOfAShortLoop() throws IOException {
        assertAsks("nibble 2 cmd 28 0C", "cmd C4 data 04\nwait 100 ms\ncmd C4 data 03\nwait 100 ms\n".repeat(6));
    }

    /** RS never changes here, and D5 would pass for it: the capitals would be addresses. */
    @Test
    void asksAboutALateCaptureOfTextAlone() throws IOException {
        assertAsks("38 0C \"a\"", "\"ghijklmnopqrstuvwxyz!#$%&()<=>?@[]WRAP!\"");
    }

    private static void assertAsks(String missed, String caught) throws IOException {
        var waves = new Waves(Programs.script(Modules.L2034, missed + "\nwait 1 s\n" + caught));
        for (int seed = 1; seed <= 3; seed++) {
            String vcd = waves.unnamed(waves.after(1_000_000_000), new Random(seed));
            assertThatExceptionOfType(WireQuestion.class)
                    .isThrownBy(() -> trace(vcd).replay(Emulator.of(Modules.L2034)));
        }
    }

    @Test
    void noiseIsNoDisplay() {
        var text = new StringBuilder("Time [us],t,u,v,w,x,y,z\n");
        var random = new Random(1);
        for (int row = 0; row < 2000; row++) {
            text.append(row * 50);
            random.ints(7, 0, 2).forEach(level -> text.append(',').append(level));
            text.append('\n');
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> trace(text.toString()).module())
                .withMessageContaining("no wire for");
    }
}
