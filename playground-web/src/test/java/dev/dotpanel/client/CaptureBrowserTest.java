package dev.dotpanel.client;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.microsoft.playwright.Page;
import dev.dotpanel.browser.Visitor;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.trace.VcdRecorder;
import dev.dotpanel.trace.script.HexScript;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CaptureBrowserTest {
    @RegisterExtension
    final Visitor visitor = new Visitor();

    @Test
    void findsUnnamedWiresAndAsksWhereItCannot() throws IOException {
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");

        playground.drop("bench.sr", "", session(3, 3, 3, 2, 2, 8, 0, 0xC, 0, 6, 0x14, 0x18, 0x16, 0x19));
        playground.expectPanel("HD44780-8x2 panel. Row 1: Hi\\.");
        assertThat(playground.at("#capture-notes")).containsText("RS=blue,E=<red>");
        assertThat(playground.page().getByLabel("Wire of RS")).hasValue("blue");
        playground.at("#module").selectOption("L2034");
        playground.expectPanel("L2034 panel. Row 1: Hi\\.");

        playground.drop("short.sr", "", session(8, 0, 0x14, 0x11));
        assertThat(playground.at("#capture-result")).containsText(Pattern.compile("choose the wires below$"));
        playground.page().getByLabel("Wire of RS").selectOption("blue");
        playground
                .page()
                .getByLabel("Wire of E", new Page.GetByLabelOptions().setExact(true))
                .selectOption("<red>");
        playground.expectPanel("Row 1: A\\.");
        assertThat(playground.at("#capture-notes")).containsText("starts after the initialisation");
        playground.at("#capture-start").selectOption("power-on");
        playground.expectPanel("Row 1: blank");

        playground.drop("cut.sr", "", new byte[] {'P', 'K', 3, 4, 0});
        assertThat(playground.at("#capture-result")).hasClass("error");
    }

    @Test
    void aRecordingBringsItsModuleAndCanBeSavedAsTextAndGif() throws IOException {
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");
        playground.tab("Capture");

        playground.pick(
                "Choose a file",
                "pins.VCD",
                "",
                vcd(Modules.L2032, "38 0C \"Hi\" autowait off \"!\"").getBytes(UTF_16));
        playground.expectPanel("L2032 panel. Row 1: Hi\\.");
        assertThat(playground.at("#finding-count")).hasText("1");
        var text = playground
                .page()
                .waitForDownload(
                        () -> playground.button("Save the instructions").click());
        List<String> lines = Files.readAllLines(text.path());
        assertEquals("21  Write 21 '!' at 02 (ignored)", lines.get(4).split("ms  ", 2)[1]);
        var gif = playground
                .page()
                .waitForDownload(() -> playground.button("Save as GIF").click());
        assertNotNull(ImageIO.read(gif.path().toFile()));

        playground.drop(
                "seiko.vcd", "", vcd(Modules.G1216, "3F C0 B8 40 data 01*64").getBytes(UTF_8));
        playground.expectPanel("G1216 panel: [1-9]");
    }

    @Test
    void aLongFileShowsProgressAndCanBeCancelled() {
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");

        // A row for each sample, so the same rows can follow each other to any length: here 800 MB.
        playground.page().evaluate("""
                () => {
                    const rows = new Blob([("1,1,0,0,1,0\\n" + "1,0,0,0,1,0\\n".repeat(99)).repeat(800)]);
                    const parts = ["; Samplerate: 1 MHz\\nRS,E,D4,D5,D6,D7\\n", ...Array(840).fill(rows)];
                    const dataTransfer = new DataTransfer();
                    dataTransfer.items.add(new File(parts, "long.csv"));
                    document.querySelector("#stage").dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
                }""");
        assertThat(playground.at("#capture-progress")).hasAttribute("value", Pattern.compile("\\d+"));
        playground.button("Cancel").click();

        assertThat(playground.at("#capture-result")).containsText("Cancelled");
        assertThat(playground.at("#capture-progress")).isHidden();
    }

    private static String vcd(LcdModule module, String script) {
        var text = new StringBuilder();
        var recorder = VcdRecorder.of(module, text);
        Emulator emulator = Emulator.of(module);
        emulator.onPins(recorder::record);
        HexScript.run(script, emulator, (line, nanos) -> {});
        recorder.finish(emulator.nanos());
        return text.toString();
    }

    /** Nibbles, with RS as bit 4, sampled at 1 MHz. RS and E have names that say nothing. */
    private static byte[] session(int... nibbles) throws IOException {
        var file = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(file)) {
            zip.putNextEntry(new ZipEntry("metadata"));
            zip.write("""
                    [device 1]
                    samplerate=1 MHz
                    probe1=DB4
                    probe2=DB5
                    probe3=DB6
                    probe4=DB7
                    probe5=blue
                    probe6=<red>
                    """.getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("logic-1-1"));
            for (int nibble : nibbles) {
                byte[] samples = new byte[20_000];
                Arrays.fill(samples, (byte) nibble);
                samples[samples.length - 10] |= 0x20;
                zip.write(samples);
            }
        }
        return file.toByteArray();
    }
}
