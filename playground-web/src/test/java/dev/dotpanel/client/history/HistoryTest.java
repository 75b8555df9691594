package dev.dotpanel.client.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.trace.Trace;
import dev.dotpanel.trace.script.HexScript;
import dev.dotpanel.trace.script.ScriptExample;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryTest {
    static History run(LcdModule module, String script) {
        var history = new History(Emulator.of(module));
        HexScript.run(script, history.emulator(), (line, nanos) -> history.endFrame(line));
        return history;
    }

    @Test
    void eachFrameKeepsTheScreenThatItLeft() {
        History history = run(Modules.L1672, "cmd 38 06 0C\n\"A\"\nwait 1 ms\n\"BC\"");

        assertThat(history.frames()).extracting(Frame::line).containsExactly(1, 2, 4);
        assertThat(history.frames()).extracting(frame -> frame.cost().writes()).containsExactly(3, 1, 2);
        assertThat(history.frames())
                .extracting(frame -> frame.after().describe())
                .containsExactly(
                        "L1672 panel. Row 1: blank. Row 2: blank",
                        "L1672 panel. Row 1: A. Row 2: blank",
                        "L1672 panel. Row 1: ABC. Row 2: blank");
    }

    @Test
    void keepsTheLatestFramesOnly() {
        History history = run(Modules.G1216, "data 55\n".repeat(History.MOST_FRAMES + 50));

        assertThat(history.frames()).hasSize(History.MOST_FRAMES);
        assertThat(history.frames().get(0).number()).isEqualTo(51);
        assertThat(history.isWhole()).isFalse();
    }

    @Test
    void oneEndlessFrameIsBoundedToo() {
        History history = run(Modules.G1216, "data 55*4000 ".repeat(50));

        assertThat(history.frames().stream()
                        .mapToInt(frame -> frame.edges().size())
                        .sum())
                .isBetween(History.MOST_EDGES / 2, History.MOST_EDGES);
    }

    @Test
    void aFindingLeadsToItsInstructionLongAfterThatLeftTheHistory() {
        History history = run(
                Modules.L1672,
                "cmd 38 06 0C\nautowait off\nwait 1 ms cmd 01 \"X\"\nautowait on wait 2 ms\n"
                        + "cmd 80\n".repeat(History.MOST_FRAMES));

        Finding finding = history.findings().get(0);
        History.Place place = history.placeOf(finding);
        assertThat(finding.rule().id()).isEqualTo("write-while-busy");
        assertThat(history.frames()).doesNotContain(place.frame());
        assertThat(place.frame().transfers().get(place.transfer()).value()).isEqualTo('X');
    }

    @Test
    void aCaptureIsCutWhereTheBusRests() {
        var history = new History(Emulator.of(Modules.L1672));
        history.cutAtRests();
        HexScript.run("cmd 38 0C 01 \"A\"\nwait 50 ms\n\"BC\"", history.emulator(), (line, nanos) -> {});
        history.endFrame();

        assertThat(history.frames()).extracting(frame -> frame.cost().writes()).containsExactly(4, 2);
    }

    @Test
    void theVcdReplaysToTheSameScreenAndFindings() throws IOException {
        for (ScriptExample example : ScriptExample.all()) {
            History history = run(example.module(), example.source());
            Emulator again = Emulator.of(example.module());

            Trace.read(new ByteArrayInputStream(Vcd.of(history).getBytes(UTF_8)))
                    .replay(again);

            assertThat(again.glass().rows())
                    .as(example.title())
                    .isEqualTo(history.emulator().glass().rows());
            assertThat(again.findings()).hasSameSizeAs(history.findings());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G1216 | select all cmd 3F C5; select left cmd B9 43 data 7E 81; select right cmd BC 50 | data 55
            G1213 | cmd 3F B9 43 data 7E 81 cmd BD 40                                               | data AA
            L2034 | cmd 38 0E 48 data 1F 11 0A cmd 80 data 01 41 cmd 18 18 04 C9                    | cmd 14
            L1672 | nibble 3 3 3 2; cmd 28 0C 07 C3 data 41 42                                      | cmd 0C
            L4044 | select all cmd 38 0C; E1: data 41; E2: cmd 1C C4                                | cmd 0C
            """)
    void aVcdWhoseStartIsGoneStillReplaysToTheScreen(String name, String start, String filler) throws IOException {
        LcdModule module = Modules.named(name);
        String script = start.replace(';', '\n') + ("\n" + filler).repeat(History.MOST_FRAMES + 3) + "\ndata 4B 4C";
        History history = run(module, script);
        Emulator again = Emulator.of(module);

        String vcd = Vcd.of(history);
        Trace.read(new ByteArrayInputStream(vcd.getBytes(UTF_8))).replay(again);

        assertThat(history.isWhole()).isFalse();
        assertThat(vcd).contains(name);
        assertThat(again.glass().toString())
                .contains("#")
                .isEqualTo(history.emulator().glass().toString());
        assertThat(again.findings())
                .extracting(Finding::rule)
                .isSubsetOf(history.findings().stream().map(Finding::rule).toList());
    }

    @Test
    void aFullRedrawAddressesEachPageOrRowAndSendsEveryByte() {
        assertThat(Cost.ofFullRedraw(Modules.G1216).writes()).isEqualTo(2 * 8 * (2 + 64));
        assertThat(Cost.ofFullRedraw(Modules.G1216).busNanos()).isBetween(1056 * 20_000.0, 1056 * 22_000.0);
        assertThat(Cost.ofFullRedraw(Modules.L2034).writes()).isEqualTo(4 * (1 + 20));
        assertThat(Cost.ofFullRedraw(Modules.L1671).writes()).isEqualTo(2 * (1 + 8));
    }

    @Test
    void figuresReadAsInADatasheet() {
        assertThat(Figures.time(450)).isEqualTo("450 ns");
        assertThat(Figures.time(13_953)).isEqualTo("14.0 µs");
        assertThat(Figures.time(999_700)).isEqualTo("1.00 ms");
        assertThat(Figures.time(1_520_000)).isEqualTo("1.52 ms");
        assertThat(Figures.time(7_200e9)).isEqualTo("7,200 s");
        assertThat(Figures.count(1, "write")).isEqualTo("1 write");
        assertThat(Figures.count(1_234_567, "write")).isEqualTo("1,234,567 writes");
    }
}
