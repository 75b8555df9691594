package dev.dotpanel.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A planner that makes a worse choice still gives the right picture, so only a budget notices. Each figure is the least
 * that the planners have reached on seeded frames: lower it when they improve.
 */
class BudgetTest {
    /** Takes no time on the wires, since only the plans matter here. */
    private static final class CountingPins extends IdlePins {
        private long now;

        @Override
        public long nanos() {
            return now;
        }

        @Override
        public void waitUntil(long nanos) {
            now = Math.max(now, nanos);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "G1216,boxes,150000,11415",
        "G1216,moves,150000,11983",
        "G1216,moves,100000,12030",
        "G1216,specks,150000,9435",
        "G1216,specks,215000,9463",
        "KS0108-192x64,boxes,150000,11602",
        "KS0108-192x64,specks,150000,10705"
    })
    void graphicFramesTakeNoMoreWritesThan(String name, String scene, int hertz, int budget) {
        var module = (GraphicModule) Modules.named(name);
        var display =
                GraphicDisplay.open(module, Wiring.parallel8(new CountingPins()).withOscillator(hertz));
        var random = new Random(1);
        int writes = 0;
        for (int frame = 0; frame < (scene.equals("specks") ? 16 : 200); frame++) {
            if (frame % 10 == 0 || scene.equals("specks")) {
                display.draw(canvas -> specks(canvas, random, scene.equals("specks") ? 900 : 12));
            } else {
                int lines = scene.equals("moves") ? random.nextInt(-9, 10) : 0;
                display.scroll(lines, canvas -> boxes(canvas, random));
            }
            writes += display.lastPlan().writes();
        }

        assertThat(writes).isLessThanOrEqualTo(budget);
    }

    private static void specks(Canvas canvas, Random random, int count) {
        for (int i = random.nextInt(count); i >= 0; i--) {
            canvas.dot(random.nextInt(canvas.width()), random.nextInt(64));
        }
    }

    private static void boxes(Canvas canvas, Random random) {
        for (int i = random.nextInt(4); i > 0; i--) {
            int width = random.nextInt(1, random.nextInt(4) == 0 ? 128 : 8);
            canvas.with(Ink.INVERT)
                    .fillRect(random.nextInt(-8, canvas.width()), random.nextInt(64), width, random.nextInt(1, 20));
        }
    }

    /** The unit is an I2C byte of the common backpack: four for a write, one for a change of RS, 24 more for Clear. */
    @ParameterizedTest
    @CsvSource({
        "HD44780-16x2,0,11852",
        "HD44780-16x2,100000,11282",
        "HD44780-16x2,400000,11848",
        "HD44780-40x2,400000,22642",
        "HD44780-16x1:5x10,0,5999",
        "L2034,0,25514",
        "L2034,100000,27290",
        "L4044,0,33985",
        "L4044,400000,36167"
    })
    void textFramesCostNoMoreThan(String name, int i2cHertz, int budget) {
        var module = (CharacterModule) Modules.named(name);
        Backpack board = Backpack.PCF8574.withSpeed(Math.max(i2cHertz, 100_000));
        var lcd = TextDisplay.open(
                module,
                i2cHertz == 0
                        ? Wiring.parallel4(new CountingPins())
                        : Wiring.backpack(board, Emulator.of(module).i2c(board)));
        var random = new Random(1);
        Page page = Page.blank(module);
        int cost = 0;
        boolean data = false;
        for (int frame = 0; frame < 100; frame++) {
            page = page.next(random);
            lcd.draw(page::draw);
            for (String step : lcd.lastPlan().steps()) {
                cost += 4 + (data != step.contains("Write") ? 1 : 0) + (step.contains("Clear") ? 24 : 0);
                data = step.contains("Write");
            }
        }

        assertThat(cost).isLessThanOrEqualTo(budget);
    }
}
