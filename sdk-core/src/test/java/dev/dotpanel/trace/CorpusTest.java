package dev.dotpanel.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.CharacterState;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Other people's drivers, and captures of real modules. */
@EnabledIfSystemProperty(named = "dotpanel.corpus", matches = ".+")
class CorpusTest {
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
            assertThat(Trace.read(in).replay(emulator)).isEmpty();
        }
        assertThat(
                        emulator instanceof CharacterEmulator text
                                ? text.codes()
                                : emulator.glass().rows())
                .isEqualTo(Files.readAllLines(folder.resolve(row.get("expected"))));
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
