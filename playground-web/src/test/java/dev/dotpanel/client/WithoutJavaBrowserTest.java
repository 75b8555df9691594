package dev.dotpanel.client;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.browser.PanelPixels;
import dev.dotpanel.browser.Visitor;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.client.history.Moment;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.trace.script.HexScript;
import dev.dotpanel.trace.script.ScriptExample;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WithoutJavaBrowserTest {
    @RegisterExtension
    final Visitor visitor = new Visitor();

    @Test
    void eachWorkedExampleRuns() {
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");
        playground.tab("Text");
        for (ScriptExample example : ScriptExample.all()) {
            Emulator emulator = Emulator.of(example.module());
            HexScript.run(example.source(), emulator, (line, nanos) -> {});

            playground.page().getByLabel("Worked examples").selectOption(example.title());

            assertThat(playground.canvas())
                    .hasAttribute("aria-label", Moment.of(emulator).describe());
            assertThat(playground.at("#text-dots")).hasText(emulator.glass().toString());
        }
    }

    @Test
    void aScriptRunsAsItIsTypedUpToItsFirstMistake() {
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");

        playground.write("cmd 38 0C\ndata 48 69\ndata 4G");

        playground.expectPanel("Row 1: Hi\\.");
        assertThat(playground.console()).containsText("Line 3");
    }

    @Test
    void aDamagedFileIsRefusedByName() {
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");

        playground.drop("photo.png", "image/png", "not a picture".getBytes(UTF_8));
        assertThat(playground.at(".toast")).containsText("photo.png is damaged");
    }

    @Test
    void aGlyphDrawnByKeyboardAndMouseBecomesJavaThatRuns() {
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");
        playground.tab("Bitmap");
        playground.button("Clear").click();
        var paper = playground.at("#grid .paper").boundingBox();
        var mouse = playground.page().mouse();

        mouse.move(paper.x + paper.width * 0.1, paper.y + paper.height * 1.5 / 8);
        mouse.down();
        mouse.move(paper.x + paper.width * 0.7, paper.y + paper.height * 1.5 / 8);
        mouse.up();
        playground.at("#grid").press("ArrowUp");
        playground.at("#grid").press("Space");

        assertThat(playground.at("#bitmap-java")).containsText("Glyph.of(\"\"\" ...#. ####. .....");
        PanelPixels.await(Modules.L1672, playground.canvas(), "...#.\n####.\n.....\n");
        playground.button("Open as a sketch").click();
        playground.expectPanel("My glyph: ¤");
    }

    @Test
    void aDroppedImageBecomesJavaThatRuns() throws IOException {
        var image = new BufferedImage(4, 2, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 4, 2, new int[] {0, -1, 0x000080, -1, -1, 0, 0, -1}, 0, 4);
        var png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");

        playground.drop("my logo.png", "image/png", png.toByteArray());

        assertThat(playground.at("#bitmap-java")).containsText("MY_LOGO = Bitmap.of(\"\"\" #.#. .##.");
        playground.button("Open as a sketch").click();
        PanelPixels.await(Modules.G1216, playground.canvas(), "#.#.\n.##.\n");
    }
}
