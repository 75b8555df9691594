package dev.dotpanel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        Outcome.of("replay", renamed, "--module", SMALL).isRefusal("no wire for RS, E", "--pin", "ch0, RW, ch1");
        assertThat(Outcome.of("replay", renamed, "--module", SMALL, "--pin", "RS=ch0,e=CH1")
                        .out())
                .contains("|Hi      |");
    }

    @Test
    void refusesBadInputInOneLine() throws IOException {
        Path script = file("38\n3G");
        Outcome.of("replay", script, "--module", SMALL).isRefusal(script + ": line 2: '3g'");
        Outcome.of("replay", script, "--module", "L9999").isRefusal("L9999", "L1672", "G1216");
        Outcome.of("replay", script).isRefusal("--module");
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
                .contains("L1671", "L4044", "HD44780-16x2", "G1213", "SG12864I3C1GY6N", "KS0108-192x64");
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "input", ".txt"), text);
    }
}
