package dev.dotpanel.docs;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.dotpanel.browser.PanelPixels;
import dev.dotpanel.browser.Visitor;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.emulator.Emulator;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DocsBrowserTest {
    @RegisterExtension
    final Visitor visitor = new Visitor();

    private static void awaitPanel(Locator within, String firstRow) {
        var emulator = Emulator.of(Modules.HD44780_16X2);
        try (var lcd = TextDisplay.open(emulator)) {
            lcd.show(firstRow, "21.5°C");
        }
        PanelPixels.await(
                Modules.HD44780_16X2,
                within.locator(".module canvas"),
                emulator.glass().toString());
    }

    @Test
    void anExampleRunsIsEditedInPlaceAndOpensInThePlayground() {
        Page page = visitor.open("docs/");
        Locator example = page.locator(".live").first();
        awaitPanel(example, "Hello, panel");

        example.getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName("Edit"))
                .click();
        example.locator(".ace_line")
                .filter(new Locator.FilterOptions().setHasText("Hello, panel"))
                .waitFor();
        example.locator(".ace_editor").evaluate("element => element.env.editor.find('Hello, panel')");
        page.keyboard().type("Edited here");
        page.keyboard().press("Control+Enter");
        awaitPanel(example, "Edited here");

        example.getByText("Open in playground").click();
        awaitPanel(page.locator("#playground"), "Edited here");
    }

    @Test
    void searchLeadsToASectionByKeyboard() {
        Page page = visitor.open("docs/");
        page.keyboard().press("/");
        page.keyboard().type("IFRAME embed <b>");
        assertThat(page.locator("#found")).hasText("Nothing has all of those words.");

        page.locator("#search").fill("IFRAME embed");
        assertThat(page.locator("#found a").first()).containsText("Hosting › Embed a panel");
        page.keyboard().press("ArrowDown");
        page.keyboard().press("Enter");

        assertThat(page).hasURL(Pattern.compile("/docs/hosting.html#embed-a-panel$"));
    }

    @Test
    void noPageIsWiderThanAPhoneAndItsMenuLeadsOn() throws Exception {
        visitor.use(options -> options.setViewportSize(360, 740).setJavaScriptEnabled(false));
        for (DocPage doc : new Manual(Path.of(System.getProperty("dotpanel.root"), "docs")).pages()) {
            Assertions.assertThat(visitor.open("docs/" + doc.url()).evaluate("document.documentElement.scrollWidth"))
                    .as(doc.url())
                    .isEqualTo(360);
        }
        Page page = visitor.page();
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Pages"))
                .click();
        page.locator("#pages").getByText("Hosting").click();

        assertThat(page.locator("h1")).hasText("Hosting the playground");
    }

    @Test
    void theJavadocIsALinkAway() {
        Page page = visitor.open("docs/");
        page.getByText("Javadoc", new Page.GetByTextOptions().setExact(true))
                .first()
                .click();
        page.getByText("dev.dotpanel.canvas").first().click();

        assertThat(page.locator("h1")).containsText("dev.dotpanel.canvas");
    }
}
