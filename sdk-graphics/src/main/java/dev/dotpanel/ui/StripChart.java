package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Fill;
import dev.dotpanel.canvas.TextScreen;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A reading's recent history, newest at the right: a line with one sample to a dot, or on a text screen a
 * {@link BarGraph} with one to a cell. It keeps the last 1,024 samples, and any thread may add them.
 */
public final class StripChart implements Widget {
    private static final int KEPT = 1024;

    private final double min;
    private final double max;
    private final double[] samples = new double[KEPT];
    private int next;

    /** Creates a chart whose range is always that of the samples in sight. */
    public StripChart() {
        min = Double.NaN;
        max = Double.NaN;
        clear();
    }

    /**
     * Creates a chart with a fixed range. Samples beyond it lie along the edge.
     *
     * @throws IllegalArgumentException unless min is below max
     */
    public StripChart(double min, double max) {
        Fractions.checkRange(min, max);
        this.min = min;
        this.max = max;
        clear();
    }

    /** Adds the newest sample. One that is not a finite number leaves a gap. */
    public synchronized void add(double sample) {
        samples[next] = Double.isFinite(sample) ? sample : Double.NaN;
        next = (next + 1) % KEPT;
    }

    /** Forgets every sample. */
    public synchronized void clear() {
        Arrays.fill(samples, Double.NaN);
    }

    /** A live view of this chart with the area under its line filled. */
    public Widget filled(Fill fill) {
        Objects.requireNonNull(fill, "fill");
        return new Widget() {
            @Override
            public void draw(Canvas canvas) {
                plot(canvas, heights(canvas.width()), fill);
            }

            @Override
            public void draw(TextScreen screen) {
                StripChart.this.draw(screen);
            }
        };
    }

    @Override
    public void draw(Canvas canvas) {
        plot(canvas, heights(canvas.width()), null);
    }

    /** Draws fractions of the height as a line that ends at the right. */
    static void plot(Canvas canvas, double[] heights, @Nullable Fill fill) {
        Canvas area = fill == null ? null : canvas.with(fill);
        int bottom = canvas.height() - 1;
        for (int i = 0; i < heights.length; i++) {
            if (Double.isNaN(heights[i])) {
                continue;
            }
            int x = canvas.width() - heights.length + i;
            int y = bottom - Fractions.dots(heights[i], bottom);
            int before = i == 0 || Double.isNaN(heights[i - 1]) ? y : bottom - Fractions.dots(heights[i - 1], bottom);
            // Each column reaches towards the last one's dot but not its column, so no dot is drawn twice.
            int reach = before + Integer.signum(y - before);
            canvas.line(x, reach, x, y);
            if (area != null) {
                area.fillRect(x, Math.max(y, reach) + 1, 1, bottom - Math.max(y, reach));
            }
        }
    }

    @Override
    public void draw(TextScreen screen) {
        plot(screen, heights(screen.columns()));
    }

    static void plot(TextScreen screen, double[] heights) {
        int dots = 8 * screen.rows();
        for (int i = 0; i < heights.length; i++) {
            // The least sample still has a dot, to tell it from a gap.
            heights[i] = Double.isNaN(heights[i]) ? 0 : (1.0 + Fractions.dots(heights[i], dots - 1)) / dots;
        }
        BarGraph.of(heights).draw(screen);
    }

    /** The latest samples, oldest first. At most 1,024. */
    synchronized double[] latest(int count) {
        var latest = new double[Math.max(0, Math.min(count, KEPT))];
        for (int i = 0; i < latest.length; i++) {
            latest[i] = samples[(next + KEPT - latest.length + i) % KEPT];
        }
        return latest;
    }

    /** The fixed range, or else that of these samples. */
    Span span(double[] shown) {
        return Double.isNaN(min) ? Span.of(shown) : new Span(min, max);
    }

    boolean hasFixedRange() {
        return !Double.isNaN(min);
    }

    private double[] heights(int count) {
        double[] shown = latest(count);
        return span(shown).fractions(shown);
    }
}
