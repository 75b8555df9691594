package dev.dotpanel.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.GraphicEmulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What does not change is never out of place for more than 12 ms. -Ddotpanel.rounds=50 makes it a long run. */
class StillContentTest {
    private static final long LIMIT = 12_000_000;
    private static final int ROUNDS = Integer.getInteger("dotpanel.rounds", 1);

    static Stream<Hookup> textHookups() {
        return Stream.of(
                        "HD44780-16x2",
                        "HD44780-20x2",
                        "HD44780-40x2",
                        "L2034",
                        "L4044",
                        "HD44780-16x1:5x10",
                        "HD44780-8x1")
                .flatMap(name -> Hookup.slowAndFast(Modules.named(name)).stream());
    }

    static Stream<Hookup> graphicHookups() {
        return Stream.of(Modules.G1216, Modules.KS0108_192X64).flatMap(module -> Hookup.slowAndFast(module).stream());
    }

    @ParameterizedTest
    @MethodSource("textHookups")
    void neitherShiftNorClearNorRepairNorClosingMovesAStillCell(Hookup hookup) {
        var random = new Random(hookup.toString().hashCode());
        var module = (CharacterModule) hookup.module();
        for (int round = 0; round < ROUNDS; round++) {
            CharacterEmulator emulator = Emulator.of(module);
            var lcd = TextDisplay.open(module, hookup.wire().apply(emulator));
            var stillness = new Stillness(emulator, 0);
            int columns = module.columns();
            String old = " ".repeat(columns * module.rows());
            for (int frame = 0; frame <= 30; frame++) {
                boolean repairs = frame % 3 == 2;
                String before = old;
                String next = repairs || frame == 30 ? old : nextText(random, old, columns);
                String[] rows = next.split("(?<=\\G.{" + columns + "})");
                int[] still = IntStream.range(0, next.length())
                        .filter(cell -> before.charAt(cell) == next.charAt(cell))
                        .toArray();
                long jump = stillness.longestJump(
                        still.length,
                        i -> emulator.code(still[i] % columns, still[i] / columns) == next.charAt(still[i]),
                        repairs ? lcd::repair : frame == 30 ? lcd::close : () -> lcd.show(rows));
                assertThat(jump).as("frame %d", frame).isLessThanOrEqualTo(LIMIT);
                assertThat(emulator.text()).containsExactly(rows);
                old = next;
            }
            assertThat(emulator.findings()).isEmpty();
        }
    }

    /** Most rows move left by the same step and the others stay; or most of the screen is wiped, or is new. */
    private static String nextText(Random random, String old, int columns) {
        int kind = old.isBlank() ? 0 : random.nextInt(8);
        int step = 1 + random.nextInt(3);
        int stillRows = random.nextBoolean() ? 0 : random.nextInt(16);
        var next = new StringBuilder();
        for (int cell = 0; cell < old.length(); cell++) {
            char fresh = (char) ('a' + random.nextInt(26));
            if (kind == 0) {
                next.append(fresh);
            } else if (kind == 1) {
                next.append(cell % columns < 4 * step ? old.charAt(cell) : ' ');
            } else if ((stillRows >> cell / columns & 1) != 0) {
                next.append(old.charAt(cell));
            } else {
                next.append(cell % columns + step < columns ? old.charAt(cell + step) : fresh);
            }
        }
        return next.toString();
    }

