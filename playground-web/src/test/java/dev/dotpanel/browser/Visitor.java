package dev.dotpanel.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.WebError;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.dotpanel.server.SharedServer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives each test a new tab with nothing stored; register it with {@code @RegisterExtension}. The test fails if a page logs an
 * error or asks anything of another host. One browser and one server serve the whole run.
 */
public final class Visitor implements BeforeEachCallback, AfterEachCallback {
    /** Long, since a wait may include the compiler's start on a busy machine. A passing test never uses it up. */
    private static final double PATIENCE_MILLIS = 1000 * Integer.getInteger("dotpanel.patience", 120);

    private final List<String> complaints = new ArrayList<>();
    private final Set<String> origins = new HashSet<>();
    private final Consumer<WebError> onError = this::threw;
    private final Consumer<ConsoleMessage> onMessage = this::logged;
    private final Consumer<Request> onRequest = this::requested;
    private Desktop desktop;
    private Chromium chromium;
    private BrowserContext profile;
    private Page page;

    /** The usual profile, kept open by a blank tab: a new window costs a second, and starts with an empty cache. */
    private record Desktop(BrowserContext profile, CDPSession tools) {
        static Desktop of(Chromium chromium) {
            BrowserContext profile = chromium.browser().newContext(usualDevice());
            return new Desktop(profile, profile.newCDPSession(profile.newPage()));
        }

        void tidy(Set<String> origins) {
            profile.pages().stream().skip(1).toList().forEach(Page::close);
            profile.clearPermissions();
            for (String origin : origins) {
                var what = new JsonObject();
                what.addProperty("origin", origin);
                what.addProperty("storageTypes", "local_storage");
                tools.send("Storage.clearDataForOrigin", what);
            }
        }
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        Path executable = Chromium.find().orElseGet(Visitor::missing);
        var shared = context.getRoot().getStore(ExtensionContext.Namespace.create(Visitor.class));
        chromium = shared.computeIfAbsent(Chromium.class, key -> new Chromium(executable), Chromium.class);
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        desktop = shared.computeIfAbsent(Desktop.class, key -> Desktop.of(chromium), Desktop.class);
        enter(desktop.profile());
    }

    /** Starts again in a new profile, which may be of another kind of device, such as a phone. */
    public void use(Consumer<Browser.NewContextOptions> device) {
        leave();
        var options = usualDevice();
        device.accept(options);
        enter(chromium.browser().newContext(options));
    }

    private static Browser.NewContextOptions usualDevice() {
        return new Browser.NewContextOptions().setViewportSize(1440, 900);
    }

    private void enter(BrowserContext next) {
        profile = next;
        profile.setDefaultTimeout(PATIENCE_MILLIS);
        profile.onWebError(onError);
        profile.onConsoleMessage(onMessage);
        profile.onRequest(onRequest);
        page = profile.newPage();
    }

    private void leave() {
        if (profile.equals(desktop.profile())) {
            desktop.tidy(origins);
            profile.offWebError(onError);
            profile.offConsoleMessage(onMessage);
            profile.offRequest(onRequest);
        } else {
            profile.close();
        }
    }

    private void threw(WebError error) {
        complaints.add(error.error());
    }

    private void logged(ConsoleMessage message) {
        // The browser logs every status but 2xx, the compile service's answer to a faulty sketch included.
        if (message.type().equals("error") && !message.text().contains("status of 422")) {
            complaints.add(message.text() + " at " + message.location());
        }
    }

    private void requested(Request request) {
        String url = request.url();
        if (url.startsWith("http://127.0.0.1:")) {
            origins.add(url.substring(0, url.indexOf('/', "http://".length())));
        } else if (url.startsWith("http")) {
            complaints.add("A request to another host: " + url);
        }
    }

    public Page page() {
        return page;
    }

    /** The root of the shared server, which starts when first asked for. */
    public URI server() {
        return SharedServer.uri();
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
            leave();
        }
        assertThat(complaints).as("the browser's errors").isEmpty();
    }

    private static Path missing() {
        if ("true".equals(System.getenv("CI"))) {
            return fail(Chromium.MISSING);
        }
        System.err.println("SKIPPED: " + Chromium.MISSING);
        return abort(Chromium.MISSING);
    }
}
