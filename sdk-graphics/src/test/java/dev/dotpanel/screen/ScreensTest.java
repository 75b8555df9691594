package dev.dotpanel.screen;

import static dev.dotpanel.input.Key.BACK;
import static dev.dotpanel.input.Key.DOWN;
import static dev.dotpanel.input.Key.OK;
import static dev.dotpanel.input.Key.RIGHT;
import static dev.dotpanel.input.Key.UP;
import static dev.dotpanel.testing.PanelAssert.assertThat;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.display.Display;
import dev.dotpanel.testing.SketchRun;
import dev.dotpanel.ui.Label;
import dev.dotpanel.ui.ListView;
import dev.dotpanel.ui.Menu;
import dev.dotpanel.ui.ProgressBar;
import dev.dotpanel.ui.Row;
import dev.dotpanel.ui.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScreensTest {
    private final List<Object> events = new ArrayList<>();
    private final Screen home = () -> Label.of("Home");
    private Display display;
    private Screens screens;
    private SketchRun run;

    private void start(String module, Supplier<Screen> first) {
        run = SketchRun.start(args -> {
            display = Display.open(module);
            screens = new Screens(display);
            screens.run(first.get());
            events.add("ended");
        });
    }

    private SketchRun frame() {
        return run.advanceFrames(1);
    }

    @AfterEach
    void end() {
        assertThat(run).hasNoFindings();
        run.close();
    }

    @Test
    void backOrALongOkLeavesOneScreenButNeverHomeAndTheBarStays() {
        Screen second = Screen.of(() -> Label.of("Second")).on(OK, () -> events.add("ok"));
        Screen first = Screen.of(() -> Label.of("First")).on(OK, () -> screens.push(second));
        start("HD44780-16x2", () -> home.on(OK, () -> screens.push(first)));
        screens.statusBar(() -> Row.of("Bar", 7));
        assertThat(run.press(OK, OK)).showsText("Bar            7", "Second");
        assertThat(run.hold(OK, ofSeconds(2)).advanceFrames(1)).showsText("Bar            7", "First");
        assertThat(run.press(BACK, BACK)).showsText("Bar            7", "Home");
        run.press(OK, OK);
        screens.push(first);
        assertThat(frame().press(BACK)).containsText("Home");
        assertThat(events).isEmpty();
    }

    @Test
    void aKeyThatOpensAScreenDoesNotRepeatInIt() {
        Screen inner = home.on(RIGHT, () -> events.add("inner"));
        start("L2034", () -> home.on(RIGHT, () -> screens.push(inner)));
        run.hold(RIGHT, ofSeconds(1)).advanceFrames(1);
        assertThat(events).isEmpty();
        run.press(RIGHT);
        assertThat(events).containsExactly("inner");
    }

    @Test
    void aQuestionActsOnlyOnYesAndAfterItHasGone() {
        Screen job = Screen.of(() -> Label.of("Job")).on(OK, () -> screens.confirm("Stop?", screens::back));
        start("HD44780-16x2", () -> home);
        screens.push(job);
        assertThat(frame().press(OK)).showsText("     Stop?", "  [No]   Yes");
        assertThat(run.press(OK)).containsText("Job");
        assertThat(run.press(OK, DOWN, BACK)).containsText("Job");
        assertThat(run.press(OK, DOWN)).showsText("     Stop?", "   No   [Yes]");
        assertThat(run.press(OK)).containsText("Home");
    }

    @Test
    void aQuestionTakesTheStatusBarsRowIfThereAreOnlyTwo() {
        start("HD44780-16x2", () -> home);
        screens.statusBar(() -> Label.of("Bar"));
        screens.confirm("Stop?", () -> {});
        assertThat(frame()).showsText("     Stop?", "  [No]   Yes");
        assertThat(run.press(OK)).showsText("Bar", "Home");
    }

    @Test
    void aQuestionOnOneRowKeepsClearOfItsButton() {
        start("HD44780-16x1", () -> home);
        screens.confirm("Water all beds?", () -> {});
        assertThat(frame()).showsText("Water all b [No]");
    }

    @Test
    void aLongMessageTurnsItsPages() {
        start("L2034", () -> home);
        screens.message("one\ntwo\nthree\nfour");
        assertThat(frame()).showsText("        one", "        two", "       three", "        [OK]");
        assertThat(run.advance(ofMillis(2600))).showsText("        four", "", "", "        [OK]");
        assertThat(run.press(OK)).containsText("Home");
    }

    @Test
    void aPopupLiesOverTheScreenLeavesItTheKeysAndTimesOut() {
        var list = new ListView("", List.of("a", "b", "c", "d"));
        start("L2034", () -> list);
        screens.popup(ProgressBar.of(0), ofSeconds(2));
        assertThat(run.press(UP)).showsText(" a", "|" + "·".repeat(18) + "|", "|" + "·".repeat(18) + "|", "→d");
        assertThat(run.advance(ofMillis(1900))).containsText("···");
        assertThat(run.advance(ofMillis(200))).showsText(" a", " b", " c", "→d");
    }

    @Test
    void thePressThatWakesThePanelDoesNothingElse() {
        start("L2034", () -> {
            screens.darkenAfter(ofSeconds(2));
            return home.on(OK, () -> events.add("ok")).onAdjust(events::add);
        });
        assertThat(run.advance(ofMillis(1900)).press(UP).advance(ofMillis(1900)))
                .containsText("Home");
        assertThat(run.advance(ofMillis(200))).showsText("", "", "", "");
        assertThat(display.backlight()).isEqualTo(Backlight.OFF);
        assertThat(run.hold(DOWN, ofSeconds(1)).advanceFrames(1)).containsText("Home");
        assertThat(display.backlight()).isEqualTo(Backlight.ON);
        run.advance(ofSeconds(3)).press(OK, OK);
        assertThat(events).containsExactly(1, "ok");
    }

    @Test
    void workFromOtherThreadsRunsOnTheLoopInOrder() throws InterruptedException {
        start("L2034", () -> home);
        var threads = new ArrayList<Thread>();
        for (int i = 0; i < 4; i++) {
            int id = i;
            threads.add(new Thread(() -> {
                for (int n = 0; n < 1000; n++) {
                    int number = 1000 * id + n;
                    screens.execute(() -> events.add(number));
                }
            }));
            threads.get(i).start();
            frame();
        }
        for (Thread thread : threads) {
            thread.join();
        }
        frame();
        assertThat(events).hasSize(4000);
        assertThat(events.stream()
                        .map(Integer.class::cast)
                        .filter(n -> n < 1000)
                        .toList())
                .isSorted();
    }

    @Test
    void aTimerKeepsItsRateAndStoppingUndoesAPreview() {
        var menu = new Menu("");
        menu.number("N", 5, 0, 9, 1).onPreview(events::add);
        int[] ticks = {0};
        start("L2034", () -> {
            screens.every(ofMillis(10), () -> ticks[0]++);
            return menu;
        });
        run.advance(ofSeconds(2));
        assertThat(ticks[0]).isBetween(196, 205);
        run.press(OK, UP);
        screens.stop();
        run.advance(ofSeconds(1));
        assertThat(events).containsExactly(6, 5, "ended");
    }

    @ParameterizedTest
    @ValueSource(strings = {"G1216", "L2034"})
    void aScreenAtRestSendsNothing(String module) {
        var menu = new Menu("Menu");
        menu.text("Name", "x");
        start(module, () -> home);
        screens.statusBar(() -> Row.of("Bar"));
        for (Runnable step : List.<Runnable>of(
                () -> screens.push(new ListView("List", () -> 1_000_000, index -> index)),
                () -> screens.push(menu),
                () -> run.press(OK),
                () -> screens.confirm("Sure?", () -> {}))) {
            step.run();
            assertThat(frame()).writesAtMost(0, () -> run.advance(ofSeconds(3)));
        }
    }
}
