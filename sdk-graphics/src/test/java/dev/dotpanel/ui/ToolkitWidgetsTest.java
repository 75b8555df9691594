package dev.dotpanel.ui;

import static dev.dotpanel.ui.Pictures.assertCells;
import static dev.dotpanel.ui.Pictures.assertDots;
import static dev.dotpanel.ui.Pictures.film;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.testing.PanelAssert;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class ToolkitWidgetsTest {
    @Test
    void aMarqueeStartsAfreshWhenItsTextChanges() {
        var titles = new ArrayList<>(List.of("abcdefgh", "abcdefgh", "stuvwxyz", "stuvwxyz", "abcdefgh"));
        Widget title =
                Widget.of(canvas -> {}, screen -> Marquee.of(titles.remove(0)).draw(screen));
        assertThat(film(title, 4, 9000, 10_500, 10_600, 11_850, 11_900))
                .containsExactly("abcd", "cdef", "stuv", "tuvw", "abcd");
        assertCells(Marquee.of("ab").align(Align.RIGHT), "|  ab|");
    }

    @Test
    void hebrewScrollsFromItsRightEnd() {
        assertThat(film(Marquee.of("אבגדהו"), 4, 0, 1250)).containsExactly("דגבא", "הדגב");
    }

    @Test
    void everyIconIsDifferentOnBothFamilies() {
        List<Icon> icons = List.of(Icon.values());
        assertThat(icons).map(Icon::bitmap).doesNotHaveDuplicates().allMatch(dots -> dots.height() == 7);
        assertThat(icons).map(Icon::glyph).doesNotHaveDuplicates();
        assertDots(Icon.UNLOCK, """
                ...###...
                ..#...#..
                ..#......
                .#######.
                .###.###.
                .###.###.
                .#######.
                """);
        assertThat(List.of(-1.0, 0.2, 0.5, 0.87, 0.88))
                .map(Icon::battery)
                .containsExactly(
                        Icon.BATTERY_EMPTY, Icon.BATTERY_LOW, Icon.BATTERY_HALF, Icon.BATTERY_HIGH, Icon.BATTERY_FULL);
        assertThat(Icon.signal(0.6)).isEqualTo(Icon.SIGNAL_MEDIUM);
    }

    @Test
    void aSpinnerHasEightPicturesASecond() {
        var pictures = new HashSet<Object>();
        for (int millis = 0; millis < 2000; millis += 25) {
            Canvas canvas = Canvas.create(7, 7);
            TextScreen screen = TextScreen.create(1, 1);
            canvas.startFrame(millis);
            screen.startFrame(millis);
            Spinner.of().draw(canvas);
            Spinner.of().draw(screen);
            pictures.addAll(List.of(canvas.toBitmap(), screen.glyphAt(0, 0)));
        }
        assertThat(pictures).hasSize(16);
    }

    @Test
    void inARowTheLabelGivesWay() {
        assertCells(
                Layout.stack(
                        Row.of("Temperature", 21.5),
                        Row.of("Disk", null, ProgressBar.of(1, 2)),
                        Row.of("Link", "up", Icon.WIFI).icon(Icon.PLAY)),
                """
                |Temper… 21.5|
                |Disk    ██··|
                |> Link  up W|
                """);
    }

    @Test
    void aChartHasAxesWithRoundNumbersAndALegend() {
        var rising = new StripChart();
        var level = new StripChart();
        for (int i = 0; i < 9; i++) {
            rising.add(11 + i);
            level.add(12);
        }
        assertDots(LineChart.of("", rising).and("", level), """
                ###.###..............
                ..#.#.#..............
                ###.#.#.##...........
                #...#.#..#..........#
                ###.###..#.........#.
                .........#........#..
                .........#.......#...
                .........#......#....
                .........#.....#.....
                .........#....#......
                .#..###..#..#########
                ##..#.#..#..#...#...#
                .#..#.#.##....#...#..
                .#..#.#..############
                ###.###..............
                """);
        LineChart chart = LineChart.of("UP", rising).and("FLAT", level).sampledEvery(Duration.ofMinutes(1));
        Canvas canvas = Canvas.create(130, 64);
        chart.draw(canvas);
        for (String text : List.of("10", "14", "20", "UP", "FLAT", "-120min")) {
            PanelAssert.assertThat(canvas).containsText(text, Fonts.TINY);
        }
        assertCells(chart, """
                |UP     19 ▂▃▄▅▅▆▇▇|
                |FLAT   12 ▂▂▂▂▂▂▂▂|
                """);
        assertThat(Pictures.film(chart, 18, 0, 2500)).containsExactly("UP     19 ▂▃▄▅▅▆▇▇", "FLAT   12 ▂▂▂▂▂▂▂▂");
        assertThat(List.of(0.0, -0.25, 0.1 + 0.2, 198.4, 1500.0, 24_000.0, 2.5e6))
                .map(Ticks::label)
                .containsExactly("0", "-0.25", "0.3", "198", "1500", "24k", "2.5M");
    }

    @Test
    void aReadingKeepsItsFaceWhateverItsUnitAndItsSizeIfTheWidestIsKnown() {
        for (String number : List.of("9", "-12", "999", "1200", "24000")) {
            Canvas canvas = Canvas.create(128, 48);
            BigDigits.of(number + " rpm").widest("24000 rpm").draw(canvas);
            PanelAssert.assertThat(canvas).containsText(number, Fonts.NUMERALS);

            canvas = Canvas.create(128, 40);
            BigDigits.of(number + " V").draw(canvas);
            PanelAssert.assertThat(canvas).containsText(number, Fonts.NUMERALS);
        }
        assertCells(BigDigits.of("1200 rpm"), """
                |-█  ==█ █-█ █-█ rpm|
                |_█_ █__ █_█ █_█    |
                """);
        assertCells(BigDigits.of("9").widest("999"), """
                |   9    |
                |        |
                """);
    }

    @Test
    void theLogBehavesLikeATerminal() {
        var log = new ScrollingLog();
        log.append("gone\n\033[H\033[2J\033[3J\033[1;32mOK\033(B\033[m sshd\007\n");
        log.append("a\tb\n12\b3\nxé\b \b\n\033]0;title\007100%\033[2K\033[G5%\ncut\033]\nnext");
        assertCells(log, """
                |OK sshd  |
                |a       b|
                |13       |
                |x        |
                |5%       |
                |cut      |
                |next     |
                """);
        assertCells(log.append("\fnew"), "|new|\n|   |");
    }

    @Test
    void theLogsStreamTakesCharactersThatComeInPieces() {
        var log = new ScrollingLog();
        PrintStream out = log.printStream();
        for (byte piece : "Żó€\n".getBytes(UTF_8)) {
            out.write(piece);
        }
        out.printf("%d°C", 21);
        assertCells(log, "|Żó€ |\n|21°C|");
    }

    @Test
    void aLabelReplacesTextButNotARule() {
        assertCells(
                Widget.of(canvas -> {}, screen -> {
                    screen.text("XXXXXXXX\n--------", 0, 0);
                    Label.of("Vol").draw(screen.region(0, 0, 6, 1));
                    Label.of("Vol").draw(screen.region(0, 1, 6, 1));
                }),
                """
                |Vol   XX|
                |Vol-----|
                """);
    }

    @Test
    void aBitmapComesFromAFunction() {
        assertThat(Bitmap.of(3, 2, (x, y) -> x == y).scaled(2)).hasToString("##....\n##....\n..##..\n..##..\n");
        assertThat(Bitmap.of("#o.").scaled(2)).hasToString("##oo..\n##oo..\n");
    }

    @Test
    void aMissingTextIsNamed() {
        assertThatNullPointerException().isThrownBy(() -> Label.of(null)).withMessageContaining("label's text is null");
        assertThatNullPointerException().isThrownBy(() -> Marquee.of(null, 0)).withMessageContaining("marquee's text");
        assertThatNullPointerException()
                .isThrownBy(() -> new Menu("").toggle(null))
                .withMessageContaining("item's label");
    }
}
