package dev.dotpanel.display;

import static dev.dotpanel.testing.PanelAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.PinPort;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.testing.SketchRun;
import dev.dotpanel.ui.Label;
import dev.dotpanel.ui.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Opening any module, and opening one that another program has used or is using. */
class OpeningTest {
    private static final CharacterModule SMALL = Modules.HD44780_16X2;
    private static final String TICKER = "abcdefghijklmnopqrstuvwxyz".repeat(3);

    private static final Widget FILL = new Widget() {
        @Override
        public void draw(Canvas canvas) {
            canvas.fillRect(0, 0, canvas.width(), canvas.height());
        }

        @Override
        public void draw(TextScreen screen) {
            screen.text((screen.rows() + " rows\n").repeat(4), 0, 0);
        }
    };

    private final CharacterEmulator emulator = Emulator.of(SMALL);
    private final I2cPort backpack = emulator.i2c(Backpack.PCF8574);

    private TextDisplay open() {
        return TextDisplay.open(SMALL, Wiring.pcf8574(backpack));
    }

    private TextDisplay keeping(int... rows) {
        return TextDisplay.openWithoutClearing(SMALL, Wiring.pcf8574(backpack), rows);
    }

    @ParameterizedTest
    @ValueSource(strings = {"g1216", "HD44780-20x4"})
    void oneProgramDrawsOnEitherFamily(String name) {
        try (var run = SketchRun.start(args -> Display.open(name).draw(Label.of("Hello")))) {
            assertThat(run).containsText("Hello").hasNoFindings();
        }
        try (var run = SketchRun.start(
                args -> Display.openWithoutClearing(Modules.named(name)).draw(Label.of("Hello")))) {
            assertThat(run).containsText("Hello").hasNoFindings();
        }
    }

    @Test
    void aRestartChangesOnlyWhatDiffersAndLeavesTheBacklight() {
        try (var lcd = open()) {
            lcd.show("Größe ż", "old text");
            lcd.backlight(Backlight.OFF);
        }
        List<String> firstRow = emulator.glass().rows().subList(0, 8);
        emulator.onTransfer(transfer -> {
            assertThat(emulator.glass().rows().subList(0, 8)).isEqualTo(firstRow);
            assertThat(emulator.glass().backlight()).isEqualTo(Backlight.OFF);
        });

        try (var lcd = keeping()) {
            assertThat(lcd.backlight()).isEqualTo(Backlight.OFF);
            assertThat(emulator).showsText("Größe ż", "old text");
            lcd.show("Größe ż");
        }

        assertThat(emulator).showsText("Größe ż").hasNoFindings();
    }

    @Test
    void twoProgramsOwnARowEachWithTheirGlyphs() {
        try (var top = keeping(0);
                var bottom = keeping(1)) {
            top.show("ąćęł");
            bottom.show("śźżğ");
            top.draw(screen -> screen.text("ąćęł ok\nšščř", 0, 0));
            assertThat(top.substitutions()).isEmpty();
            bottom.draw(screen -> screen.text("śźżğ č", 0, 1));
            assertThat(bottom.substitutions()).hasSize(1);
            bottom.show("čř");
            top.repair();
        }

        assertThat(emulator).showsText("ąćęł ok", "čř").hasNoFindings();
    }

