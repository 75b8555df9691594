package dev.dotpanel.ui;

import static dev.dotpanel.ui.Pictures.assertCells;
import static dev.dotpanel.ui.Pictures.assertDots;
import static dev.dotpanel.ui.Pictures.cells;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.dotpanel.canvas.Fill;
import dev.dotpanel.canvas.TextScreen;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class MetersTest {
    @Test
    void aProgressBarHasAFrameWhereThereIsRoom() {
        assertDots(ProgressBar.of(0.5), """
                .##########.
                #..........#
                #.####.....#
                #..........#
                .##########.
                """);
        assertDots(ProgressBar.of(0.25), """
                ###.........
                ###.#.#.#.#.
                ###.........
                """);
    }

    @Test
    void aProgressBarOnCellsIsExactToTheDot() {
        for (int dots = 0; dots <= 20; dots++) {
            assertThat(topRow(cells(ProgressBar.of(dots / 20.0), 4, 1)))
                    .isEqualTo("#".repeat(dots) + ".".repeat(20 - dots));
        }
        assertCells(ProgressBar.of(7), "|███|");
        assertCells(ProgressBar.of(Double.NaN), "|···|");
    }

    /** The top row of dots, where only full blocks and glyphs have any. */
    private static String topRow(TextScreen screen) {
        var dots = new StringBuilder();
        for (int column = 0; column < screen.columns(); column++) {
            String plain = screen.codePointAt(column, 0) == '█' ? "#####" : ".....";
            dots.append(screen.glyphAt(column, 0)
                    .map(g -> g.toString().substring(0, 5))
                    .orElse(plain));
        }
        return dots.toString();
    }

    @Test
    void barsRiseFromTheBottom() {
        assertDots(BarGraph.of(0.25, 2, -1, 0.5), """
                ...##......
                ...##......
                ...##....##
                ##.##....##
                """);
        assertCells(BarGraph.of(0, 1 / 16.0, 0.5, 11 / 16.0, 1), """
                |   ▃█|
                | ▁███|
                """);
    }

    @Test
    void aGaugePointsAtItsValue() {
        assertDots(Gauge.of(87.5, 0, 100), """
                ....#####....
                ..##..#..##..
                .#.........#.
                .#.........#.
                #...........#
                #.....#.....#
                #....#####..#
                #.....#.....#
                #...........#
                .##.......##.
                """);
        for (int dot = 0; dot < 15; dot++) {
            assertThat(topRow(cells(Gauge.of(dot, 0, 14), 3, 1)))
                    .isEqualTo(".".repeat(dot) + "#" + ".".repeat(14 - dot));
        }
        assertCells(Gauge.of(99, 0, 10).caption("9 V"), "|-----+ 9 V|");
        assertCells(Gauge.of(Double.NaN, 0, 10).caption("n/a"), "|-----|\n| n/a |\n");
        assertThatIllegalArgumentException().isThrownBy(() -> Gauge.of(1, 5, 5)).withMessageContaining("5.0 to 5.0");
    }

    @Test
    void aChartJoinsItsSamplesAndLeavesGaps() {
        var chart = new StripChart(0, 3);
        DoubleStream.of(0, 0, 3, 2, Double.NaN, 1, -9).forEach(chart::add);
        assertDots(chart, """
                ...#....
                ...##...
                ...#..#.
                .##....#
                """);
        assertDots(chart.filled(Fill.SOLID), """
                ...#....
                ...##...
                ...##.#.
                .####.##
                """);
        assertCells(chart, "| ▁▁█▆ ▃▁|");
    }

    @Test
    void aChartWithNoRangeFitsWhatIsInSight() {
        var chart = new StripChart();
        chart.add(1e6);
        assertDots(chart, "...\n..#\n...\n");
        for (int i = 0; i < 3000; i++) {
            chart.add(i);
        }
        assertDots(chart, "..#\n.#.\n#..\n");
        chart.clear();
        assertDots(chart, "...\n");
    }
}
