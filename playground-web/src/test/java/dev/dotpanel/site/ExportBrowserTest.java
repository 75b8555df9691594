package dev.dotpanel.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.dotpanel.browser.PanelPixels;
import dev.dotpanel.browser.Visitor;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.compiler.Sketches;
import dev.dotpanel.docs.Block;
import dev.dotpanel.docs.Manual;
import dev.dotpanel.server.SharedServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** One export, under a sub-path of a server that knows only files. */
class ExportBrowserTest {
    private static final String H = """
            #...#
            #...#
            #...#
            #####
            """;

    @TempDir
    static Path www;

    private static Path site;
    private static HttpServer files;

    @RegisterExtension
    final Visitor visitor = new Visitor();

    @BeforeAll
    static void exportAndServe() throws IOException {
        site = Files.createDirectories(www.resolve("some/sub path"));
        Files.writeString(site.resolve("CNAME"), "mine");
        Path sketch = Files.writeString(
                www.resolve("Mine.java"),
                "/** <script>alert(1)</script>. */\n" + Sketches.main("TextDisplay.open(Modules.L2034).show(\"H\");"));
        Example mine = Example.read(sketch);
        try (var exported = Site.exported(List.of(mine))) {
            // DocsTest compiles every example of the docs. These tests run only the one on its first page.
            String first = new Manual(Path.of("../docs"))
                    .pages().stream()
                            .filter(page -> page.url().equals("index.html"))
                            .flatMap(page -> page.blocks().stream())
                            .filter(block -> block.kind() == Block.Kind.LIVE)
                            .findFirst()
                            .orElseThrow()
                            .source();
            Export.write(
                    exported,
                    site,
                    source -> source.equals(first) || source.equals(mine.source())
                            ? SharedServer.compiler().compile(source)
                            : "");
        }
        files = serve();
    }

    @AfterAll
    static void stop() {
        files.stop(0);
    }

    private static HttpServer serve() throws IOException {
        var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", ExportBrowserTest::answer);
        server.start();
        return server;
    }

    private static void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Path file = www.resolve(exchange.getRequestURI().getPath().substring(1));
            if (!Files.isRegularFile(file)) {
                exchange.sendResponseHeaders(404, -1);
                return;
            }
            exchange.getResponseHeaders()
                    .add(
                            "Content-Type",
                            Objects.requireNonNullElse(Files.probeContentType(file), "application/octet-stream"));
            exchange.sendResponseHeaders(200, 0);
            Files.copy(file, exchange.getResponseBody());
        }
    }

    private static String url(String path) {
        return "http://127.0.0.1:" + files.getAddress().getPort() + "/some/sub%20path/" + path;
    }

    @Test
    void thePlaygroundRunsItsExamples() {
        Page page = visitor.page();
        page.navigate(url("index.html"));

        PanelPixels.await(Modules.L2034, page.locator("#playground .module canvas"), H);
        assertThat(page.locator("body")).containsText("<script>alert(1)</script>");
    }

    @Test
    void theDocsRunTheirExamplesAndSayThatEditingNeedsTheServer() {
        Page page = visitor.page();
        page.navigate(url("docs/index.html"));
        Locator example = page.locator(".live").first();

        PanelPixels.await(Modules.HD44780_16X2, example.locator(".module canvas"), H);
        example.getByText("Edit").click();
        assertThat(example.locator(".console")).containsText("dotpanel serve");
        page.locator("#search").fill("embed a panel");
        assertThat(page.locator("#found a").first()).containsText("Hosting");
    }

    @Test
    void anUneditedDocsExampleRunsInThePlaygroundAndAnEditedOneSaysWhyNot() {
        Page page = visitor.page();
        page.navigate(url("docs/index.html"));

        page.getByText("Open in playground").first().click();
        PanelPixels.await(Modules.HD44780_16X2, page.locator("#playground .module canvas"), H);

        page.locator("#java .ace_editor").click();
        page.keyboard().type(" ");
        page.locator("#run").click();
        assertThat(page.locator("#java .console")).containsText("dotpanel serve");
        page.locator("#open-embed").click();
        assertThat(page.locator(".toast")).containsText("dotpanel export site --add");
    }

    @Test
    void anotherSiteEmbedsAPanelWithOneTag() throws IOException {
        Files.writeString(
                www.resolve("other.html"),
                "<link rel=icon href=data:,><iframe src='" + url("embed/Mine.html")
                        + "' width=560 height=280></iframe>");
        HttpServer other = serve();
        try {
            Page page = visitor.page();
            page.navigate("http://127.0.0.1:" + other.getAddress().getPort() + "/other.html");

            PanelPixels.await(Modules.L2034, page.frameLocator("iframe").locator(".module canvas"), H);
        } finally {
            other.stop(0);
        }
    }

    @Test
    void everyLinkOfOurPagesIsRelativeAndLeadsToAFile() throws IOException {
        var broken = new ArrayList<String>();
        var link = Pattern.compile("<[^>]* (?:href|src|data-script)=\"(?!https?:|#)([^\"#]*)");
        try (var tree = Files.walk(site)) {
            for (Path file : tree.filter(path -> path.toString().endsWith(".html"))
                    .filter(path -> !path.startsWith(site.resolve("javadoc")))
                    .toList()) {
                link.matcher(Files.readString(file)).results().forEach(found -> {
                    Path target = file.resolveSibling(URI.create(found.group(1)).getPath());
                    if (!target.normalize().startsWith(site) || !Files.isRegularFile(target)) {
                        broken.add(site.relativize(file) + " -> " + found.group(1));
                    }
                });
            }
        }
        Assertions.assertThat(broken).isEmpty();
        Assertions.assertThat(site.resolve("CNAME")).hasContent("mine");
    }
}
