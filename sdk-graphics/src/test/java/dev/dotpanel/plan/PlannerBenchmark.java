package dev.dotpanel.plan;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.plan.graphic.GraphicPlanner;
import dev.dotpanel.plan.text.TextPlanner;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to plan one frame, drawing and sending left out. Add {@code -prof gc} for allocation. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class PlannerBenchmark {
    /** Enough different frames that the processor cannot learn their branches. */
    private static final int FRAMES = 256;

    @State(Scope.Thread)
    public static class Dots {
        /** In noise every start line is as bad as another; in sparse noise there is also most to share. */
        @Param({"unchanged", "counter", "scroll", "sparse", "noise"})
        public String scene;

        final GraphicPlanner planner = new GraphicPlanner(Modules.G1216, new Pace(20_450, 20), Opening.CLEARED);
        final int[][] frames = new int[FRAMES][256];
        int next;

        @Setup
        public void draw() {
            var random = new Random(1);
            for (int frame = 0; frame < FRAMES; frame++) {
                Canvas canvas = Canvas.create(128, 64);
                for (int line = 0; line < 42 && !scene.equals("sparse") && !scene.equals("noise"); line++) {
                    int value = line * 7919 + (scene.equals("counter") && line == 3 ? frame : 0);
                    canvas.text("Line " + line + ": " + value, 0, line * 8 - (scene.equals("scroll") ? frame : 0));
                }
                double density = scene.equals("noise") ? 0.5 : scene.equals("sparse") ? 0.08 : 0;
                for (int dot = 0; dot < 128 * 64; dot++) {
                    if (random.nextDouble() < density) {
                        canvas.dot(dot % 128, dot / 128);
                    }
                }
                canvas.copyBits(frames[frame]);
            }
        }
    }

    @State(Scope.Thread)
    public static class Text {
        @Param({"unchanged", "ascii", "accented"})
        public String scene;

        final TextPlanner planner = new TextPlanner(
                Modules.L2034,
                Wiring.pcf8574(Emulator.of(Modules.L2034).i2c(Backpack.PCF8574)),
                new Pace(360_000, 1),
                Opening.CLEARED);
        final TextScreen[] frames = new TextScreen[FRAMES];
        int next;

        @Setup
        public void draw() {
            String letters = switch (scene) {
                case "unchanged" -> "a";
                case "ascii" -> "abcdefghijklmnopqrstuvwxyz ";
                default -> "ąćęłńóśźżéèêàçěščřž abcde";
            };
            var random = new Random(1);
            for (int frame = 0; frame < FRAMES; frame++) {
                frames[frame] = TextScreen.create(20, 4);
                for (int cell = 0; cell < 80; cell++) {
                    int letter = random.nextInt(letters.length());
                    frames[frame].text(letters.substring(letter, letter + 1), cell % 20, cell / 20);
                }
            }
        }
    }

    @Benchmark
    public Program graphic(Dots dots) {
        dots.planner.accept(dots.frames[dots.next++ & FRAMES - 1], true, 0);
        return dots.planner.plan();
    }

    @Benchmark
    public Program text(Text text) {
        text.planner.accept(text.frames[text.next++ & FRAMES - 1]);
        return text.planner.plan();
    }
}
