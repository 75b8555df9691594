package dev.dotpanel.testing;

import static dev.dotpanel.testing.PanelAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dotpanel.bus.Pin;
import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.catalog.Rom;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.font.Fonts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PanelAssertTest {
    private final Canvas box = Canvas.create(6, 4);

    PanelAssertTest() {
        box.rect(0, 0, 3, 3);
    }

    private static String failure(Executable check) {
        return assertThrows(AssertionError.class, check).getMessage();
    }

    @Test
    void aFailureDrawsTheDifferenceAndWhatToPaste() {
        assertThat(box).shows("###\n#.#\n###").showsAt(2, 1, "#.\n#.");
        assertThat(failure(() -> assertThat(box).shows("###\n###"))).isEqualTo("""
                4 dots differ, the first at (1, 1). + is on but should be off; - is off but should be on.

                  0 ###...
                  1 #-#...
                  2 +++...
                  3 ......

                To accept it, expect:

                ###
                #.#
                ###
                """);
        assertThat(failure(() -> assertThat(box).showsAt(2, 2, "##"))).startsWith("1 dot differs, at (3, 2)");
        assertThat(failure(() -> assertThat(box).showsAt(5, 0, ".."))).contains("2x1 at (5, 0) does not fit in 6x4");
        assertThat(Bitmap.of("#o")).shows("#.");
    }

    @Test
    void readsTextFromTheRomAndFromCgRam() {
        var emulator = Emulator.of(Modules.L1672);
        try (var lcd = TextDisplay.open(emulator)) {
            lcd.draw(screen -> {
                screen.text("Żółć 21°C", 0, 0);
                screen.text("Пока", 0, 1);
                screen.glyph(Glyph.ofRows(1, 2, 3, 4, 5, 6, 7, 8), 5, 1);
            });
        }
        assertThat(emulator)
                .showsText("Żółć 21°C", "Пока ¤")
                .showsText("""
                        |Żółć 21°C       |
                        |Пока ¤          |
                        """)
                .containsText("ć 21")
                .hasNoFindings();
        assertThat(failure(() -> assertThat(emulator).showsText("Zółć 22°C", "Пока ¤", "x")))
                .isEqualTo("""
                The text differs. Expected on the left, shown on the right:

                  |Zółć 22°C       |  |Żółć 21°C       |
                   ^     ^             ^     ^
                  |Пока ¤          |  |Пока ¤          |
                  |x               |  (no such row)
                   ^                   ^

                To accept it, expect:

                |Żółć 21°C       |
                |Пока ¤          |
                """);
        assertThat(failure(() -> assertThat(emulator).showsText("Żółć 21°C"))).contains("^^^^ ^");
        assertThat(failure(() -> assertThat(emulator).containsText("22"))).contains("\"22\" is in no row of");
    }

    @ParameterizedTest
    @EnumSource
    void readsBackEveryCharacterThatADisplayCanShow(Rom rom) {
        var emulator = Emulator.of(Modules.L1672.withRom(rom));
        int shown = 0;
        try (var lcd = TextDisplay.open(emulator)) {
            for (int codePoint = '!'; codePoint < 0x3100; codePoint++) {
                String text = Character.toString(codePoint);
                lcd.show(text);
                if (lcd.substitutions().isEmpty()) {
                    assertThat(emulator).showsText(text);
                    shown++;
                }
            }
        }
        assertThat(shown).isGreaterThan(600);
    }

    @Test
    void findsTextOnACanvas() {
        Canvas canvas = Canvas.create(128, 64);
        canvas.text("Set 21.5", 7, 3);
        canvas.fillRect(0, 30, 128, 12);
        canvas.with(Ink.CLEAR).text("MENU", 90, 32, Fonts.SEIKO_8X8);
        assertThat(canvas).containsText("21.5").containsText("MENU", Fonts.SEIKO_8X8);
        assertThat(failure(() -> assertThat(canvas).containsText("21.6"))).contains("is nowhere in");
        assertThatIllegalStateException().isThrownBy(() -> assertThat(canvas).hasNoFindings());
    }

    @Test
    void aSnapshotIsWrittenOnlyWhenAccepted(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("new/box.dots");
        assertThat(failure(() -> assertThat(box).matchesSnapshot(file)))
                .contains("no snapshot", "#.#...", "-Ddotpanel.accept=true");
        assertThat(file).doesNotExist();
        System.setProperty("dotpanel.accept", "true");
        try {
            assertThat(box).matchesSnapshot(file);
        } finally {
            System.clearProperty("dotpanel.accept");
        }
        assertThat(file).hasContent("###...\n#.#...\n###...\n......\n");
        Files.writeString(file, "###...\r\n#.#...\r\n###...\r\n......\r\n\r\n", StandardCharsets.UTF_16);
        assertThat(box).matchesSnapshot(file);
        box.dot(5, 3);
        assertThat(failure(() -> assertThat(box).matchesSnapshot(file))).contains("  3 .....+", "dotpanel.accept");
        assertThat(failure(() -> assertThat(Canvas.create(2, 2)).matchesSnapshot(file)))
                .contains("is 6x4, but the picture is 2x2");
        Files.writeString(file, "<<<<<<< HEAD\n");
        assertThat(failure(() -> assertThat(box).matchesSnapshot(file))).contains("damaged", "Row 1");
    }

    @Test
    void holdsAFrameToItsBudgetAndListsFindings() {
        var emulator = Emulator.of(Modules.G1216);
        try (var display = GraphicDisplay.open(emulator)) {
            assertThat(emulator).writesAtMost(3, () -> display.draw(canvas -> canvas.dot(9, 9)));
            assertThat(failure(() -> assertThat(emulator)
                            .writesAtMost(20, () -> display.draw(canvas -> canvas.line(0, 0, 40, 0)))))
                    .matches("A frame took 4\\d writes, but the budget is 20");
        }
        assertThat(emulator).hasNoFindings();
        emulator.pins().write(Pin.RST.mask() | Pin.E.mask());
        emulator.pins().write(Pin.RST.mask());
        assertThat(failure(() -> assertThat(emulator).hasNoFindings()))
                .contains("Expected no findings", "0 ns measured, 450 ns required");
    }
}
