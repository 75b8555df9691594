package dev.dotpanel.canvas;

import static java.lang.Integer.MAX_VALUE;
import static java.lang.Integer.MIN_VALUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class CanvasTest {
    private static void assertDraws(Consumer<Canvas> drawing, String picture) {
        Bitmap expected = Bitmap.of(picture);
        Canvas canvas = Canvas.create(expected.width(), expected.height());
        drawing.accept(canvas);
        assertThat(canvas.toString()).isEqualTo(picture);
    }

    @Test
    void aLineIncludesBothEnds() {
        assertDraws(c -> c.line(6, 0, 0, 2), """
                .....##
                ..###..
                ##.....
                """);
    }

    @Test
    void aLineBetweenTheExtremesPassesThroughTheRightDots() {
        assertDraws(c -> c.line(MIN_VALUE, MIN_VALUE, MAX_VALUE, MAX_VALUE), """
                #...
                .#..
                ..#.
                """);
    }

    @Test
    void aThickDashedLineHasSquareEndsFromEitherDirection() {
        String picture = """
                .###..###..###.
                .###..###..###.
                ...............
                """;
        assertDraws(c -> c.thick(2).dashed(3, 2).line(1, 1, 13, 1), picture);
        assertDraws(c -> c.thick(2).dashed(3, 2).line(13, 1, 1, 1), picture);
    }

    @Test
    void dashesRunOnRoundTheCornersOfARectangleAndAPolygon() {
        String picture = """
                ###.###
                .......
                #.....#
                #.....#
                #.###.#
                """;
        assertDraws(c -> c.dashed(3, 1).rect(0, 0, 7, 5), picture);
        assertDraws(c -> c.dashed(3, 1).polygon(0, 0, 6, 0, 6, 4, 0, 4), picture);
    }

    @Test
    void aDashedCircleStartsAtTwelveAndRunsClockwise() {
        assertDraws(c -> c.dashed(5, 5).circle(3, 3, 3), """
                ...##..
                .....#.
                ......#
                #......
                #......
                .#.....
                ..#....
                """);
    }

    @Test
    void roundShapes() {
        assertDraws(
                c -> {
                    c.circle(3, 3, 3);
                    c.fillEllipse(12, 3, 4, 2);
                    c.thick(2).roundRect(18, 0, 9, 7, 2);
                },
                """
                ..###..............#######.
                .#...#....#####...#########
                #.....#.#########.##.....##
                #.....#.#########.##.....##
                #.....#.#########.##.....##
                .#...#....#####...#########
                ..###..............#######.
                """);
    }

    @Test
    void anglesRunClockwiseFromTwelve() {
        assertDraws(
                c -> {
                    c.fillArc(3, 3, 3, 0, 90);
                    c.arc(3, 3, 3, 270, -90);
                },
                """
                ...##..
                ...###.
                ...####
                #..####
                #......
                .#.....
                ..##...
                """);
    }

    @Test
    void triangles() {
        assertDraws(
                c -> {
                    c.triangle(0, 3, 3, 0, 6, 3);
                    c.fillTriangle(8, 0, 14, 0, 11, 3);
                },
                """
                ...#....#######
                ..#.#....#####.
                .#...#....###..
                #######....#...
                """);
    }

    @Test
    void aFillLinesUpFromShapeToShape() {
        assertDraws(
                c -> {
                    c.with(Fill.HALF).fillRect(0, 0, 3, 3);
                    c.with(Fill.HALF).fillRect(3, 1, 3, 2);
                },
                """
                #.#...
                .#.#.#
                #.#.#.
                """);
    }

    @Test
    void aRegionIsACanvasOfItsOwnAndLeavesItsParentAlone() {
        assertDraws(
                c -> {
                    c.fillRect(0, 0, 7, 5);
                    Canvas inner = c.region(1, 1, 5, 3).with(Ink.INVERT);
                    inner.clear();
                    inner.line(-9, inner.height() / 2, 9, inner.height() / 2);
                    c.dot(0, 0);
                },
                """
                #######
                #.....#
                #######
                #.....#
                #######
                """);
    }

    @Test
    void aMaskBlanksWhatIsUnderIt() {
        assertDraws(
                c -> {
                    c.fillRect(0, 0, 5, 3);
                    c.bitmap(Bitmap.of(".o.\no#o\n.o."), 1, 0);
                },
                """
                ##.##
                #.#.#
                ##.##
                """);
    }

    @Test
    void bitsAreColumnsOf32Rows() {
        Canvas canvas = Canvas.create(2, 34);
        canvas.dot(1, 0);
        canvas.dot(0, 33);
        var words = new int[4];
        canvas.copyBits(words);
        assertThat(words).containsExactly(0, 1, 2, 0);

        canvas.region(1, 31, 1, 2).loadBits(new int[] {-1});
        canvas.copyBits(words);
        assertThat(words).containsExactly(0, 0x8000_0001, 2, 1);

        canvas.region(0, 32, 2, 2).copyBits(words);
        assertThat(words).startsWith(2, 1);
    }

    @Test
    void mistakesAreNamed() {
        Canvas canvas = Canvas.create(8, 8);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Canvas.create(MAX_VALUE, 2))
                .withMessageContaining("2147483647x2");
        assertThatIllegalArgumentException().isThrownBy(() -> canvas.thick(0)).withMessageContaining("not 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> canvas.dashed(1, -1))
                .withMessageContaining("1 and -1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> canvas.polygon(1, 2, 3))
                .withMessageContaining("3 numbers");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> canvas.copyBits(new int[7]))
                .withMessageContaining("8 words");
        assertThatIllegalArgumentException().isThrownBy(() -> Fill.of("#.#")).withMessageContaining("3x1");
    }
}
