package dev.dotpanel.trace;

import static dev.dotpanel.trace.Recordings.HI;
import static dev.dotpanel.trace.Recordings.firstRow;
import static dev.dotpanel.trace.Recordings.replayed;
import static dev.dotpanel.trace.Recordings.trace;
import static dev.dotpanel.trace.Recordings.vcd;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Rule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VcdCaptureTest {
    @Test
    void readsTheFileHoweverItWasSaved() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(vcd().getBytes(UTF_8));
        }
        assertThat(firstRow(trace(packed.toByteArray()))).isEqualTo(HI);
        assertThat(firstRow(trace(vcd().replace("\n", "\r\n\r\n").getBytes(UTF_16))))
                .isEqualTo(HI);
        assertThat(firstRow(trace("\uFEFF" + vcd().replace('\n', ' ').strip()))).isEqualTo(HI);
        assertThat(firstRow(trace("META samplerate: 1000000\n" + vcd()))).isEqualTo(HI);
        assertThat(firstRow(trace(vcd().replaceAll("\\b([01 ])r\\b", "$1q").toUpperCase(Locale.ROOT))))
                .isEqualTo(HI);
    }

    @Test
    void readsWordsAcrossItsBuffers() throws IOException {
        String padded = vcd().replace("\n#", "\n" + "$comment 1234567 $end ".repeat(3001) + "#");
        assertThat(padded).hasSizeGreaterThan(2_000_000);
        assertThat(firstRow(trace(padded))).isEqualTo(HI);
    }

    @ParameterizedTest
    @CsvSource({"1 us, ''", "100ns, 0", "1 NS, 000", "10 ps, 00000", "1fs, 000000000", "0.1 us, 0"})
    void convertsAnyTimescale(String timescale, String zeros) throws IOException {
        var emulator = replayed(trace(vcd().replace("1us", timescale).replaceAll("(#\\d+)", "$1" + zeros)));
        assertThat(emulator.text().get(0)).isEqualTo(HI);
        assertThat(emulator.nanos()).isEqualTo(90_000_000);
        assertThat(emulator.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"4, 'db [7:4]', 4", "4, 'lcd_data[3:0]', 4", "4, data, 4", "8, 'D [7:0]', 0"})
    void readsVectorsAmongASimulatorsOtherVariables(int width, String name, int shift) throws IOException {
        var text = new StringBuilder("""
                $timescale 1us $end
                $scope module bench $end
                $var reg 1 ! enable $end
                $var real 64 " volts $end
                $var reg 128 wide key [127:0] $end
                $var wire 1 #$%% rs $end
                $scope module dut $end
                $var wire 1 #$%% rs $end
                $var wire 1 $ en $end
                $var wire %d b %s $end
                $upscope $end
                $upscope $end
                $enddefinitions $end
                $dumpvars x#$%% x$ bx b 1! r3.3 " bz wide $end
                """.formatted(width, name));
        Recordings.hi((micros, levels) -> text.append("#%d %d#$%% %d$ b%s b\n"
                .formatted(
                        micros, levels >> 8 & 1, levels >> 10 & 1, Integer.toBinaryString((levels & 0xFF) >> shift))));
        var emulator = replayed(trace(text + "#99000 $dumpoff x$ $end"));
        assertThat(emulator.text().get(0)).isEqualTo(HI);
        assertThat(emulator.findings()).isEmpty();
    }

    @Test
    void readsAVectorThatCountsUpwards() throws IOException {
        var text = new StringBuilder("""
                $timescale 1us $end $var wire 1 r RS $end $var wire 1 e E $end $var wire 4 d D [4:7] $end
                $enddefinitions $end
                """);
        Recordings.hi((micros, levels) -> text.append("#%d %dr %de b%s d\n"
                .formatted(
                        micros,
                        levels >> 8 & 1,
                        levels >> 10 & 1,
                        Integer.toBinaryString(Integer.reverse(levels) >> 24 & 15))));
        assertThat(firstRow(trace(text.toString()))).isEqualTo(HI);
    }

    /** The field report of garbage on a panel whose RW was left unconnected. */
    @ParameterizedTest
    @CsvSource({"zs", "xs", "''"})
    void aFloatingWireIsAFinding(String value) throws IOException {
        String text = vcd("RS", "E", "D4", "D5", "D6", "D7", "RW").replace("#0\n", "#0\n" + value + "\n");
        assertThat(replayed(trace(text)).findings()).anySatisfy(finding -> {
            assertThat(finding.rule()).isEqualTo(Rule.FLOATING_WIRE);
            assertThat(finding.message()).contains("RW");
        });
    }

    @Test
    void judgesOnlyWhatTheSampleRateCanShow() throws IOException {
        // RS rises together with E.
        String hasty =
                vcd().replace("#68000\n1r", "#68000\n0r").replace("1us", "1ns").replaceAll("(#\\d+)", "$1000");
        String sampled = "$comment Acquisition with 6/8 channels at %s $end\n" + hasty;
        assertThat(replayed(trace(hasty)).findings()).extracting(Finding::rule).containsExactly(Rule.ADDRESS_SETUP);
        assertThat(replayed(trace(sampled.formatted("100 MHz"))).findings()).hasSize(1);
        assertThat(replayed(trace(sampled.formatted("12.5 MHz"))).findings()).isEmpty();
        assertThat(replayed(trace(vcd().replace("#68000\n1r", "#68000\n0r"))).findings())
                .isEmpty();
    }

    @Test
    void namesTheLineOfWhatIsWrong() {
        refuses(vcd().substring(0, 70), "line 4", "cut off in its header");
        refuses(vcd() + "#9", "line 270", "cut off");
        refuses(vcd() + "1", "line 270", "cut off");
        refuses(vcd() + "b101\n", "line 270", "cut off");
        refuses(vcd() + "#9\n1e\n", "line 270", "backwards");
        refuses(vcd() + "1?\n", "line 270", "'1?'", "does not declare");
        refuses(vcd() + "hello\n", "line 270", "'hello'");
        refuses(vcd() + "#99999999999999999999\n", "line 270", "not a time");
        refuses(vcd().replace("1us", "1 week"), "line 1", "timescale");
        refuses(vcd().replace("$timescale 1us $end", ""), "$timescale 1ns $end");
        refuses(vcd() + "x".repeat(100_000), "longer than");
        refuses(" \n", "empty");
        refuses("\u0089PNG\r\n\u001a\n\0\0\0\rIHDR", "not a VCD");
    }

    @Test
    void aFileCutAnywhereInsideALineIsRefusedOrRemarkedOn() {
        String whole = vcd();
        for (int length = 20; length < whole.length(); length++) {
            String cut = whole.substring(0, length);
            if (!cut.endsWith("\n") && !cut.endsWith("$enddefinitions $end")) {
                var remarks = new ArrayList<String>();
                Throwable thrown =
                        catchThrowable(() -> remarks.addAll(trace(cut).replay(Emulator.of(Recordings.MODULE))));
                assertThat(thrown == null ? remarks.toString() : thrown.getMessage())
                        .as(cut)
                        .contains("cut off");
            }
        }
    }

    @Test
    void damageGivesAScreenOrARefusalButNoCrash() {
        var random = new Random(7);
        for (int round = 0; round < 500; round++) {
            byte[] bytes = vcd().getBytes(UTF_8);
            for (int hits = 1 + random.nextInt(4); hits > 0; hits--) {
                bytes[random.nextInt(round % 2 == 0 ? 250 : bytes.length)] = (byte) random.nextInt(256);
            }
            Throwable thrown = catchThrowable(() -> replayed(trace(bytes)));
            assertThat(thrown == null ? IOException.class : thrown.getClass())
                    .isIn(IOException.class, IllegalArgumentException.class);
        }
    }

    private static void refuses(String text, String... words) {
        assertThatIOException().isThrownBy(() -> replayed(trace(text))).withMessageContainingAll(words);
    }
}
