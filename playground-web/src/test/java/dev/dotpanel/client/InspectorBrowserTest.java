package dev.dotpanel.client;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.dotpanel.client.PlaygroundPage.showing;
import static dev.dotpanel.client.PlaygroundPage.sketch;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.dotpanel.browser.Visitor;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class InspectorBrowserTest {
    @RegisterExtension
    final Visitor visitor = new Visitor();

    private static final String COUNTER = sketch("""
            var lcd = TextDisplay.open(Modules.L1672);
            for (int i = 0; lcd.nextFrame(30); i++) lcd.show("n=" + i);""");

    @Test
    void pausesStepsScrubsAndResumes() {
        var playground = PlaygroundPage.withJava(visitor, COUNTER);
        playground.expectPanel("n=\\d\\d");
        playground.tab("Text");

        playground.button("Pause").click();
        assertThat(playground.button("Resume")).isVisible();
        int paused = count(playground);
        playground.button("Next frame").click();
        playground.expectPanel("n=" + (paused + 1) + "\\.");
        playground.button("Previous frame").click();
        playground.button("Previous frame").click();
        playground.expectPanel("n=" + (paused - 1) + "\\.");
        playground.page().getByLabel("History").press("ArrowLeft");
        playground.expectPanel("n=" + (paused - 2) + "\\.");

        playground.button("Resume").click();
        playground.page().waitForCondition(() -> count(playground) > paused + 5);
    }

    @Test
    void decodesAFrameAndShowsItsCostItsBytesAndAWaveform() {
        var playground =
                PlaygroundPage.withHex(visitor, "G1216", "select all cmd 3F C0\nselect right cmd BA 45 data 7E 81");
        Locator rows = playground.at("#instruction-list [role=option]:visible");

        assertThat(rows.locator(".byte")).hasText(new String[] {"BA", "45", "7E", "81"});
        assertThat(rows.first()).containsText(Pattern.compile("chip 2.*Set page 2"));
        assertThat(rows.last()).containsText("Write 81 at page 2, column 6");
        assertThat(playground.at("#cost-frame")).containsText("4 writes");
        assertThat(playground.at("#cost-full")).containsText("1,056 writes");

        playground.at("#instruction-list").press("ArrowDown");
        assertThat(playground.at("#waveform svg"))
                .hasAttribute("aria-label", Pattern.compile("Set column 5. E is high for \\d+ ns"));

        playground.page().getByLabel("Sent bytes").check();
        var glass = playground.canvas().boundingBox();
        var marked = playground.at("#stage .sent").boundingBox();
        assertThat(marked.height).isEqualTo(4 * marked.width);
        assertThat(marked.x).isGreaterThan(glass.x + glass.width / 2);
    }

    @Test
    void marksTheStartLine() {
        var playground = PlaygroundPage.withHex(visitor, "G1216", "select right cmd 3F D3 BA");
        playground.tab("Memory");

        assertThat(playground.at(".chip").last()).containsText("DisplayonStart line19Page2");
        assertThat(playground.at("path.start-line").last()).hasAttribute("d", Pattern.compile("^M-3 19L"));
    }

    @Test
    void marksTheShiftWindow() {
        var playground = PlaygroundPage.withHex(visitor, "HD44780-8x1", "cmd 30 0C \"0123456789AB\" cmd 18 18 18");
        playground.tab("Memory");

        assertThat(playground.at(".registers")).containsText("AddressDD 0CShift3");
        assertThat(playground.at(".dd-ram .window i")).hasText(new String[] {"3", "4", "5", "6", "7", "8", "9", "A"});
    }

    @Test
    void aFindingLeadsToItsInstruction() {
        var playground = PlaygroundPage.withHex(
                visitor, "L1672", "cmd 38 0C\nautowait off wait 1 ms cmd 01 \"X\"\nautowait on wait 2 ms \"ok\"");
        playground.tab("Findings");
        assertThat(playground.at("#finding-list")).containsText("write-while-busy");

        playground.button("Show instruction").click();

        assertThat(playground.at("[role=option][aria-selected=true]")).containsText(Pattern.compile("58.*dropped"));
        assertThat(playground.at("#position")).containsText("Line 2");
    }

    @Test
    void theVcdOfASketchReplays() throws IOException {
        var playground = PlaygroundPage.withJava(visitor, showing("recorded"));
        playground.expectPanel("recorded");

        Path file = playground
                .page()
                .waitForDownload(playground.button("Download VCD")::click)
                .path();

        var emulator = Emulator.of(Modules.L1672);
        try (var in = Files.newInputStream(file)) {
            Trace.read(in).replay(emulator);
        }
        assertThat(emulator.text().get(0)).startsWith("recorded");
        assertThat(emulator.findings()).isEmpty();
    }

    private static int count(PlaygroundPage playground) {
        return Integer.parseInt(playground.at("#text-rows").textContent().replaceAll("\\D", ""));
    }
}
