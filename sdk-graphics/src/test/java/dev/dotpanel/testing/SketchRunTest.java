package dev.dotpanel.testing;

import static dev.dotpanel.testing.PanelAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dotpanel.asset.ImageFile;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.Display;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keystroke;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SketchRunTest {
    private static void counter(String[] args) {
        try (var lcd = TextDisplay.open(Modules.L1672)) {
            int count = args.length;
            while (lcd.nextFrame(10)) {
                for (Key key : lcd.keys().pressed()) {
                    count += key == Key.UP ? 1 : key == Key.DOWN ? -1 : 0;
                }
                count += lcd.keys().isDown(Key.RIGHT) ? 10 : 0;
                lcd.show("Count " + count, lcd.millis() / 1000 + " s");
            }
            lcd.show("Goodbye");
        }
    }

    @Test
    void runsAnUnchangedProgramFrameByFrame() {
        var run = SketchRun.start(SketchRunTest::counter);
        assertThat(run).showsText("Count 0", "0 s");
        assertThat(run.press(Key.UP, Key.UP, Key.UP, Key.DOWN)).showsText("Count 2", "0 s");
        assertThat(run.hold(Key.RIGHT, Duration.ofMillis(550))).showsText("Count 52", "0 s");
        assertThat(run.advance(Duration.ofMinutes(5))).showsText("Count 52", "300 s");
        assertThat(run.isRunning()).isTrue();
        run.close();
        assertThat(run.isRunning()).isFalse();
        assertThat(run).showsText("Goodbye").hasNoFindings();
    }

    @Test
    void runsAreIndependentAndRepeatable() {
        var times = IntStream.range(0, 8).parallel().mapToLong(i -> {
            try (var run = SketchRun.start(SketchRunTest::counter, new String[i])) {
                assertThat(run.press(Key.UP).advanceFrames(25)).showsText("Count " + (i + 1), "2 s");
                return run.emulator().nanos();
            }
        });
        assertThat(times.distinct()).hasSize(1);
    }

    @Test
    void eachFrameHasTheBudgetToItself() {
        try (var run = SketchRun.start(SketchRunTest::counter)) {
            assertThat(run).writesAtMost(2, () -> run.advance(Duration.ofSeconds(9)));
            assertThatThrownBy(() -> assertThat(run).writesAtMost(2, () -> run.advance(Duration.ofSeconds(9))))
                    .hasMessage("A frame took 5 writes, but the budget is 2");
        }
    }

    @Test
    void aProgramThatEndsKeepsItsPicture() {
        try (var run = SketchRun.start(args -> TextDisplay.open(Modules.L1672).show("Once"))) {
            assertThat(run.advance(Duration.ofSeconds(1))).showsText("Once");
            assertThatThrownBy(() -> run.press(Key.OK)).hasMessageContaining("has ended");
        }
    }

    @Test
    void theCallThatLetItRunReportsItsException() {
        try (var run = SketchRun.start(args -> {
            try (var display = GraphicDisplay.open(Modules.G1216)) {
                display.sleep(500);
                throw new IOException("no sensor");
            }
        })) {
            run.advance(Duration.ofMillis(499));
            assertThatThrownBy(() -> run.advance(Duration.ofMillis(1)))
                    .isInstanceOf(AssertionError.class)
                    .hasRootCauseMessage("no sensor");
        }
    }

    @Test
    void followsAProgramThatDrawsOnAnotherThread() {
        try (var run = SketchRun.start(args -> {
            var ui = new Thread(() -> counter(args));
            ui.start();
            ui.join();
        })) {
            assertThat(run.press(Key.UP)).showsText("Count 1", "0 s");
        }
    }

    @Test
    void unwindsProgramsThatWillNotStop() {
        boolean[] unwound = {false};
        SketchRun.start(args -> {
                    try (var display = GraphicDisplay.open(Modules.G1216)) {
                        while (true) {
                            display.sleep(100);
                        }
                    } finally {
                        unwound[0] = true;
                    }
                })
                .close();
        assertThat(unwound).containsExactly(true);
        try (var run = SketchRun.start(args -> {
            var port = Display.connect(Modules.L1672).port();
            while (true) {
                port.waitUntil(port.nanos() + 100_000_000);
            }
        })) {
            assertThat(run.advance(Duration.ofSeconds(10)).emulator().nanos()).isGreaterThan(11_000_000_000L);
        }
    }

    @Test
    void saysWhereAProgramIsStuck() {
        assertThatThrownBy(() -> new SketchRun(args -> Thread.sleep(60_000), new String[0], Duration.ofMillis(100)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("not in Thread.sleep");
    }

    @Test
    void savesPictures(@TempDir Path folder) throws IOException {
        try (var run = SketchRun.start(SketchRunTest::counter)) {
            run.saveGif(folder.resolve("run.gif"), () -> run.advance(Duration.ofMillis(2500)))
                    .savePng(folder.resolve("last.png"));
        }
        ImageFile gif = ImageFile.read(folder.resolve("run.gif"));
        assertThat(gif.delays().stream().mapToLong(Duration::toMillis).sum()).isBetween(2480L, 2520L);
        // Three pictures, and the few steps of the lag between them.
        assertThat(gif.delays()).hasSizeBetween(5, 20);
        assertThat(ImageFile.read(folder.resolve("last.png")).width()).isGreaterThan(600);
    }

    @Test
    void turnsAnEncoderAndHoldsAKey() {
        var strokes = new ArrayList<Keystroke>();
        try (var run = SketchRun.start(args -> {
            var lcd = TextDisplay.open(Modules.L1672);
            while (lcd.nextFrame(10)) {
                strokes.addAll(lcd.keys().strokes());
            }
        })) {
            run.turn(2)
                    .turn(-2, Duration.ofMillis(20))
                    .hold(Key.OK, Duration.ofSeconds(1))
                    .advanceFrames(1);
        }

        assertThat(strokes)
                .map(stroke -> stroke.key() + " " + stroke.type() + " " + stroke.millis())
                .containsExactly(
                        "DOWN TURN 250",
                        "DOWN TURN 500",
                        "UP TURN 610",
                        "UP TURN 620",
                        "OK PRESS 700",
                        "OK LONG_PRESS 1300",
                        "OK RELEASE 1700");
    }

    @Test
    void reachesEachOfSeveralDisplays() {
        try (var run = SketchRun.start(args -> {
            try (var splash = TextDisplay.open(Modules.L1672)) {
                splash.show("CLOSED");
            }
            GraphicDisplay.open(Modules.G1216).draw(canvas -> canvas.text("FIRST", 0, 0));
            TextDisplay.open(Modules.L1672).show("SECOND");
        })) {
            assertThat(run).containsText("FIRST").showsText("SECOND").hasNoFindings();
            assertThat(run.emulators().get(0)).showsText("CLOSED");
            assertThatThrownBy(() -> assertThat(run).containsText("CLOSED")).hasMessageContaining("|SECOND");
        }
    }
}
