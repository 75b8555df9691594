package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Fill;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * One to three series of samples, with axes, labels and a legend. Each series is a {@link StripChart}, which holds the
 * samples. The axis covers their fixed ranges, and the samples in sight of those that have none.
 *
 * <p>On a canvas the first series is a line, the second a line with light shading under it, and the third a dotted
 * line. On a text screen each has a band of bars, with its name and its latest sample; one of three rows or more
 * also has an axis. With fewer rows than series, they take turns.
 */
public final class LineChart implements Widget {
    private static final int MOST_SERIES = 3;
    private static final int SHADED = 1;
    private static final int DOTTED = 2;
    private static final int SWATCH = 7;
    private static final int TICK_PITCH = 9;

    private record Series(String name, StripChart samples) {}

    private final List<Series> series;
    private final double mark;
    private final long periodMillis;

    private LineChart(List<Series> series, double mark, long periodMillis) {
        this.series = series;
        this.mark = mark;
        this.periodMillis = periodMillis;
    }

    /** A chart of one series. Its name goes in the legend, unless it is empty. */
    public static LineChart of(String name, StripChart samples) {
        return new LineChart(List.of(), Double.NaN, 0).and(name, samples);
    }

    /**
     * This chart with one more series.
     *
     * @throws IllegalStateException if it has three already
     */
    public LineChart and(String name, StripChart samples) {
        if (series.size() == MOST_SERIES) {
            throw new IllegalStateException("A chart has at most three series: more would look alike in dots");
        }
        var more = new ArrayList<>(series);
        more.add(new Series(Lettering.required(name, "A series' name"), Objects.requireNonNull(samples, "samples")));
        return new LineChart(more, mark, periodMillis);
    }

    /** This chart with a dashed line at a value, such as a target or a limit. A text screen leaves it out. */
    public LineChart mark(double value) {
        return new LineChart(series, Double.isFinite(value) ? value : Double.NaN, periodMillis);
    }

    /** This chart with the age of its oldest sample under the axis, given the time from one sample to the next. */
    public LineChart sampledEvery(Duration period) {
        return new LineChart(series, mark, Math.max(0, period.toMillis()));
    }

    private Ticks ticks(int count, int parts) {
        Span span = Span.of();
        boolean grows = false;
        for (Series one : series) {
            span = span.and(one.samples.span(one.samples.latest(count)));
            grows |= !one.samples.hasFixedRange();
        }
        return Ticks.of(grows ? span.and(Span.of(mark)) : span, parts, grows);
    }

    @Override
    public void draw(Canvas canvas) {
        Font font = Fonts.TINY;
        boolean hasNames = false;
        for (Series one : series) {
            hasNames |= !one.name.isEmpty();
        }
        int footer = (hasNames || periodMillis > 0) && canvas.height() >= 24 ? font.height() + 1 : 0;
        // Labels are centred on their ticks, so the top one needs two dots above the plot.
        int top = 2;
        int height = canvas.height() - top - Math.max(footer + 1, 2);
        Ticks ticks = ticks(canvas.width(), Math.max(1, Math.min(5, height / TICK_PITCH)));
        int left = 0;
        for (double value : ticks.values()) {
            left = Math.max(left, font.width(Ticks.label(value)) + 2);
        }
        for (double value : ticks.values()) {
            int y = top + y(ticks, value, height);
            canvas.text(Ticks.label(value), left - 2, y - 2, font, Align.RIGHT);
            canvas.dot(left - 2, y);
        }
        canvas.polyline(left - 1, top, left - 1, top + height, canvas.width() - 1, top + height);
        Canvas plot = canvas.region(left, top, canvas.width() - left, height);
        for (int i = 0; i < series.size(); i++) {
            plot(plot, ticks.span().fractions(series.get(i).samples.latest(plot.width())), i);
        }
        if (mark >= ticks.span().low() && mark <= ticks.span().high()) {
            plot.dashed(2, 3).line(0, y(ticks, mark, height), plot.width(), y(ticks, mark, height));
        }
        drawFooter(canvas.region(left - 1, canvas.height() - font.height(), plot.width() + 1, footer), plot.width());
    }

