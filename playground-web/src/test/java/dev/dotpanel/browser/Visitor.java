package dev.dotpanel.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.dotpanel.server.PlaygroundServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives each test a new browser profile; register it with {@code @RegisterExtension}. The test fails if a page logs an
 * error or asks anything of another host. One browser and one server serve the whole run.
 */
public final class Visitor implements BeforeEachCallback, AfterEachCallback {
    /** Long, since a wait may include the compiler's start on a busy machine. A passing test never uses it up. */
    private static final double PATIENCE_MILLIS = 1000 * Integer.getInteger("dotpanel.patience", 120);

    private final List<String> complaints = new ArrayList<>();
    private ExtensionContext.Store shared;
    private Chromium chromium;
    private BrowserContext profile;
    private Page page;

    @Override
    public void beforeEach(ExtensionContext context) {
        Path executable = Chromium.find().orElseGet(Visitor::missing);
        shared = context.getRoot().getStore(ExtensionContext.Namespace.create(Visitor.class));
        chromium = shared.computeIfAbsent(Chromium.class, key -> new Chromium(executable), Chromium.class);
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        use(options -> {});
    }

    /** Starts again with another kind of device, such as a phone. */
    public void use(Consumer<Browser.NewContextOptions> device) {
        if (profile != null) {
            profile.close();
        }
        var options = new Browser.NewContextOptions().setViewportSize(1440, 900);
        device.accept(options);
        profile = chromium.browser().newContext(options);
        profile.setDefaultTimeout(PATIENCE_MILLIS);
        profile.onWebError(error -> complaints.add(error.error()));
        profile.onConsoleMessage(message -> {
            // The browser logs every status but 2xx, the compile service's answer to a faulty sketch included.
            if (message.type().equals("error") && !message.text().contains("status of 422")) {
                complaints.add(message.text() + " at " + message.location());
            }
        });
        profile.onRequest(request -> {
            if (request.url().startsWith("http") && !request.url().startsWith("http://127.0.0.1:")) {
                complaints.add("A request to another host: " + request.url());
            }
        });
        page = profile.newPage();
    }

    public Page page() {
        return page;
    }

    /** The root of the shared server, which starts when first asked for. */
    public URI server() {
        return shared.computeIfAbsent(PlaygroundServer.class, key -> startServer(), PlaygroundServer.class)
                .uri();
    }

    /** Goes to a path of the shared server, such as "docs/index.html" or "#example=Clock". */
    public Page open(String path) {
        page.navigate(server() + path);
        return page;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (profile == null) {
            return;
        }
        try {
            if (context.getExecutionException().isPresent()) {
                Path picture = Path.of(
                        "target", "failed-" + context.getRequiredTestMethod().getName() + ".png");
                page.screenshot(new Page.ScreenshotOptions().setPath(picture));
            }
        } finally {
            profile.close();
        }
        assertThat(complaints).as("the browser's errors").isEmpty();
    }

    private static PlaygroundServer startServer() {
        try {
            return PlaygroundServer.start("127.0.0.1", 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path missing() {
        if ("true".equals(System.getenv("CI"))) {
            return fail(Chromium.MISSING);
        }
        System.err.println("SKIPPED: " + Chromium.MISSING);
        return abort(Chromium.MISSING);
    }
}
