package dev.dotpanel.render;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Glass;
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

/** One picture of a G1216 at 12 pixels to a dot, with lag, while so many random dots are drawn anew in each frame. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class RendererBenchmark {
    @Param({"0", "100", "6000"})
    public int dots;

    private final PanelRenderer renderer = new PanelRenderer(PanelLayout.withPitch(Modules.G1216, 12), PixelOrder.ABGR);
    private final Glass[] frames = new Glass[16];
    private int next;

    @Setup
    public void drawFrames() {
        renderer.lag(Lag.at(25));
        var random = new Random(1);
        var emulator = Emulator.of(Modules.G1216);
        try (var display = GraphicDisplay.open(emulator)) {
            for (int i = 0; i < frames.length; i++) {
                display.draw(canvas -> random.ints(dots, 0, 8192).forEach(dot -> canvas.dot(dot % 128, dot / 128)));
                frames[i] = emulator.glass();
            }
        }
    }

    @Benchmark
    public boolean paint() {
        renderer.advance(1000 / 60.0);
        renderer.drive(frames[next++ & 15]);
        return renderer.paint();
    }
}