    private static int y(Ticks ticks, double value, int height) {
        return height - 1 - Fractions.dots(ticks.span().fraction(value), height - 1);
    }

    private static void plot(Canvas canvas, double[] heights, int style) {
        if (style != DOTTED) {
            StripChart.plot(canvas, heights, style == SHADED ? Fill.LIGHT : null);
            return;
        }
        for (int i = heights.length - 1; i >= 0; i -= 2) {
            if (!Double.isNaN(heights[i])) {
                int bottom = canvas.height() - 1;
                canvas.dot(canvas.width() - heights.length + i, bottom - Fractions.dots(heights[i], bottom));
            }
        }
    }

    private void drawFooter(Canvas footer, int samples) {
        Font font = Fonts.TINY;
        int x = footer.width() + 1;
        for (int i = series.size() - 1; i >= 0; i--) {
            String name = series.get(i).name;
            if (!name.isEmpty()) {
                x -= font.width(name);
                footer.text(name, x, 0, font);
                x -= SWATCH + 2;
                double level = i == SHADED ? 1 : 0.5;
                plot(footer.region(x, 0, SWATCH, 5), new double[] {level, level, level, level, level, level, level}, i);
                x -= 3;
            }
        }
        String age = age(periodMillis * samples);
        if (periodMillis > 0 && font.width(age) <= x) {
            footer.text(age, 0, 0, font);
        }
    }

    private static String age(long millis) {
        long seconds = (millis + 500) / 1000;
        if (seconds < 10) {
            return "-" + Ticks.label(millis / 1000.0) + "s";
        }
        long minutes = (seconds + 30) / 60;
        return "-" + (seconds < 300 ? seconds + "s" : minutes < 300 ? minutes + "min" : (minutes + 30) / 60 + "h");
    }

    @Override
    public void draw(TextScreen screen) {
        List<Series> shown = Pages.current(series, screen.rows(), screen::millisShown);
        int bands = shown.size();
        int height = screen.rows() / bands;
        Span span = ticks(screen.columns(), 4).span();
        int digits = Math.max(
                3,
                Math.max(
                        Ticks.label(span.low()).length(),
                        Ticks.label(span.high()).length()));
        int names = 0;
        for (Series one : series) {
            names = Math.max(names, TextScreen.measure(one.name));
        }
        int wanted = height > 1 ? Math.max(names, digits + 1) : names + digits + (names > 0 ? 2 : 1);
        int left = Math.min(height > 2 ? digits : wanted, screen.columns() / 2);
        // The first series gets the rows that are left over.
        int extra = screen.rows() - bands * height;
        for (int i = 0; i < bands; i++) {
            Series one = shown.get(i);
            TextScreen band =
                    screen.region(0, i == 0 ? 0 : extra + i * height, screen.columns(), height + (i == 0 ? extra : 0));
            double latest = one.samples.latest(1)[0];
            String reading = Double.isNaN(latest) ? "-" : Ticks.label(latest);
            int top = height > 2 && !one.name.isEmpty() ? 1 : 0;
            if (height > 2) {
                Row.of(one.name, reading).draw(band.region(0, 0, band.columns(), top));
                Row.of("", Ticks.label(span.high())).draw(band.region(0, top, left, 1));
                Row.of("", Ticks.label(span.low())).draw(band.region(0, band.rows() - 1, left, 1));
                band.text("|\n".repeat(band.rows() - top), left, top);
            } else if (height == 2) {
                Layout.stack(Label.of(one.name), Label.of(reading)).draw(band.region(0, 0, left, 2));
            } else {
                Row.of(one.name, reading).draw(band.region(0, band.rows() - 1, left, 1));
            }
            TextScreen bars = band.region(left + 1, top, screen.columns() - left - 1, band.rows() - top);
            StripChart.plot(bars, span.fractions(one.samples.latest(bars.columns())));
        }
    }
}
