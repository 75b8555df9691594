package dev.dotpanel.client;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.dotpanel.client.PlaygroundPage.showing;
import static dev.dotpanel.client.PlaygroundPage.sketch;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.dotpanel.browser.PanelPixels;
import dev.dotpanel.browser.Visitor;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.host.Hosts;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class PanelBrowserTest {
    @RegisterExtension
    final Visitor visitor = new Visitor();

    @Test
    void aGraphicModuleShowsTheDotsThatTheJvmGets(@TempDir Path folder) throws Exception {
        expectSameDots(folder, Modules.G1216, sketch("""
                var display = GraphicDisplay.open(Modules.G1216);
                for (int i = 0; i < 12; i++) {
                    int up = 3 * i;
                    display.draw(canvas -> {
                        canvas.text("Größe 21.5°C", 3, 40 - up);
                        canvas.fillCircle(96, 61 - up, 22);
                        canvas.arc(30, 70 - up, 19, 30, 250);
                        canvas.thick(3).line(0, 99 - up, 127, 50 - up);
                    });
                }"""));
    }

    @Test
    void aCharacterModuleShowsTheDotsThatTheJvmGets(@TempDir Path folder) throws Exception {
        expectSameDots(folder, Modules.L2034, sketch("""
                var lcd = TextDisplay.open(Modules.L2034);
                lcd.show("before");
                lcd.show("Größe: 5 m²", "Żółć ✓", "", "ｱｲｳ 21.5°C");"""));
    }

    @Test
    void choosingAModuleChangesTheSketch() {
        var playground = PlaygroundPage.withJava(visitor, showing("hello"));
        playground.expectPanel("L1672 panel");

        playground.at("#module").selectOption("L2034");

        playground.expectPanel("L2034 panel. Row 1: hello");
        assertThat(playground.source()).contains("Modules.L2034");
    }

    @Test
    void colourBacklightAndContrastChangeTheGlass() {
        var playground = lit();
        Page page = playground.page();
        int unlitDot = colorOfBlankDot(playground);

        page.getByLabel("Blue").check();
        page.waitForCondition(() -> (colorOfBlankDot(playground) & 0xFF) > 200);
        playground.at("summary").click();
        page.getByLabel("Backlight").uncheck();
        page.waitForCondition(() -> (colorOfBlankDot(playground) & 0xFF) < 120);
        page.getByLabel("Backlight").check();
        page.getByLabel("The module's own").check();
        page.waitForCondition(() -> colorOfBlankDot(playground) == unlitDot);
        page.getByLabel("Contrast").fill("100");
        PanelPixels.await(Modules.L1672, playground.canvas(), "##########\n");
    }

    @Test
    void aColdCrystalTurnsSlowlyUnlessTheLagIsOff() {
        var playground = lit();
        Page page = playground.page();
        playground.at("summary").click();
        page.getByLabel("Temperature").fill("-20");
        assertThat(playground.at("#response")).hasText("-20 °C: 630 ms on, 2.30 s off");

        assertThat(shadesWhileChangingTo(playground, "20 FF", ".....#####\n")).isGreaterThan(2);
        playground.at("summary").click();
        page.getByLabel("Liquid crystal lag").uncheck();
        assertThat(shadesWhileChangingTo(playground, "FF 20", "#####.....\n")).isLessThanOrEqualTo(2);
    }

    @Test
    void theCursorGoesOnBlinkingAfterTheLastInstruction() {
        Locator canvas = PlaygroundPage.withHex(visitor, "L1672", "cmd 38 0D").canvas();

        for (String dots : new String[] {"#####\n", ".....\n", "#####\n"}) {
            PanelPixels.await(Modules.L1672, canvas, dots);
        }
    }

    @Test
    void aDenseScreenGetsOnePixelOfTheCanvasForEachOfItsOwn() {
        visitor.use(device -> device.setDeviceScaleFactor(2));
        Locator canvas = lit().canvas();

        assertThat(PanelPixels.of(Modules.L1672, canvas).image().getWidth())
                .isEqualTo((int) Math.round(2 * canvas.boundingBox().width));
    }

    @Test
    void savesAPng() throws IOException {
        var playground = lit();

        Path file = playground
                .page()
                .waitForDownload(playground.button("Save PNG")::click)
                .path();

        assertThat(new PanelPixels(Modules.L1672, ImageIO.read(file.toFile())).dots(10, 1))
                .isEqualTo("#####.....\n");
    }

    private PlaygroundPage lit() {
        var playground = PlaygroundPage.withHex(visitor, "L1672", "cmd 38 0C data FF");
        PanelPixels.await(Modules.L1672, playground.canvas(), "#####.....\n");
        return playground;
    }

    private static int colorOfBlankDot(PlaygroundPage playground) {
        return PanelPixels.of(Modules.L1672, playground.canvas()).color(22, 3);
    }

    /** Counts the pictures painted, which the page itself does, so that a slow test cannot miss one. */
    private static int shadesWhileChangingTo(PlaygroundPage playground, String codes, String dots) {
        playground.canvas().evaluate("""
                canvas => {
                    const context = canvas.getContext("2d");
                    canvas.paints = 0;
                    context.putImageData = (...args) => {
                        canvas.paints++;
                        CanvasRenderingContext2D.prototype.putImageData.apply(context, args);
                    };
                }""");
        playground.write("cmd 38 0C data " + codes);
        PanelPixels.await(Modules.L1672, playground.canvas(), dots);
        return (Integer) playground.canvas().evaluate("canvas => canvas.paints");
    }

    private void expectSameDots(Path folder, LcdModule module, String source) throws Exception {
        Emulator emulator = Emulator.of(module);
        String file = Files.writeString(folder.resolve("Sketch.java"), source).toString();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-encoding", "UTF-8", file))
                .isZero();
        Hosts.use(asked -> emulator.wiring());
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            loader.loadClass("Sketch").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            Hosts.use(null);
        }
        String dots = emulator.glass().toString();
        assertThat(dots.chars().filter(dot -> dot == '#').count()).isGreaterThan(200);

        var playground = PlaygroundPage.withJava(visitor, source);

        PanelPixels.await(module, playground.canvas(), dots);
        playground.tab("Text");
        playground
                .page()
                .waitForCondition(() -> dots.equals(playground.at("#text-dots").textContent()));
    }
}
