package dev.dotpanel.ui;

import static dev.dotpanel.ui.Layout.REST;
import static dev.dotpanel.ui.Pictures.assertCells;
import static dev.dotpanel.ui.Pictures.assertDots;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Fill;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.input.Key;
import dev.dotpanel.testing.PanelAssert;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final Widget FULL = ProgressBar.of(1);

    @Test
    void aStackThatDoesNotFitTurnsItsPagesFromTheFirst() {
        Widget stack = Layout.stack(Label.of("a"), Label.of("b"), Label.of("c"));
        assertThat(Pictures.film(stack, 1, 3000, 5499, 5500, 8000, 10_500)).containsExactly("a", "a", "b", "c", "a");

        Canvas canvas = Canvas.create(8, 16);
        stack.draw(canvas);
        PanelAssert.assertThat(canvas).containsText("a").containsText("b");
        canvas.clear();
        canvas.startFrame(2500);
        stack.draw(canvas);
        PanelAssert.assertThat(canvas).containsText("b").containsText("c");
    }

    @Test
    void layoutsNest() {
        Widget widget = Layout.rows(1, REST)
                .gap(1)
                .with(FULL, Layout.columns(REST, 1, REST).gap(1).with(FULL, Label.of(""), FULL));
        assertDots(widget, """
                ########
                ........
                ##...###
                ##...###
                """);
        assertCells(widget, """
                |████████|
                |        |
                |██   ███|
                """);
    }

    @Test
    void partsThatDoNotFitAreCutShort() {
        Layout layout = Layout.columns(6, REST, Integer.MAX_VALUE, 3).gap(1);
        assertThat(layout.split(Canvas.create(10, 1))).map(Canvas::width).containsExactly(6, 0, 2, 0);
    }

    @Test
    void oneLayoutServesBothFamilies() {
        Layout layout = Layout.rows(Layout.lines(1), REST, Layout.size(7, 1)).gap(Layout.size(2, 0));
        assertThat(layout.split(Canvas.create(128, 64))).map(Canvas::height).containsExactly(10, 43, 7);
        assertThat(layout.split(TextScreen.create(20, 4))).map(TextScreen::rows).containsExactly(1, 2, 1);
        assertThat(Layout.columns(Layout.characters(3), REST).split(Canvas.create(128, 8)))
                .map(Canvas::width)
                .containsExactly(18, 110);
    }

    @Test
    void theBodyIsTheLastToGo() {
        Layout layout = Layout.rows(Layout.lines(2), REST, Layout.lines(1)).gap(1);
        assertThat(layout.split(Canvas.create(128, 32))).map(Canvas::height).containsExactly(14, 8, 10);
        assertThat(layout.split(TextScreen.create(20, 3))).map(TextScreen::rows).containsExactly(1, 1, 1);
        assertThat(layout.split(TextScreen.create(16, 2))).map(TextScreen::rows).containsExactly(1, 1, 0);
        assertThat(layout.split(TextScreen.create(8, 1))).map(TextScreen::rows).containsExactly(0, 1, 0);
    }

    @Test
    void sizesForTheOtherFamilyAreConverted() {
        assertCells(Layout.rows(10, REST, 7).gap(2).with(Label.of("title"), TextBox.of("the body"), FULL), """
        |title|
        |the  |
        |body |
        |█████|
        """);
        Canvas meant = Canvas.create(40, 30);
        meant.text("title", 0, 1);
        meant.text("body", 0, 11);
        assertDots(Layout.rows(1, 1).with(Label.of("title"), Label.of("body")), meant.toString());
    }

    @Test
    void mistakesAreNamed() {
        assertThatIllegalArgumentException().isThrownBy(() -> Layout.rows(-2)).withMessageContaining("not -2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Layout.rows(1, 1).with(FULL))
                .withMessage("The layout has 2 parts, but 1 widgets were given");
    }

    @Test
    void everyWidgetKeepsToAPlaceOfAnySize() {
        var chart = new StripChart();
        chart.add(1);
        chart.add(2);
        var log = new ScrollingLog();
        log.println("a line of the log");
        var menu = new Menu("Menu");
        menu.number("A long label", 0, 9, 1).unit(" long units");
        menu.toggle("Toggle");
        menu.submenu("More");
        menu.press(Key.OK);
        List<Widget> widgets = List.of(
                Label.of("Label").inverted(),
                TextBox.of("A box of text"),
                Marquee.of("Round and round", 2000),
                BigDigits.of("-21.5°C"),
                BigDigits.of(""),
                FULL,
                BarGraph.of(1, 1, 1),
                BarGraph.of(),
                Gauge.of(1, 0, 2).caption("Gauge"),
                chart.filled(Fill.HALF),
                log,
                menu,
                new Menu("Empty"));
        for (Widget widget : widgets) {
            for (int size = 0; size < 40 * 40; size += size < 200 ? 1 : 7) {
                Canvas canvas = Canvas.create(42, 42);
                Canvas dots = canvas.region(1, 1, size % 40, size / 40);
                widget.draw(dots);
                dots.clear();
                assertThat(canvas.toBitmap()).isEqualTo(Canvas.create(42, 42).toBitmap());

                TextScreen screen = TextScreen.create(42, 8);
                TextScreen cells = screen.region(1, 1, size % 40, size / 40 % 6);
                widget.draw(cells);
                cells.clear();
                assertThat(screen.toString()).isEqualTo(("|" + " ".repeat(42) + "|\n").repeat(8));
            }
        }
    }
}
