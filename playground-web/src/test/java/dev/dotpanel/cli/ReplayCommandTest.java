package dev.dotpanel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
    private static final String SMALL = "hd44780-8x2";

    @TempDir
    Path folder;

    @Test
    void printsTheScreenInEachFormat() throws IOException {
        Path script = file("cmd 38 0C \"Hi\"");
        assertThat(Outcome.of("replay", script, "--module", SMALL, "--format", "codes", "--strict"))
                .isEqualTo(new Outcome(0, "48 69 20 20 20 20 20 20\n20 20 20 20 20 20 20 20\n", ""));
        assertThat(Outcome.of("replay", script, "--module", SMALL, "--format", "DOTS")
                        .out()
                        .lines())
                .hasSize(16)
                .startsWith("#...#..#.." + ".".repeat(30), "#...#....." + ".".repeat(30));
        assertThat(Outcome.of("replay", script, "--module", SMALL).out()).endsWith("|Hi      |\n|        |\n");
    }

    @Test
    void findingsGoToStandardErrorAndFailOnlyUnderStrict() throws IOException {
        Path script = file("cmd 38 0C A8 \"x\"");
        var lenient = Outcome.of("replay", script, "--module", SMALL, "--format", "json");
        assertThat(lenient.status()).isZero();
        assertThat(lenient.err()).startsWith("warning: invalid-address, at ").hasLineCount(1);
        JsonObject json = JsonParser.parseString(lenient.out()).getAsJsonObject();
        assertThat(json.get("module").getAsString()).isEqualTo("HD44780-8x2");
        assertThat(json.getAsJsonArray("screen").get(1).getAsString()).isEqualTo("78 20 20 20 20 20 20 20");
        assertThat(json.getAsJsonArray("findings").get(0).getAsJsonObject().keySet())
                .contains("rule", "count", "firstNanos", "message");
        assertThat(Outcome.of("replay", script, "--module", SMALL, "--strict").status())
                .isEqualTo(1);
    }

    @Test
    void savesAPicture() throws IOException {
        Path png = folder.resolve("panel.png");
        assertThat(Outcome.of("replay", file("3F"), "--module", "g1216", "--png", png)
                        .status())
                .isZero();
        assertThat(ImageIO.read(png.toFile()).getWidth()).isGreaterThan(128);
    }

    @Test
    void takesPinsForWiresWithOtherNames() throws IOException {
        Path trace = folder.resolve("trace.vcd");
        Outcome.of("play", file("|Hi      |\n|        |"), "--module", SMALL, "--trace", trace);
        Path renamed = file(Files.readString(trace).replace(" RS ", " ch0 ").replace(" E ", " ch1 "));
        var found = Outcome.of("replay", renamed);
        assertThat(found.out()).contains("|Hi      |");
        assertThat(found.err())
                .contains("names its module: HD44780-8x2", "--pin RS=ch0,RW=RW,E=ch1,D4=D4,D5=D5,D6=D6,D7=D7");
        assertThat(Outcome.of("replay", renamed, "--module", SMALL, "--pin", "RS=ch0,e=CH1")
                        .out())
                .contains("|Hi      |");
    }

    @Test
    void worksOutTheModuleAndALateStartAndSaysSo() throws IOException {
        Path csv = file(late(0x178, 0xC1, 0x148, 0x169));
        var outcome = Outcome.of("replay", csv, "--strict");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).endsWith("|░░░░░░░░|\n|░Hi░░░░░|\n");
        assertThat(outcome.err())
                .contains("HD44780-8x2", "after the initialisation", "4-bit", "\"x\"", "--start power-on");
        assertThat(Outcome.of("replay", csv, "--format", "codes").out()).endsWith("20 48 69 20 20 20 20 20\n");
        assertThat(Outcome.of("replay", csv, "--start", "power-on").err()).contains("display-off");
        assertThat(Outcome.of("replay", csv, "--first-half", "low", "--lines", "1")
                        .err())
                .contains("middle of a byte, one line");
    }

    @Test
    void listsTheInstructions() throws IOException {
        assertThat(Outcome.of("replay", file(late(0x178, 0xC1, 0x148)), "--format", "instructions")
                        .out())
                .isEqualTo("""
                             0.330 ms  78  Write 78 'x' at an unknown address
                             0.630 ms  C1  Set DD RAM address 41
                             0.930 ms  48  Write 48 'H' at 41
                        """);
        assertThat(Outcome.of("replay", file("3F B9 right data 81"), "--format", "instructions")
                        .out())
                .contains("chip 1+2  B9  Set page 1", "chip 2  81  Write 81 at page 1, column 0");
    }

    @Test
    void savesTheScreenOverTime() throws IOException {
        Path gif = folder.resolve("panel.gif");
        assertThat(Outcome.of("replay", file("38 0C\nwait 2 s\n\"Hi\""), "--gif", gif)
                        .status())
                .isZero();
        var reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (var in = ImageIO.createImageInputStream(gif.toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isGreaterThan(1);
        }
    }

    @Test
    void showsProgressOnALongFileOnly() {
        var text = new StringWriter();
        long size = ReplayProgress.LONG_FILE;
        try (var progress = new ReplayProgress(new PrintWriter(text), size)) {
            LongStream.of(1, size / 4, size / 4 + 1, size / 2, size).forEach(progress);
        }
        assertThat(text.toString().lines()).containsExactly("Replaying: 20% 50%");
    }

    /** A CSV of these bytes on a 4-bit bus, with RS as bit 8. */
    private static String late(int... bytes) {
        var text = new StringBuilder("Time [us],RS,E,D4,D5,D6,D7\n0,0,0,0,0,0,0\n");
        for (int i = 0; i < 2 * bytes.length; i++) {
            int nibble = bytes[i / 2] >> (i % 2 == 0 ? 4 : 0);
            for (int step = 0; step < 3; step++) {
                int micros = 280 + i / 2 * 300 + i % 2 * 30 + step * 10;
                text.append("%d,%d,%d,%d,%d,%d,%d\n"
                        .formatted(
                                micros,
                                bytes[i / 2] >> 8,
                                step % 2,
                                nibble & 1,
                                nibble >> 1 & 1,
                                nibble >> 2 & 1,
                                nibble >> 3 & 1));
            }
        }
        return text.toString();
    }

    @Test
    void refusesBadInputInOneLine() throws IOException {
        Path script = file("38\n3G");
        Outcome.of("replay", script, "--module", SMALL).isRefusal(script + ": line 2: '3g'");
        Outcome.of("replay", script, "--module", "L9999").isRefusal("L9999", "L1672", "G1216");
        Outcome.of("replay", script).isRefusal(script + ": line 2: '3g'");
        Outcome.of("replay", script, "--start", "soon").isRefusal("soon", "power-on", "late");
        Outcome.of("replay", script, "--start", "power-on", "--lines", "1").isRefusal("--lines", "late");
        Outcome.of("replay", script, "--gif", script).isRefusal("overwrite");
        Outcome.of("replay", script, "--module", SMALL, "--wiring", "spi").isRefusal("spi", "parallel4", "pcf8574");
        Outcome.of("replay", script, "--module", SMALL, "--format", "xml").isRefusal("xml", "dots", "json");
        Outcome.of("replay", script, "--module", SMALL, "--pin", "RS").isRefusal("PIN=WIRE");
        Outcome.of("replay", script, "--module", "G1216", "--format", "codes").isRefusal("graphic", "dots");
        Outcome.of("replay", script, "--module", SMALL, "--png", script).isRefusal("overwrite");
        Outcome.of("replay", folder.resolve("absent.vcd"), "--module", SMALL).isRefusal("absent.vcd", "no such file");
        Outcome.of("replay", folder, "--module", SMALL).isRefusal(folder.toString());
    }

    @Test
    void listsTheCatalog() {
        assertThat(Outcome.of("modules").out().lines().map(line -> line.substring(0, line.indexOf(' '))))
                .contains("L1671", "L4044", "HD44780-16x2", "G1213", "SG12864I3C1GY6N", "KS0108-256x64");
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "input", ".txt"), text);
    }
}
