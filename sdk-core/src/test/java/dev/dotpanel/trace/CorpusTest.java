package dev.dotpanel.trace;

import static dev.dotpanel.trace.Recordings.screen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.CharacterState;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Rule;
import dev.dotpanel.wires.WireQuestion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Other people's drivers, and captures of real modules. */
@EnabledIfSystemProperty(named = "dotpanel.corpus", matches = ".+")
class CorpusTest {
    private static final long SEED = Long.getLong("dotpanel.seed", 1);

    private record Sample(String name, LcdModule module, String vcd, List<String> screen) {}

    @TestFactory
    Stream<DynamicTest> tracesShowTheirScreenAndBreakJustTheListedRules() throws IOException {
        Path folder = folder("traces");
        return cases(folder)
                .map(row -> dynamicTest(row.get("name"), () -> {
                    Emulator emulator = replayed(folder, row, ".vcd");
                    List<Rule> errors = emulator.findings().stream()
                            .map(Finding::rule)
                            .filter(rule -> rule.severity() == Rule.Severity.ERROR)
                            .toList();
                    assertThat(errors).containsExactlyInAnyOrderElementsOf(listed(row.get("rules_broken")));
                }));
    }

    @TestFactory
    Stream<DynamicTest> capturesShowTheirScreenAndEndInTheirState() throws IOException {
        Path folder = folder("captures");
        return cases(folder)
                .map(row -> dynamicTest(row.get("name"), () -> {
                    var exported = (CharacterEmulator) replayed(folder, row, ".vcd");
                    var original = (CharacterEmulator) replayed(folder, row, ".sr");
                    assertThat(describe(exported.controller(0))).isEqualTo(row.get("final_state"));
                    assertThat(describe(original.controller(0))).isEqualTo(row.get("final_state"));
                    assertThat(original.findings())
                            .hasToString(exported.findings().toString());
                }));
    }

    @Test
    void cutAtTwentyPointsEachShowsWhatItWritesAndNoNewFinding() throws IOException {
        var counts = new EnumMap<Cuts.Verdict, Integer>(Cuts.Verdict.class);
        var wrong = new ArrayList<String>();
        for (Sample sample : samples()) {
            var cuts = new Cuts(sample.module(), sample.vcd());
            var random = new Random(SEED + sample.name().hashCode());
            for (int i = 0; i < 20; i++) {
                Cuts.Result result = cuts.cut(random);
                counts.merge(result.verdict(), 1, Integer::sum);
                if (result.verdict() == Cuts.Verdict.WRONG) {
                    wrong.add(sample.name() + ", " + result.why() + "\n");
                } else if (result.verdict() == Cuts.Verdict.CANNOT_BE_TOLD) {
                    System.out.println("cannot be told: " + sample.name() + ", "
                            + result.why().split(":", 2)[0]);
                }
            }
        }
        System.out.println("Cuts: " + counts);
        assertThat(wrong).isEmpty();
    }

    @Test
    void withWiresUnnamedAndShuffledNineInTenReplayAndTheRestAsk() throws IOException {
        List<Sample> samples = samples();
        int right = 0;
        var wrong = new ArrayList<String>();
        for (Sample sample : samples) {
            String vcd = new Waves(sample.vcd())
                    .unnamed(0, new Random(SEED + sample.name().hashCode()));
            Emulator emulator = Emulator.of(sample.module());
            try {
                List<String> remarks = Recordings.trace(vcd).replay(emulator);
                if (screen(emulator).equals(sample.screen())) {
                    right++;
                } else {
                    wrong.add(sample.name() + ": " + remarks + "\n");
                }
            } catch (WireQuestion question) {
                System.out.println("asks: " + sample.name() + ": " + question.getMessage());
            }
        }
        System.out.println("Unnamed: " + right + " of " + samples.size() + " right");
        assertThat(wrong).isEmpty();
        assertThat(10 * right).isGreaterThanOrEqualTo(9 * samples.size());
    }

    @Test
    void withNoModuleGivenGraphicTracesShowTheirScreenAndNoTextIsHidden() throws IOException {
        for (Sample sample : samples()) {
            Trace trace = Recordings.trace(sample.vcd());
            Emulator emulator = Emulator.of(trace.module());
            assertThat(trace.replay(emulator)).as(sample.name()).isEmpty();
            if (sample.module() instanceof GraphicModule) {
                assertThat(screen(emulator)).as(sample.name()).isEqualTo(sample.screen());
            } else {
                assertThat(emulator.module().controllers())
                        .as(sample.name())
                        .isEqualTo(sample.module().controllers());
                assertThat(emulator.findings())
                        .as(sample.name())
                        .noneMatch(finding -> finding.rule() == Rule.HIDDEN_TEXT);
            }
        }
    }

    private static List<Sample> samples() throws IOException {
        var samples = new ArrayList<Sample>();
        for (Path folder : List.of(folder("traces"), folder("captures"))) {
            for (Map<String, String> row : cases(folder).toList()) {
                samples.add(new Sample(
                        row.get("name"),
                        Modules.named(row.get("module")),
                        Files.readString(folder.resolve(row.get("name") + ".vcd")),
                        Files.readAllLines(folder.resolve(row.get("expected")))));
            }
        }
        return samples;
    }

    /** A backpack leaving its power-on state is nobody's fault. */
    private static List<Rule> listed(String rules) {
        return Stream.of(rules.split(";"))
                .filter(rule -> !rule.equals("none") && !rule.contains("only the first write"))
                .map(rule -> rule.contains("per instruction")
                        ? Rule.WRITE_WHILE_BUSY
                        : rule.contains("hold") ? Rule.ADDRESS_HOLD : Rule.ADDRESS_SETUP)
                .toList();
    }

    private static String describe(CharacterState state) {
        Cursor cursor = state.cursor();
        return "D=%d C=%d B=%d AC=%02X shift_left=%d"
                .formatted(
                        state.displayOn() ? 1 : 0,
                        cursor == Cursor.UNDERLINE || cursor == Cursor.UNDERLINE_AND_BLINK ? 1 : 0,
                        cursor == Cursor.BLINK || cursor == Cursor.UNDERLINE_AND_BLINK ? 1 : 0,
                        state.addressCounter(),
                        state.shift());
    }

    private static Emulator replayed(Path folder, Map<String, String> row, String extension) throws IOException {
        Emulator emulator = Emulator.of(Modules.named(row.get("module")));
        try (var in = Files.newInputStream(folder.resolve(row.get("name") + extension))) {
            assertThat(Trace.read(in).replay(emulator))
                    .allMatch(remark -> remark.contains("does not fit")
                            && emulator.findings().toString().contains("hidden-text"));
        }
        assertThat(emulator.findings()).noneMatch(finding -> finding.rule().compareTo(Rule.TEXT_IN_CG_RAM) >= 0);
        assertThat(screen(emulator)).isEqualTo(Files.readAllLines(folder.resolve(row.get("expected"))));
        return emulator;
    }

    private static Path folder(String name) {
        return Path.of(System.getProperty("dotpanel.root", ""))
                .resolve(System.getProperty("dotpanel.corpus"))
                .resolve(name);
    }

    private static Stream<Map<String, String>> cases(Path folder) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("cases.tsv"));
        String[] columns = lines.get(0).split("\t", -1);
        assertThat(lines).hasSizeGreaterThan(1);
        return lines.stream().skip(1).map(line -> {
            var row = new HashMap<String, String>();
            String[] cells = line.split("\t", -1);
            for (int i = 0; i < cells.length; i++) {
                row.put(columns[i], cells[i]);
            }
            return row;
        });
    }
}
