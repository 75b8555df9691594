package dev.dotpanel.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.Display;
import dev.dotpanel.emulator.Emulator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

@Timeout(60)
class ShowCommandTest {
    @TempDir
    Path folder;

    private static Outcome show(String module, Object... more) {
        return Outcome.of(Stream.concat(Stream.of("show", "-m", module, "--connect", "emulated"), Stream.of(more))
                .toArray());
    }

    private static Outcome pipe(byte[] input, Object... more) {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(input));
        try {
            return show("L1672", more);
        } finally {
            System.setIn(before);
        }
    }

    private static List<String> text(Outcome outcome) {
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.status()).isZero();
        return outcome.out().lines().filter(line -> line.startsWith("|")).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"emulated", "emulated:pcf8574:1:0x27", "emulated:adafruit-rgb-plate"})
    void showsRowsOnAnyWiring(String connection) {
        assertThat(text(Outcome.of("show", "Hello\n", "Köln 2", "-m", "l1672", "--connect", connection)))
                .containsExactly("|Hello           |", "|Köln 2          |");
    }

    @Test
    void oneRowIsCountedFromOne() {
        assertThat(show("HD44780-8x2", "--row", 2, "Hi", "--format", "codes").out())
                .isEqualTo("20 20 20 20 20 20 20 20\n48 69 20 20 20 20 20 20\n");
        assertThat(show("G1216", "--row", 2, "T", "--format", "dots")
                        .out()
                        .lines()
                        .map(row -> row.substring(0, 6)))
                .containsSequence("......", "#####.", "..#...")
                .startsWith("......", "......", "......", "......", "......", "......", "......", "......", "#####.");
    }

    @Test
    void standardInputScrollsHoweverItIsEncoded() {
        String lines = "one\r\ntwo\r\n\u001B[31mthree\u001B[0m\r\n4ä\r\n";
        for (byte[] input : List.of(lines.getBytes(UTF_8), lines.getBytes(UTF_16))) {
            assertThat(text(pipe(input))).containsExactly("|three           |", "|4ä              |");
        }
    }

    @Test
    void oneRowOfStandardInputShowsTheStartOfTheNewestLine() {
        assertThat(text(pipe("old\nthe newest line is too long\n".getBytes(UTF_8), "--row", 2)))
                .containsExactly("|                |", "|the newest line |");
    }

    @Test
    void aLineIsShownBeforeTheInputEnds() throws Exception {
        var emulator = Emulator.of(Modules.L1672);
        var drawn = new Semaphore(0);
        emulator.onTransfer(transfer -> drawn.release(transfer.value() == '!' ? 1 : 0));
        var writer = new PipedOutputStream();
        var in = new PipedInputStream(writer);
        try (var display = Display.open(emulator)) {
            var following = new FutureTask<Void>(() -> {
                new Pipe(false).follow(in, display, PanelLock.alone());
                return null;
            });
            new Thread(following).start();
            writer.write("Hi!\n".getBytes(UTF_8));
            writer.flush();
            drawn.acquire();
            writer.close();
            following.get();
        }
        assertThat(emulator.text().get(0)).startsWith("Hi! ");
    }

    @Test
    void aSmallImageIsCentredAndALargeOneIsFitted() throws IOException {
        Path small = Files.writeString(folder.resolve("small.pbm"), "P1 2 2 1 0 0 1");
        assertThat(show("G1216", "--image", small, "--format", "dots")
                        .out()
                        .lines()
                        .map(row -> row.substring(62, 66)))
                .containsSequence("....", ".#..", "..#.", "....");

        Path large = Files.writeString(folder.resolve("large.pbm"), "P1 200 200 " + "1".repeat(40_000));
        assertThat(show("G1216", "--image", large, "--format", "dots").out().lines())
                .hasSize(64)
                .containsOnly(".".repeat(32) + "#".repeat(64) + ".".repeat(32));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-m L1672", "a --module G1216 b --connect emulated", "--row 2 -m x @file", "-m x  show"})
    void thePlainFormsAreReadAsPicocliWouldReadThem(String words) {
        var expected = new ShowCommand();
        new CommandLine(expected).setExpandAtFiles(false).parseArgs(words.split(" ", -1));

        assertThat(QuickShow.parse(("show " + words).split(" ", -1)))
                .usingRecursiveComparison()
                .ignoringFields("spec", "imageOptions")
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a", "-m", "-m x --module y", "-m x --row z", "-m x -h", "-m x -- -1", "-m --row 1", "-m=x"})
    void everyOtherFormIsLeftToPicocli(String words) {
        assertThat(QuickShow.parse(("show " + words).split(" ", -1))).isNull();
    }

    @Test
    void refusesWhatThePanelCannotShow() {
        show("L1672", "a", "b", "c").isRefusal("room for 2 of these 3 rows");
        show("L1672", "--row", 0, "a").isRefusal("rows 1 to 2, not 0");
        show("L1672", "--row", 3, "a").isRefusal("rows 1 to 2, not 3");
        show("L1672", "--row", 1, "a", "b").isRefusal("in quotes");
        show("L1672", "--image", "logo.png").isRefusal("graphic module");
        show("G1216", "--image", "logo.png", "a").isRefusal("cannot go with text");
        show("G1216", "--image", folder.resolve("gone.png")).isRefusal("gone.png", "no such file");
        show("G1216", "a", "--format", "codes").isRefusal("no character codes");
    }
}
