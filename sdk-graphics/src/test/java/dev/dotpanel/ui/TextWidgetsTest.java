package dev.dotpanel.ui;

import static dev.dotpanel.ui.Pictures.assertCells;
import static dev.dotpanel.ui.Pictures.assertDots;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import java.util.Formatter;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TextWidgetsTest {
    @Test
    void aLabelIsAlignedAndCut() {
        assertCells(Label.of("Pump").align(Align.RIGHT), "|    Pump|");
        assertCells(Label.of("Cafe\u0301").align(Align.CENTER), "|  Café  |");
        assertCells(Label.of("Circulation"), "|Circula…|");
        assertCells(Label.of("ガス").align(Align.RIGHT), "| カﾞス|");
        assertDots(Label.of("HI").font(Fonts.TINY).align(Align.RIGHT).inverted(), """
                ##############
                ####.#.#...###
                ####.#.##.####
                ####...##.####
                ####.#.##.####
                ####.#.#...###
                ##############
                """);
    }

    @Test
    void aTextBoxWrapsAndSaysWhenThereIsMore() {
        assertCells(TextBox.of("Close the door and press OK").align(Align.CENTER), """
                |Close the |
                |door and… |
                """);
        assertDots(TextBox.of("LLLL L L").font(Fonts.TINY), """
                #...#...#...#...
                #...#...#...#...
                #...#...#...#...
                #...#...#...#...
                ###.###.###.###.
                ................
                #.......#.......
                #.......#.......
                #.......#.......
                #.......#.......
                ###.....###.....
                ................
                """);
    }

    @Test
    void aMarqueeRestsGoesRoundAndRestsAgain() {
        assertCells(Marquee.of("abcdefg", 1249), "|abcde|");
        assertCells(Marquee.of("abcdefg", 1250), "|bcdef|");
        assertCells(Marquee.of("abcdefg", 2500), "|g   a|");
        assertCells(Marquee.of("abcdefg", 3500 + 1249), "|abcde|");
        assertCells(Marquee.of("abcdefg", 2000).speed(2), "|cdefg|");
        assertCells(Marquee.of("abcde", 2000), "|abcde|");
        assertDots(Marquee.of("HIT", 1070).font(Fonts.TINY), """
                .#.###.#
                .#..#...
                ##..#...
                .#..#...
                .#.###..
                ........
                """);
        assertThatIllegalArgumentException().isThrownBy(() -> Marquee.of("a", 0).speed(0));
    }

    @Test
    void aLogFillsFromTheTopAndThenMovesUp() {
        var log = new ScrollingLog();
        log.println("one");
        assertCells(log, """
                |one   |
                |      |
                |      |
                """);
        log.append("two\r\nthree four\n");
        assertCells(log, """
                |two   |
                |three |
                |four  |
                """);
        new Formatter(log, Locale.ROOT).format("%d%%\r%d%%", 100, 5);
        log.append(null, 0, 1);
        assertCells(log, """
                |three |
                |four  |
                |5%n   |
                """);
        log.clear();
        assertCells(log, "|  |");
    }

    @Test
    void aLogTakesAnyAmountOfText() {
        var log = new ScrollingLog();
        log.append("line\n".repeat(1000)).append("x".repeat(1024 * 300)).append("end");
        assertCells(log, """
                |xxxx|
                |end |
                """);
    }

    @Test
    void bigDigitsOnTwoRows() {
        assertCells(BigDigits.of("0123456789"), """
                |█-█ -█  ==█ ==█ █_█ █== █== --█ █=█ █=█|
                |█_█ _█_ █__ __█   █ __█ █_█   █ █_█ __█|
                """);
        assertCells(BigDigits.of("-1.5°C").align(Align.RIGHT), """
                | ___ -█  █==°C|
                |     _█_.__█  |
                """);
    }

    @Test
    void bigDigitsOnMoreRowsOrOnTooFew() {
        assertCells(BigDigits.of("2:49"), """
                |--█·█ █ █-█|
                |=-= =-█ =-█|
                |█__·  █ __█|
                """);
        assertCells(BigDigits.of("2:49"), """
                |--█ █ █ █-█|
                |__█·█_█ █_█|
                |█  ·  █   █|
                |█__   █ __█|
                """);
        assertCells(BigDigits.of("2:49"), "| 2:49 |");
    }

    @Test
    void bigDigitsOnACanvasTakeTheLargestFaceThatFits() {
        assertSetIn(128, 64, "21", Fonts.NUMERALS.scaled(2), 34, 10);
        assertSetIn(64, 24, "21.5", Fonts.NUMERALS, 7, 1);
        assertSetIn(40, 16, "21", Fonts.SEIKO_8X8.proportional().scaled(2), 4, 1);
        assertSetIn(14, 7, "21", Fonts.STANDARD.proportional(), 1, 0);
    }

    private static void assertSetIn(int width, int height, String text, Font font, int x, int y) {
        Canvas expected = Canvas.create(width, height);
        expected.text(text, x, y, font);
        Canvas canvas = Canvas.create(width, height);
        BigDigits.of(text).draw(canvas);
        assertThat(canvas).hasToString(expected.toString());
    }
}
