package dev.dotpanel.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the planners to the reference costs of the corpus, when -Ddotpanel.corpus names one. */
class WorkloadsTest {
    @Test
    void graphicWorkloadsTakeNoMoreWritesThanTheReference() throws IOException {
        for (String[] row : table("graphic.tsv")) {
            var emulator = Emulator.of(Modules.G1216);
            var display = GraphicDisplay.open(emulator);
            long writes = 0;
            long nanos = 0;
            List<List<String>> frames = frames(row[0] + ".frames");
            for (int i = 0; i < frames.size(); i++) {
                List<String> frame = frames.get(i);
                display.draw(canvas -> Scenes.paint(canvas, frame));
                assertThat(emulator.glass().rows()).isEqualTo(frame);
                assertThat(display.lastPlan().busNanos()).isLessThanOrEqualTo(11_500_000);
                writes += i == 0 ? 0 : display.lastPlan().writes();
                nanos += i == 0 ? 0 : display.lastPlan().busNanos();
            }
            System.out.printf("%-18s %6d writes, reference %6s, %7d µs%n", row[0], writes, row[5], nanos / 1000);
            assertThat(writes).as(row[0]).isLessThanOrEqualTo(Long.parseLong(row[5]));
            assertThat(emulator.findings()).isEmpty();
        }
    }

    @Test
    void characterWorkloadsTakeNoLongerThanTheReference() throws IOException {
        for (String[] row : table("character.tsv")) {
            var module = (CharacterModule) Modules.named(row[1]);
            var emulator = Emulator.of(module);
            var display = TextDisplay.open(module, Wiring.pcf8574(emulator.i2c(Backpack.PCF8574)));
            long start = -1;
            for (List<String> frame : frames(row[0] + ".screens")) {
                List<String> rows =
                        frame.stream().map(r -> r.substring(1, r.length() - 1)).toList();
                display.show(rows.toArray(String[]::new));
                assertThat(emulator.text()).isEqualTo(rows);
                start = start < 0 ? emulator.nanos() : start;
            }
            long micros = (emulator.nanos() - start) / 1000;
            System.out.printf("%-18s %8d µs, reference %8s%n", row[0], micros, row[8]);
            assertThat(micros).as(row[0]).isLessThanOrEqualTo(Long.parseLong(row[8]));
            assertThat(emulator.findings()).isEmpty();
        }
    }

    private static List<String[]> table(String name) throws IOException {
        return Files.readAllLines(folder().resolve(name)).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .toList();
    }

    private static List<List<String>> frames(String name) throws IOException {
        return Arrays.stream(Files.readString(folder().resolve(name)).split("\n\n"))
                .map(frame -> frame.lines().toList())
                .toList();
    }

    private static Path folder() {
        String corpus = System.getProperty("dotpanel.corpus", "");
        assumeTrue(!corpus.isEmpty(), "no corpus given");
        return Path.of(System.getProperty("dotpanel.root")).resolve(corpus).resolve("workloads");
    }
}
