package dev.dotpanel.client;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.dotpanel.client.PlaygroundPage.showing;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import dev.dotpanel.browser.PanelPixels;
import dev.dotpanel.browser.Visitor;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.project.MavenProject;
import dev.dotpanel.release.Release;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TakeAwayBrowserTest {
    @RegisterExtension
    final Visitor visitor = new Visitor();

    @Test
    void aGifGoesFromTheFirstScreenToTheLast() throws IOException {
        var playground = PlaygroundPage.withHex(visitor, "L1672", "cmd 38 0C 01\n\"H\"");
        playground.expectPanel("Row 1: H");

        playground.button("Record a GIF").click();
        playground.write("cmd 38 0C 01\n\"T\"");
        playground.expectPanel("Row 1: T");
        Download gif = playground.page().waitForDownload(playground.button("Record a GIF")::click);

        assertThat(gif.suggestedFilename()).isEqualTo("dotpanel.gif");
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (var in = ImageIO.createImageInputStream(gif.path().toFile())) {
            reader.setInput(in);
            BufferedImage first = reader.read(0);
            var film = new BufferedImage(first.getWidth(), first.getHeight(), BufferedImage.TYPE_INT_RGB);
            assertThat(new PanelPixels(Modules.L1672, first).dots(5, 2)).isEqualTo("#...#\n#...#\n");
            for (int i = 0; i < reader.getNumImages(true); i++) {
                var place = (IIOMetadataNode) reader.getImageMetadata(i)
                        .getAsTree("javax_imageio_gif_image_1.0")
                        .getFirstChild();
                film.getGraphics()
                        .drawImage(
                                reader.read(i),
                                Integer.parseInt(place.getAttribute("imageLeftPosition")),
                                Integer.parseInt(place.getAttribute("imageTopPosition")),
                                null);
            }
            assertThat(new PanelPixels(Modules.L1672, film).dots(5, 2)).isEqualTo("#####\n..#..\n");
        }
    }

    @Test
    void theProjectHoldsTheSketchAndTheSdk() throws IOException {
        var playground = PlaygroundPage.open(visitor, "#example=Hello");
        String source = playground.source() + "// Größe\n";
        playground.write(source);

        Download download = playground.page().waitForDownload(playground.button("Project")::click);

        assertThat(download.suggestedFilename()).isEqualTo("hello.zip");
        var project = new MavenProject("", source, Release.version());
        try (var zip = new ZipFile(download.path().toFile())) {
            for (var file : project.files().entrySet()) {
                assertThat(zip.getInputStream(zip.getEntry("hello/" + file.getKey())))
                        .hasBinaryContent(file.getValue().getBytes(UTF_8));
            }
            var jar = new ZipInputStream(zip.getInputStream(zip.getEntry("hello/" + project.jarPath("sdk-graphics"))));
            var classes = new ArrayList<String>();
            for (var entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
                classes.add(entry.getName());
            }
            assertThat(classes).contains("dev/dotpanel/canvas/Canvas.class");
        }

        playground.write("class Empty {}");
        playground.button("Project").click();
        assertThat(playground.at(".toast")).containsText(Pattern.compile("No project was made: .*main"));
    }

    @Test
    void theIframeRunsOnesOwnSketchInAnotherPage() {
        var playground = PlaygroundPage.withJava(visitor, showing("mine"));
        Page page = playground.page();
        page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));

        playground.button("Embed").click();
        assertThat(playground.at("#embed-copied")).containsText("Copied");
        String tag = (String) page.evaluate("navigator.clipboard.readText()");
        visitor.open("assets/ace/LICENSE.txt").setContent(tag);

        assertThat(page.frameLocator("iframe").locator("canvas"))
                .hasAttribute("aria-label", Pattern.compile("Row 1: mine"));
        visitor.open("embed.html#v=1&java=eNo");
        assertThat(page.locator(".console")).containsText("cut short or damaged");
    }
}