    @ParameterizedTest
    @MethodSource("graphicHookups")
    void noStartLineMovesATitleAStatusBarOrAnIcon(Hookup hookup) {
        var random = new Random(hookup.toString().hashCode());
        var module = (GraphicModule) hookup.module();
        GraphicEmulator emulator = Emulator.of(module);
        var display = GraphicDisplay.open(module, hookup.wire().apply(emulator));
        var stillness = new Stillness(emulator, 1_000_000);
        int width = module.width();
        // Each is left, top, right and bottom.
        int[][] areas = {
            {0, 0, width, 8}, {0, 56, width, 64}, {width - 8, 0, width, 8}, {0, 57, 9, 64}, {60, 20, 70, 30}
        };
        List<String> picture = Scenes.noise(random, width, 64, 0.3);
        show(display, picture);
        for (int frame = 0; frame < 5 * ROUNDS; frame++) {
            int[] area = areas[frame % areas.length];
            int lines = new int[] {8, 1, -8, 3, 16, -2}[random.nextInt(6)];
            List<String> moved = scrolled(random, picture, lines);
            List<String> next = Scenes.patched(moved, picture, area[0], area[1], area[2], area[3]);
            long jump = stillness.longestJump(1, part -> shows(emulator, next, area), () -> show(display, next));
            assertThat(jump).as("%s, %d lines", Arrays.toString(area), lines).isLessThanOrEqualTo(LIMIT);
            picture = next;
        }
        List<String> last = scrolled(random, picture, 8);
        int line = emulator.controller(0).startLine();
        show(display, last);
        assertThat(emulator.controller(0).startLine())
                .as("a pure move is still cheap")
                .isEqualTo((line + 8) % 64);
        for (Runnable action : List.<Runnable>of(display::repair, display::close)) {
            assertThat(stillness.longestJump(1, part -> shows(emulator, last, areas[0]), action))
                    .isLessThanOrEqualTo(LIMIT);
        }
        assertThat(emulator.glass().rows()).isEqualTo(last);
        assertThat(emulator.findings()).isEmpty();
    }

    private static List<String> scrolled(Random random, List<String> picture, int lines) {
        int width = picture.get(0).length();
        List<String> fresh = Scenes.noise(random, width, 64, 0.3);
        return Scenes.patched(
                Scenes.moved(picture, lines), fresh, 0, lines > 0 ? 64 - lines : 0, width, lines > 0 ? 64 : -lines);
    }

    private static void show(GraphicDisplay display, List<String> picture) {
        display.draw(canvas -> Scenes.paint(canvas, picture));
    }

