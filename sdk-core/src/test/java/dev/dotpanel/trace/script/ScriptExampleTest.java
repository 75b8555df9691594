package dev.dotpanel.trace.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Rule;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The character manual's worked examples, and the others that the console offers. */
class ScriptExampleTest {
    @Test
    void twoLines() {
        assertThat(text("Two lines")).containsExactly("THIS IS SEIKO", "LCD MODULE");
        assertThat(text("Two lines, as printed")).containsExactly("THIS IS SEIKO", "LCD MDULE");
    }

    @Test
    void twoControllers() {
        assertThat(text("Two controllers")).containsExactly("ONE", "TWO", "THREE", "FOUR");
        assertThat(text("Two controllers, as printed")).containsExactly("ONE", "TWO", "EHREE", "FOUR");
        var emulator = (CharacterEmulator) run("Two controllers");
        assertThat(emulator.controller(0).cursor()).isEqualTo(Cursor.NONE);
        assertThat(emulator.controller(1).cursor()).isEqualTo(Cursor.UNDERLINE);
    }

    @Test
    void aSplitLine() {
        assertThat(text("A split line")).containsExactly("L1671 LCD MODULE");
        var printed = (CharacterEmulator) run("A split line, as printed");
        assertThat(printed.codes()).containsExactly("38 06 0C 01 20 20 20 20 44 20 4D 4F 44 55 4C 45");
        assertThat(printed.findings()).map(Finding::rule).containsExactly(Rule.UNDEFINED_GLYPH);
    }

    @Test
    void theYenGlyphEqualsTheRoms() {
        Emulator emulator = run("A custom glyph");
        assertThat(dots(emulator, 0, 0, 5, 16)).isEqualTo("""
                #...#
                .#.#.
                #####
                ..#..
                #####
                ..#..
                ..#..
                .....
                """.repeat(2));
        assertThat(emulator.findings()).isEmpty();
    }

    @Test
    void fourDataWires() {
        assertThat(text("Four data wires")).containsExactly("Each byte is now", "two pulses of E.", "", "");
    }

    @Test
    void aGraphicModule() {
        Emulator emulator = run("A graphic module");
        assertThat(dots(emulator, 53, 23, 17, 9)).isEqualTo("""
                .................
                .#...#........#..
                .#...#...........
                .#...#.......##..
                .#####........#..
                .#...#........#..
                .#...#........#..
                .#...#.......###.
                .................
                """);
        assertThat(emulator.findings()).isEmpty();
    }

    @Test
    void tooFastAfterClear() {
        var emulator = (CharacterEmulator) run("Too fast after Clear");
        assertThat(emulator.text().get(0)).startsWith("Kept ");
        assertThat(emulator.findings()).map(Finding::rule).containsExactly(Rule.WRITE_WHILE_BUSY);
    }

    private static List<String> text(String title) {
        var emulator = (CharacterEmulator) run(title);
        assertThat(emulator.findings()).isEmpty();
        return emulator.text().stream().map(String::strip).toList();
    }

    private static String dots(Emulator emulator, int x, int y, int width, int height) {
        return emulator.glass().rows().subList(y, y + height).stream()
                .map(row -> row.substring(x, x + width) + "\n")
                .collect(Collectors.joining());
    }

    private static Emulator run(String title) {
        ScriptExample example = ScriptExample.all().stream()
                .filter(each -> each.title().equals(title))
                .findFirst()
                .orElseThrow();
        Emulator emulator = Emulator.of(example.module());
        HexScript.run(example.source(), emulator, (line, nanos) -> {});
        return emulator;
    }
}
