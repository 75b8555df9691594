package dev.dotpanel.client;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import dev.dotpanel.browser.Visitor;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LayoutBrowserTest {
    @RegisterExtension
    final Visitor visitor = new Visitor();

    @Test
    void everyViewFitsAPhone() {
        visitor.use(device ->
                device.setViewportSize(360, 740).setDeviceScaleFactor(3).setHasTouch(true));
        var playground = PlaygroundPage.open(visitor, "");
        playground.expectPanel("dots are on");

        for (Locator tab : playground.at("[role=tab]").all()) {
            tab.tap();
            assertThat(playground.page().evaluate("""
                            [...document.querySelectorAll("main :is(button, select, summary, canvas)")]
                                .filter(control => control.getBoundingClientRect().right > innerWidth)
                                .map(control => control.outerHTML)""")).as(tab.textContent()).isEqualTo(List.of());
            assertThat(playground.page().evaluate("document.documentElement.scrollWidth"))
                    .isEqualTo(360);
        }
    }

    @Test
    void noLineOfAnExampleWrapsOnALaptop() {
        var playground = PlaygroundPage.open(visitor, "");

        assertThat(playground.editor().evaluate("""
                        element => {
                            const editor = ace.edit(element);
                            return [...document.querySelectorAll("#examples a")].filter(({dataset}) => {
                                editor.session.setValue(dataset.source);
                                editor.renderer.updateFull(true);
                                return editor.session.getScreenLength() > editor.session.getLength();
                            }).map(card => card.dataset.name);
                        }""")).isEqualTo(List.of());
        assertThat((int) playground.editor().evaluate("element => ace.edit(element).session.getWrapLimit()"))
                .isGreaterThanOrEqualTo(100);
    }

    @Test
    void theTabKeyReachesEveryPartAndTheEditorLetsGo() {
        var playground = PlaygroundPage.open(visitor, "");
        Page page = playground.page();
        playground.expectPanel("dots are on");
        playground.enterEditor();
        page.keyboard().press("Escape");

        var reached = new ArrayList<Object>();
        for (int i = 0; i < 45; i++) {
            page.keyboard().press("Tab");
            reached.add(page.evaluate("document.activeElement.id || document.activeElement.className"));
        }

        assertThat(reached)
                .contains("module", "panel", "highlight", "instruction-list", "theme", "open-gallery", "run");
        playground.at("[aria-controls=java]").press("ArrowRight");
        assertThat(playground.at("#hex")).isVisible();
    }

    @Test
    void followsTheSystemsThemeUntilToldOtherwise() {
        visitor.use(device -> device.setColorScheme(ColorScheme.DARK));
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");
        assertThat(playground.at("body")).hasCSS("background-color", Pattern.compile("rgb\\(\\d\\d?, "));

        playground.at("#theme").click();
        playground.page().reload();

        assertThat(playground.at("body")).hasCSS("background-color", Pattern.compile("rgb\\(2\\d\\d, "));
    }
}
