import static dev.dotpanel.testing.PanelAssert.assertThat;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Rule;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keys;
import dev.dotpanel.testing.SketchRun;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The playground's examples, run unchanged on the emulator. Like them, it is in the default package. */
class ExamplesTest {
    static List<String> soundExamples() throws IOException {
        try (var files = Files.list(Path.of(System.getProperty("dotpanel.root"), "playground-web/src/examples/java"))) {
            return files.map(file -> file.getFileName().toString().replace(".java", ""))
                    .filter(name -> !name.equals("BrokenDriver"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("soundExamples")
    void eachDrawsAtOnceAndTakesAnyKeysWithNoFinding(String name) throws ReflectiveOperationException {
        Method main = Class.forName(name).getMethod("main", String[].class);
        try (var run = SketchRun.start(args -> main.invoke(null, (Object) args))) {
            assertThat(run.emulator().glass().toString()).contains("#");
            var random = new Random(1);
            List<Key> keys = List.of(Key.values());
            for (int i = 0; i < 40 && run.isRunning(); i++) {
                run.hold(keys.get(random.nextInt(keys.size())), ofMillis(250));
            }
            assertThat(run).hasNoFindings();
        }
    }

    @Test
    void theBrokenDriverMakesItsThreeMistakes() {
        try (var run = SketchRun.start(BrokenDriver::main)) {
            assertThat(run).showsText("llo, world!", "");
            assertThat(run.emulator().findings())
                    .map(Finding::rule)
                    .containsExactlyInAnyOrder(Rule.ENABLE_HIGH, Rule.WRITE_WHILE_BUSY, Rule.HIDDEN_TEXT);
        }
    }

    @Test
    void theDashboardShowsItsReadings() {
        try (var run = SketchRun.start(Dashboard::main)) {
            assertThat(run.advance(ofSeconds(1)))
                    .containsText("5.5", Fonts.NUMERALS)
                    .containsText("41%");
        }
    }

    @Test
    void theClockTellsTheTime() {
        Canvas canvas = Canvas.create(128, 64);
        Clock.draw(canvas, Instant.parse("2026-03-04T09:00:15Z").getEpochSecond());
        assertThat(canvas)
                .containsText("Wednesday")
                .containsText("09:00", Fonts.STANDARD.proportional().scaled(2))
                .showsAt(17, 29, """
                        ..........
                        ##########
                        ##########
                        ##########
                        ..........
                        """);
    }

    @Test
    void theLogAndTheStoryScrollByStartLine() {
        try (var run = SketchRun.start(EventLog::main)) {
            assertThat(run.advance(ofSeconds(3)))
                    .containsText("08:27 Spin 1200 rpm")
                    .writesAtMost(160, () -> run.advance(ofSeconds(10)));
            assertThat(run.press(Key.OK)).containsText("Key OK");
        }
        try (var run = SketchRun.start(SmoothScroll::main)) {
            assertThat(run).writesAtMost(140, () -> run.advance(ofSeconds(20)));
        }
    }

    @Test
    void theCoffeeIsBrewedAsChosen() {
        try (var run = SketchRun.start(CoffeeMenu::main)) {
            run.press(Key.OK, Key.UP, Key.OK, Key.DOWN, Key.DOWN, Key.DOWN, Key.OK);
            assertThat(run).containsText("Americano", Fonts.SEIKO_8X8).containsText("40 ml with milk");
            assertThat(run.advance(ofSeconds(4))).containsText("Coffee", Fonts.STANDARD.proportional());
        }
    }

    @Test
    void theGameClearsAWallByItselfUntilAKeyTakesOver() {
        var game = new Bricks();
        game.serve();
        var keys = new Keys();
        for (int frame = 0; frame < 30 * 300; frame++) {
            game.steer(keys);
            game.move();
        }
        assertThat(game.score).isGreaterThan(game.broken.length);

        try (var run = SketchRun.start(Bricks::main)) {
            run.hold(Key.LEFT, ofSeconds(1));
            assertThat(run).containsText("BALLS 3", Fonts.TINY).showsAt(0, 62, "#".repeat(23) + ".");
        }
    }

    @Test
    void everyLanguageFitsInCgRam() {
        try (var lcd = TextDisplay.open(Emulator.of(Modules.L2034))) {
            for (String[] page : Languages.PAGES) {
                lcd.show(page);
                assertThat(lcd.substitutions()).as(page[0]).isEmpty();
            }
        }
        try (var run = SketchRun.start(Languages::main)) {
            assertThat(run.press(Key.OK)).containsText("Привет, мир!");
        }
    }

    @Test
    void theMarqueeMoves() {
        try (var run = SketchRun.start(NowPlaying::main)) {
            assertThat(run).containsText("♪ Dvořák: Sympho").containsText("0:17");
            assertThat(run.advance(ofMillis(3100)))
                    .containsText("♪ Symphony No. 9")
                    .containsText("0:20");
        }
    }

    @Test
    void theTeaGetsReady() {
        try (var run = SketchRun.start(TeaTimer::main)) {
            assertThat(run.press(Key.UP).advance(ofSeconds(299))).containsText("Black");
            assertThat(run.advance(ofSeconds(2))).containsText("ready");
        }
    }

    @Test
    void departuresSpanBothControllers() {
        try (var run = SketchRun.start(Departures::main)) {
            assertThat(run).showsText("""
                    |09:00 DEPARTURES            Pl.         |
                    |09:12 Zürich HB              8    12 min|
                    |09:24 København H via Hambu  3    24 min|
                    |09:36 Kraków Główny         10    36 min|
                    """);
        }
    }
}
