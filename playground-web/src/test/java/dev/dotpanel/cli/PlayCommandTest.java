package dev.dotpanel.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.trace.Trace;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlayCommandTest {
    private static final String SMALL = "HD44780-8x2";

    @TempDir
    Path folder;

    @Test
    void saysWhereTheModuleCouldNotShowACharacter() throws IOException {
        Path input = file("|Latin   |\n|        |\n\n|Latin   |\n|  語 語   |\n");
        var outcome = Outcome.of("play", input, "--module", SMALL);
        assertThat(outcome.err()).contains("could not show 2 of", "\"語\" in frame 2, row 2, column 3");
        assertThat(outcome.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "G1216, parallel8",
        "G1213, 'parallel8,polling'",
        "KS0108-128x64, mcp23017-graphic",
        "L2034, parallel4",
        "L4044, parallel8",
        "L1672, pcf8574",
        "L2034, 'adafruit-rgb-plate,speed=400k'"
    })
    void theTraceCutAtEachFramesEndShowsThatFrame(String name, String wiring) throws IOException {
        LcdModule module = Modules.named(name);
        List<List<String>> frames = frames(module);
        String bar = module instanceof CharacterModule ? "|" : "";
        Path input = file(frames.stream()
                .map(rows -> rows.stream().map(row -> bar + row + bar + "\n").collect(Collectors.joining()))
                .collect(Collectors.joining("\n")));
        Path trace = folder.resolve("out.vcd");
        var outcome =
                Outcome.of("play", input, "--module", name, "--wiring", wiring, "--trace", trace, "--format", "json");
        assertThat(outcome.err()).isEmpty();
        JsonObject json = JsonParser.parseString(outcome.out()).getAsJsonObject();
        assertThat(json.getAsJsonArray("findings")).isEmpty();
        JsonArray costs = json.getAsJsonArray("frames");
        assertThat(costs).hasSameSizeAs(frames);
        List<String> vcd = Files.readAllLines(trace);
        long writes = 0;
        long nanos = 0;
        for (int i = 0; i < frames.size(); i++) {
            JsonObject cost = costs.get(i).getAsJsonObject();
            writes += cost.get("writes").getAsLong();
            nanos += cost.get("busNanos").getAsLong();
            assertThat(cost.get("endNanos").getAsLong()).isEqualTo(nanos);
            for (long cut : new long[] {nanos - 1, nanos}) {
                Emulator emulator = replayedUntil(cut, vcd, module);
                assertThat(
                                emulator instanceof CharacterEmulator text
                                        ? text.text()
                                        : emulator.glass().rows())
                        .isEqualTo(frames.get(i));
                assertThat(emulator.writes()).isEqualTo(writes);
                assertThat(emulator.findings()).isEmpty();
            }
        }
        assertThat(costs.get(2).getAsJsonObject().get("busNanos").getAsLong()).isZero();
        assertThat(vcd).endsWith("#" + nanos);
    }

    @Test
    void readsAFileHoweverItWasSaved() throws IOException {
        Path saved = Files.write(
                folder.resolve("saved.screens"),
                "\r\n|one     | \r\n\r\n|        |\r\n\r\n\r\n|Größe | |\r\n|     two|".getBytes(UTF_16));
        assertThat(Outcome.of("play", saved, "--module", SMALL).out()).contains("|     two|\n", "e | |\n", "Frame 2: ");
    }

    @Test
    void refusesAFileThatDoesNotFitAndLeavesTheTraceAlone() throws IOException {
        String row = "|12345678|\n";
        refuses(row + "|1234567|\n", SMALL, "line 2", "7 characters", "has 8");
        refuses(row + "12345678\n", SMALL, "line 2", "between |");
        refuses(row + row + row, SMALL, "line 1", "has 2 rows");
        refuses(row + row + "\n" + row, SMALL, "line 4", "cut off");
        refuses(row + "\n" + row + "\n" + row + "\n" + row, SMALL, "have 1 rows", "has 2");
        refuses(("#".repeat(128) + "\n").repeat(64), "G1213", "has 32 rows");
        refuses(row, "G1216", "line 1", "# and .");
        refuses("\n", SMALL, "no frames");
        Path good = file(row + row);
        Outcome.of("play", good, "--module", SMALL, "--trace", good).isRefusal("overwrite");
        Outcome.of("play", good, "--module", SMALL, "--wiring", "mjkdz", "--connect", "pcf8574")
                .isRefusal("--wiring");
    }

    @Test
    void aMissingBusIsADeviceFault() throws IOException {
        var outcome =
                Outcome.of("play", file("|12345678|\n".repeat(2)), "--module", SMALL, "--connect", "pcf8574:9999:0x27");
        assertThat(outcome.err())
                .startsWith("dotpanel: /dev/i2c-9999 does not exist.")
                .hasLineCount(1);
        assertThat(outcome.status()).isEqualTo(1);
    }

    /** Four random frames, of which the third repeats the second. */
    private static List<List<String>> frames(LcdModule module) {
        var frames = new ArrayList<List<String>>();
        String alphabet = module instanceof CharacterModule ? "ab| 12" : "#.......";
        for (int seed : new int[] {1, 2, 2, 3}) {
            var random = new Random(seed);
            var rows = new ArrayList<String>();
            while (rows.size() < (module instanceof CharacterModule text ? text.rows() : module.height())) {
                rows.add(random.ints(
                                module instanceof CharacterModule text ? text.columns() : module.width(),
                                0,
                                alphabet.length())
                        .mapToObj(i -> alphabet.substring(i, i + 1))
                        .collect(Collectors.joining()));
            }
            frames.add(rows);
        }
        return frames;
    }

    private static Emulator replayedUntil(long nanos, List<String> vcd, LcdModule module) throws IOException {
        String cut = vcd.stream()
                .takeWhile(line -> !line.startsWith("#") || Long.parseLong(line.substring(1)) <= nanos)
                .collect(Collectors.joining("\n"));
        Emulator emulator = Emulator.of(module);
        Trace.read(new ByteArrayInputStream(cut.getBytes(StandardCharsets.UTF_8)))
                .replay(emulator);
        return emulator;
    }

    private void refuses(String text, String module, String... words) throws IOException {
        Path trace = file("earlier");
        Outcome.of("play", file(text), "--module", module, "--trace", trace).isRefusal(words);
        assertThat(trace).hasContent("earlier");
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "input", ".txt"), text);
    }
}