    @Test
    void aProgramWithTheWholeGlassKeepsEachRowsGlyphsInThatRowsSlots() {
        open().show("", "żğ");
        keeping(0).show("ąćęł");

        assertThat(emulator).showsText("ąćęł", "żğ");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 15, 16, 20, 25, 39})
    void aMarqueeThatWasClosedLeavesItsRowsForTheNextProgram(int steps) {
        try (var lcd = open()) {
            for (int i = 0; i <= steps; i++) {
                String text = TICKER.substring(i, i + 16);
                lcd.draw(screen -> {
                    screen.text(text + "\n" + text, 0, 0);
                    screen.cursor(Cursor.UNDERLINE, 3, 0);
                });
            }
            assertThat(emulator.controller(0).shift()).isEqualTo(steps);
        }
        assertThat(emulator.controller(0).addressCounter()).isEqualTo(3);

        keeping(1).show("Mail 3");

        assertThat(emulator).showsText(TICKER.substring(steps, steps + 16), "Mail 3");
    }

    @Test
    void aShiftLeftByACrashDoesNotMoveTheNewRowAndNoNewOneIsMade() {
        var crashed = open();
        var next = new ArrayList<TextDisplay>(List.of(crashed));
        for (int i = 0; i < 12; i++) {
            if (i == 6) {
                next.add(keeping());
            }
            next.get(i / 6).show(TICKER.substring(i, i + 16));
            assertThat(emulator).showsText(TICKER.substring(i, i + 16));
            assertThat(emulator.controller(0).shift()).isEqualTo(i < 6 ? i : 0);
        }
    }

    @Test
    void textAndWidgetsGoIntoTheRowsThatAreOwned() {
        var big = Emulator.of(Modules.L4044);
        TextDisplay.open(big).show("a", "b", "c", "d");

        TextDisplay.openWithoutClearing(big.module(), big.wiring(), 1, 3).show("żx", "y", "z");
        assertThat(big).showsText("a", "żx", "c", "y");

        var lcd = TextDisplay.openWithoutClearing(big.module(), big.wiring().withReads(), 2, 3);
        lcd.draw(FILL);
        assertThat(big).showsText("a", "żx", "2 rows", "2 rows").hasNoFindings();
        assertThat(lcd.verify()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"G1216", "G1213", "KS0108-192x64"})
    void aGraphicRowIsEightDotsHighWhateverStartLineWasLeft(String name) {
        var module = (GraphicModule) Modules.named(name);
        var panel = Emulator.of(module);
        List<String> noise = Scenes.noise(new Random(1), module.width(), module.height(), 0.5);
        var earlier = GraphicDisplay.open(panel);
        earlier.draw(canvas -> Scenes.paint(canvas, noise));
        earlier.scroll(3);
        List<String> lastSteps = earlier.lastPlan().steps();
        earlier.close();
        assertThat(earlier.lastPlan().steps()).isEqualTo(lastSteps);

        var display = GraphicDisplay.openWithoutClearing(module, panel.wiring().withReads(), 2);
        display.draw(canvas -> Scenes.paint(canvas, noise));
        display.scroll(1, FILL::draw);

        List<String> solid = Scenes.noise(new Random(1), module.width(), module.height(), 1);
        assertThat(panel.glass().rows())
                .isEqualTo(Scenes.patched(Scenes.moved(noise, 3), solid, 0, 16, module.width(), 24));
        assertThat(display.verify()).isTrue();
        assertThat(panel).hasNoFindings();
    }

    @ParameterizedTest
    @EnumSource
    void aWidgetFillsItsRowsHoweverTheModuleIsMounted(Rotation rotation) {
        var panel = Emulator.of(Modules.G1216);
        GraphicDisplay.open(panel).close();
        var display = GraphicDisplay.openWithoutClearing(Modules.G1216, panel.wiring(), 1, 2);
        display.setRotation(rotation);

        display.draw(FILL);

        assertThat(panel).showsAt(0, 8, ("#".repeat(128) + "\n").repeat(16));
    }

    @Test
    void closingBeforeAnyFrameSendsNothing() {
        var panel = Emulator.of(Modules.G1216);
        GraphicDisplay.open(panel).draw(FILL);
        var display = Display.openWithoutClearing(Modules.G1216, panel.wiring());

        assertThat(panel).writesAtMost(0, display::close);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 2})
    void aRowThatIsNotThereIsRefusedAndThePortReleased(int row) {
        var closed = new ArrayList<String>();
        PinPort port = new IdlePins() {
            @Override
            public void close() {
                closed.add("closed");
            }
        };

        assertThatThrownBy(() -> TextDisplay.openWithoutClearing(SMALL, Wiring.parallel4(port), row))
                .hasMessage(SMALL + " has rows 0 to 1, not " + row);
        assertThat(closed).hasSize(1);
    }

    @Test
    void aLineEndAtTheEndOfARowAddsNoRow() {
        var big = Emulator.of(Modules.L2034);
        var lcd = TextDisplay.open(big);

        lcd.show("10.0.0.7\n", "Load\r\n", "\n", "mac\r");
        assertThat(big).showsText("10.0.0.7", "Load", "", "mac");

        lcd.show("a\r\nb\n", null, "d", "cut off");
        assertThat(big).showsText("a", "b", "", "d");
    }
}
