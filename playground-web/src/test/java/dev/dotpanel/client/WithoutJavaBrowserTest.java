package dev.dotpanel.client;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.dotpanel.browser.PanelPixels;
import dev.dotpanel.browser.Visitor;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.client.history.History;
import dev.dotpanel.client.history.Moment;
import dev.dotpanel.client.history.Vcd;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.trace.script.HexScript;
import dev.dotpanel.trace.script.ScriptExample;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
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
    void aDroppedSigrokCaptureShowsItsScreenOnceItsWiresAreMapped() throws IOException {
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");

        playground.drop("bench.sr", "", sigrokCapture());
        assertThat(playground.at("#capture-result"))
                .containsText(Pattern.compile("no wire for RS.*choose the wires below$"));
        playground.page().getByLabel("Wire of RS").selectOption("blue");
        playground
                .page()
                .getByLabel("Wire of E", new Page.GetByLabelOptions().setExact(true))
                .selectOption("<red>");

        playground.expectPanel("Row 1: Hi\\.");
        playground.at("#module").selectOption("L2034");
        playground.expectPanel("L2034 panel. Row 1: Hi\\.");
    }

    @Test
    void aPickedVcdShowsItsScreenAndFindings() {
        var history = new History(Emulator.of(Modules.L1672));
        HexScript.run("cmd 38 0C \"Hi\" autowait off \"!\"", history.emulator(), (line, nanos) -> history.endFrame());
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");
        playground.tab("Capture");

        playground.pick("Choose a file", "pins.VCD", "", Vcd.of(history).getBytes(UTF_16));

        playground.expectPanel("Row 1: Hi\\.");
        assertThat(playground.at("#finding-count")).hasText("1");
    }

    @Test
    void aCaptureWithChipSelectsGetsAGraphicModule() {
        var history = new History(Emulator.of(Modules.KS0108_192X64));
        HexScript.run("select all cmd 3F", history.emulator(), (line, nanos) -> history.endFrame());
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");

        playground.drop("wide.vcd", "", Vcd.of(history).getBytes(UTF_8));

        playground.expectPanel("KS0108-192x64 panel");
    }

    @Test
    void aDamagedFileIsRefusedByName() {
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");

        playground.drop("photo.png", "image/png", "not a picture".getBytes(UTF_8));
        assertThat(playground.at(".toast")).containsText("photo.png is damaged");
        playground.drop("cut.sr", "", new byte[] {'P', 'K', 3, 4, 0});
        assertThat(playground.at("#capture-result")).hasClass("error");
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

    /** "Hi" on four data wires, sampled at 1 MHz, with RS and E under names that say nothing. */
    private static byte[] sigrokCapture() throws IOException {
        var samples = new ByteArrayOutputStream();
        for (int nibble : new int[] {0x02, 0x02, 0x08, 0x00, 0x0C, 0x14, 0x18, 0x16, 0x19}) {
            for (int micros = 0; micros < 10_000; micros++) {
                samples.write(nibble | (micros == 5 ? 0x20 : 0));
            }
        }
        var file = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(file)) {
            zip.putNextEntry(new ZipEntry("version"));
            zip.write('2');
            zip.putNextEntry(new ZipEntry("metadata"));
            zip.write("""
                    [device 1]
                    capturefile=logic-1
                    total probes=6
                    samplerate=1 MHz
                    probe1=DB4
                    probe2=DB5
                    probe3=DB6
                    probe4=DB7
                    probe5=blue
                    probe6=<red>
                    unitsize=1
                    """.getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("logic-1-1"));
            samples.writeTo(zip);
        }
        return file.toByteArray();
    }
}
