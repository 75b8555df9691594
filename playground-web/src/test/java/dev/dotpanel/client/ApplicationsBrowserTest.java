package dev.dotpanel.client;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.dotpanel.browser.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The three whole applications in the page, on a 20x4 so that the panel can be read as text. */
class ApplicationsBrowserTest {
    @RegisterExtension
    final Visitor visitor = new Visitor();

    private PlaygroundPage playground;

    private void open(String example) throws IOException {
        Path file = Path.of(System.getProperty("dotpanel.root"), "playground-web/src/examples/java", example + ".java");
        String source = Files.readString(file).replace("Modules.G1216", "Modules.L2034");
        playground = PlaygroundPage.withJava(visitor, source);
    }

    private void expect(String words, String... thenPress) {
        Locator panel = playground.at("#stage canvas[aria-label^='L2034']");
        assertThat(panel).hasAttribute("aria-label", Pattern.compile(words));
        for (String key : thenPress) {
            playground.button(key).first().click();
        }
    }

    @Test
    void thePrinterEditsAndSavesWithNoFile() throws IOException {
        open("PrinterPanel");
        expect("/200.C", "OK", "OK", "Up", "OK");
        expect("/201.C", "Up", "OK", "Down", "OK", "Down", "OK");
        expect("-0.025 mm");
    }

    @Test
    void thePlayerOpensItsLibrary() throws IOException {
        open("MusicPlayer");
        expect("Clair de lune", "Right", "Down");
        expect("New World");
    }

    @Test
    void theMonitorPrintsToItsLog() throws IOException {
        open("ServerMonitor");
        expect("CPU", "Up");
        expect("OK +nginx up");
    }
}
