package dev.dotpanel.client;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.dotpanel.client.PlaygroundPage.sketch;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.dotpanel.browser.PanelPixels;
import dev.dotpanel.browser.Visitor;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.render.PanelLayout;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Several displays, pointing at the glass, and the encoder and held keys. */
class DeviceBrowserTest {
    @RegisterExtension
    final Visitor visitor = new Visitor();

    @Test
    void everyDisplayIsShownAndTheInspectorFollowsTheChosenOne() {
        var playground = PlaygroundPage.withJava(visitor, sketch("""
                var text = TextDisplay.open(Modules.L1672);
                text.show("first");
                var dots = GraphicDisplay.open(Modules.G1216);
                dots.draw(canvas -> canvas.fillRect(0, 0, 3, 2));
                text.show("still mine");
                while (dots.keys().pressed().isEmpty()) Thread.sleep(10);
                text.show("heard " + text.keys().pressed());"""));
        assertThat(playground.canvas().first()).hasAttribute("aria-label", Pattern.compile("Row 1: still mine"));
        PanelPixels.await(Modules.G1216, playground.canvas().nth(1), "###.\n###.\n....\n");
        assertThat(playground.at("#module")).hasValue("L1672");

        playground.button("2 · G1216").click();
        assertThat(playground.at("#module")).hasValue("G1216");
        assertThat(playground.at("#instruction-list")).containsText("Write 03 at page 0, column 0");

        playground.button("Up").click();
        assertThat(playground.canvas().first()).hasAttribute("aria-label", Pattern.compile("Row 1: heard \\[UP]"));
        playground.tab("Hex");
        assertThat(playground.canvas()).hasCount(1);
    }

    @Test
    void aNinthDisplayTakesThePlaceOfTheLeastUsed() {
        var playground = PlaygroundPage.withJava(visitor, sketch("""
                var kept = TextDisplay.open(Modules.L1672);
                for (int i = 1; i <= 8; i++) {
                    TextDisplay.open(Modules.L1672).show("n" + i);
                    kept.show("kept " + i);
                }"""));

        assertThat(playground.console()).containsText("8 displays at most");
        assertThat(playground.canvas().nth(1)).hasAttribute("aria-label", Pattern.compile("Row 1: n8"));
        assertThat(playground.canvas().first()).hasAttribute("aria-label", Pattern.compile("Row 1: kept 8"));
        assertThat(playground.canvas()).hasCount(8);
    }

    @Test
    void pointingNamesTheCellOrTheDot() {
        var playground = PlaygroundPage.withHex(visitor, "L2034", "");
        playground.expectPanel("L2034");
        pointAt(playground, Modules.L2034, 19 * 5 + 4, 3 * 8);
        assertThat(playground.at(".coordinates")).hasText("column 19, row 3");

        playground.at("#module").selectOption("G1216");
        playground.expectPanel("G1216");
        pointAt(playground, Modules.G1216, 127, 9);
        assertThat(playground.at(".coordinates")).hasText("x 127, y 9");

        playground.at("#share").hover();
        assertThat(playground.at(".coordinates")).isHidden();
    }

    @Test
    void theEncoderTurnsAndAKeyCanBeHeld() {
        var playground = PlaygroundPage.withJava(visitor, sketch("""
                var lcd = TextDisplay.open(Modules.L1672);
                lcd.show("ready");
                while (lcd.sleep(10)) {
                    for (var stroke : lcd.keys().strokes()) System.out.print(stroke.type() + ":" + stroke.key() + " ");
                }"""));
        Page page = playground.page();
        playground.expectPanel("ready");
        BoundingBox knob = playground.at(".knob").boundingBox();

        // Clockwise from the top through 45 degrees, which is two steps.
        page.mouse().move(knob.x + knob.width / 2, knob.y + 2);
        page.mouse().down();
        page.mouse().move(knob.x + knob.width, knob.y);
        page.mouse().up();
        playground.at(".knob").press("ArrowLeft");
        playground.at(".knob").hover();
        page.mouse().wheel(0, -100);
        assertThat(playground.console()).hasText("TURN:DOWN TURN:DOWN TURN:UP TURN:UP");

        playground.button("OK").hover();
        page.mouse().down();
        assertThat(playground.console()).containsText("PRESS:OK LONG_PRESS:OK");
        page.mouse().up();
        assertThat(playground.console()).containsText("LONG_PRESS:OK RELEASE:OK");
    }

    private static void pointAt(PlaygroundPage playground, LcdModule module, int x, int y) {
        var layout = PanelLayout.withPitch(
                module, PanelPixels.of(module, playground.canvas()).pitch());
        BoundingBox glass = playground.canvas().boundingBox();
        assertThat(glass.width).isEqualTo(layout.width());
        playground
                .page()
                .mouse()
                .move(
                        glass.x + layout.columns().start(x) + 1.5,
                        glass.y + layout.rows().start(y) + 1.5);
    }
}
