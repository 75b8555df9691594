package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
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

/** Drawing one frame of a list of ten items and of a million, with the selection in the middle. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@State(Scope.Thread)
public class ListBenchmark {
    @Param({"10", "1000000"})
    int items;

    final Canvas canvas = Canvas.create(128, 64);
    final TextScreen screen = TextScreen.create(20, 4);
    ListView list;

    @Setup
    public void setUp() {
        // Rows of one length in both lists, so that only the number of items differs.
        list = new ListView("Library", () -> items, index -> "Track " + (1_000_000 + index)).select(items / 2);
    }

    @Benchmark
    public Canvas dots() {
        canvas.clear();
        list.draw(canvas);
        return canvas;
    }

    @Benchmark
    public TextScreen cells() {
        screen.clear();
        list.draw(screen);
        return screen;
    }
}