    /** Reads RAM through the start line, which is much quicker than working out the whole glass. */
    private static boolean shows(GraphicEmulator emulator, List<String> picture, int[] area) {
        for (int x = area[0]; x < area[2]; x++) {
            var chip = emulator.controller(x / 64);
            for (int y = area[1]; y < area[3]; y++) {
                int line = (y + chip.startLine()) % 64;
                if (((chip.ram(line / 8, x % 64) >> line % 8 & 1) != 0)
                        != (picture.get(y).charAt(x) == '#')) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The picture moves by so many lines; a band of so many lines at the edge where new ones come in stays blank. */
    @ParameterizedTest
    @CsvSource({
        "8,0,true",
        "-8,0,true",
        "1,2,true",
        "-1,2,true",
        "30,0,true",
        "8,16,false",
        "-8,16,false",
        "12,24,false"
    })
    void aSlowBusScrollsUnlessLinesWouldFlashInAnEmptyBand(int lines, int band, boolean scrolls) {
        var emulator = Emulator.of(Modules.G1216);
        Backpack board = Backpack.MCP23017_GRAPHIC;
        var display = GraphicDisplay.open(Modules.G1216, Wiring.backpack(board, emulator.i2c(board)));
        var random = new Random(1);
        List<String> blank = Scenes.noise(random, 128, 64, 0);
        int top = lines > 0 ? 64 - band : 0;
        List<String> old = Scenes.patched(Scenes.noise(random, 128, 64, 0.3), blank, 0, top, 128, top + band);
        show(display, old);

        show(display, Scenes.patched(scrolled(random, old, lines), blank, 0, top, 128, top + band));

        assertThat(emulator.controller(0).startLine()).isEqualTo(scrolls ? lines & 63 : 0);
    }

    @Test
    void aSlowBusScrollsUnderAStillDotIfTheWholeFrameIsBrief() {
        var emulator = Emulator.of(Modules.G1216);
        Backpack board = Backpack.MCP23017_GRAPHIC.withSpeed(400_000);
        var display = GraphicDisplay.open(Modules.G1216, Wiring.backpack(board, emulator.i2c(board)));
        List<String> blob = Scenes.patched(
                Scenes.noise(new Random(1), 128, 64, 0), Scenes.noise(new Random(1), 128, 64, 0.5), 0, 20, 60, 50);
        for (int lines : new int[] {0, 3}) {
            display.draw(canvas -> {
                Scenes.paint(canvas, Scenes.moved(blob, lines));
                canvas.dot(5, 5);
            });
        }

        assertThat(emulator.controller(0).startLine()).isEqualTo(3);
    }

    @Test
    void aMarqueeOnTheCommonBackpackStaysAShiftAllTheWayRound() {
        var emulator = Emulator.of(Modules.HD44780_16X2);
        var lcd = TextDisplay.open(emulator.module(), Wiring.pcf8574(emulator.i2c(Backpack.PCF8574)));
        String text = "abcdefghijklmnopqrstuvwxyz".repeat(3);
        var shifts = new ArrayList<Integer>();
        for (int i = 0; i < 40; i++) {
            lcd.show(text.substring(i, i + 16));
            shifts.add(emulator.controller(0).shift());
        }

        assertThat(shifts).isEqualTo(IntStream.range(0, 40).boxed().toList());
    }

    private static TextDisplay onBackpack(CharacterEmulator emulator, int hertz) {
        Backpack board = Backpack.PCF8574.withSpeed(hertz);
        return TextDisplay.open(emulator.module(), Wiring.backpack(board, emulator.i2c(board)));
    }

    /** At 100 kHz a write takes 0.36 ms and Clear 2.5 ms, so 12 ms are Clear and about 25 characters. */
    @ParameterizedTest
    @CsvSource({"20,true,true", "28,true,false", "28,false,true"})
    void clearIsUsedUnlessTextThatStaysWouldBeGoneTooLong(int letters, boolean stay, boolean clears) {
        var lcd = onBackpack(Emulator.of(Modules.hd44780(40, 2)), 100_000);
        lcd.show("a".repeat(40), "b".repeat(40));

        lcd.show((stay ? "a" : "c").repeat(letters));

        assertThat(lcd.lastPlan().steps().get(0).contains("Clear")).isEqualTo(clears);
    }

    /** A repair takes the longest at a shift of 20, unless that has moved the whole picture out of view. */
    @ParameterizedTest
    @CsvSource({"20x2,100000,1", "24x2,100000,0", "24x2,400000,1", "16x2,40000,0", "40x4,400000,0"})
    void aMarqueeIsAShiftOnlyWhereARepairCouldRestoreItInTime(String size, int hertz, int shift) {
        var emulator = Emulator.of((CharacterModule) Modules.named("HD44780-" + size));
        var lcd = onBackpack(emulator, hertz);
        String text = "abcdefghijklmnopqrstuvwxyz".repeat(2);

        lcd.show(text);
        lcd.show(text.substring(1));

        assertThat(emulator.controller(0).shift()).isEqualTo(shift);
    }

    @Test
    void closingLeavesAShiftThatWouldTakeTooLongToUndo() {
        var emulator = Emulator.of(Modules.hd44780(20, 2));
        String text = "abcdefghijklmnopqrstuvwxyz".repeat(2);
        try (var lcd = onBackpack(emulator, 100_000)) {
            for (int i = 0; i <= 15; i++) {
                lcd.show(text.substring(i), text.substring(i));
            }
        }

        assertThat(emulator.controller(0).shift()).isEqualTo(15);
    }

    /** The first lines hold a letter that stays, or not; so do the last lines, which come in. */
    @ParameterizedTest
    @CsvSource({"false,8", "true,0"})
    void aLetterThatStaysWhereLinesComeInIsWrittenBeforeTheMove(boolean alsoAtTheTop, int startLine) {
        var emulator = Emulator.of(Modules.G1216);
        Backpack board = Backpack.MCP23017_GRAPHIC;
        var display = GraphicDisplay.open(Modules.G1216, Wiring.backpack(board, emulator.i2c(board)));
        var random = new Random(1);
        List<String> noise = Scenes.noise(random, 128, 64, 0.3);
        List<String> old = alsoAtTheTop ? Scenes.patched(noise, Scenes.moved(noise, -8), 30, 8, 35, 15) : noise;
        int[] letter = {30, 56, 35, 63};
        List<String> next = Scenes.patched(scrolled(random, old, 8), old, letter[0], letter[1], letter[2], letter[3]);
        show(display, old);

        long jump = new Stillness(emulator, 0)
                .longestJump(1, part -> shows(emulator, next, letter), () -> show(display, next));

        assertThat(jump).isZero();
        assertThat(emulator.controller(0).startLine()).isEqualTo(startLine);
        assertThat(emulator.glass().rows()).isEqualTo(next);
        if (!alsoAtTheTop) {
            assertThat(display.lastPlan().dirtyPages(0)).containsExactly(0);
        }
    }
}
