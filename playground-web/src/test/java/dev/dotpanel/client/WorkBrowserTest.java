package dev.dotpanel.client;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.dotpanel.client.PlaygroundPage.showing;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.dotpanel.browser.Visitor;
import dev.dotpanel.client.work.ShareLink;
import dev.dotpanel.client.work.Work;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WorkBrowserTest {
    @RegisterExtension
    final Visitor visitor = new Visitor();

    @Test
    void workSurvivesAReload() {
        var playground = PlaygroundPage.withJava(visitor, showing("shared"));
        playground.write(showing("mine"));

        playground.page().reload();

        playground.expectPanel("Row 1: mine");
        assertThat(playground.source()).isEqualTo(showing("mine"));
    }

    @Test
    void anExampleOrALinkNeverDestroysWork() {
        var playground = PlaygroundPage.open(visitor, "");
        playground.write("class First {}");
        playground.button("Examples").click();
        playground.at("#examples a").nth(1).click();
        assertThat(playground.at("#file-name")).not().hasText("First.java");
        playground.write("class Second {}");
        visitor.open(ShareLink.encode(Work.java(showing("linked"))));
        playground.expectPanel("linked");
        playground.write("class Third {}");

        playground.button("Examples").click();

        assertThat(playground.at("#drafts b")).hasText(new String[] {"Third", "Second", "First"});
        playground.at("#drafts b").last().click();
        assertThat(playground.source()).isEqualTo("class First {}");
    }

    @Test
    void backLeadsFromAnExampleToTheWorkBeforeIt() {
        var playground = PlaygroundPage.open(visitor, "");
        playground.write(showing("mine"));
        visitor.open("#example=Clock");
        assertThat(playground.at("#file-name")).hasText("Clock.java");

        playground.page().goBack();

        playground.expectPanel("Row 1: mine");
    }

    @Test
    void aDraftIsDeletedOnlyOnRequest() {
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");
        playground.write("# Scrap");
        playground.button("Examples").click();
        playground.page().onceDialog(question -> question.accept());

        playground.button("Delete Scrap").click();

        assertThat(playground.at("#your-work")).isHidden();
        assertThat(playground.at("#gallery")).isVisible();
    }

    @Test
    void aSharedLinkOpensInAnotherBrowser() {
        visitor.use(device -> device.setPermissions(List.of("clipboard-read", "clipboard-write")));
        var playground = PlaygroundPage.withHex(visitor, "L2034", "");
        playground.write("cmd 38 0C \"21°\" # Żółć 🙂");

        playground.button("Share").click();
        assertThat(playground.at(".toast")).containsText("Link copied");
        String link = (String) playground.page().evaluate("navigator.clipboard.readText()");

        assertThat(ShareLink.decode(link.substring(link.indexOf('#'))).text()).endsWith("# Żółć 🙂");
        visitor.use(device -> {});
        visitor.page().navigate(link);
        new PlaygroundPage(visitor.page()).expectPanel("L2034 panel. Row 1: 21");
    }

    @Test
    void aCutLinkSaysSoAndThePageStillWorks() {
        String link = ShareLink.encode(Work.java(showing("lost")));
        var playground = PlaygroundPage.open(visitor, link.substring(0, link.length() - 9));

        assertThat(playground.at(".toast")).containsText("cut short");
        playground.expectPanel("dots are on");
    }

    @Test
    void withStorageBlockedThePageWorksAndSaysThatItCannotSave() {
        visitor.page().addInitScript("""
                for (const name of ["localStorage", "sessionStorage"]) {
                    Object.defineProperty(window, name, {get() { throw new DOMException("denied", "SecurityError"); }});
                }""");
        var playground = PlaygroundPage.open(visitor, "");

        playground.write("class Mine {}");

        assertThat(playground.at("#saved")).hasText("Not saved");
        playground.button("Examples").click();
        assertThat(playground.at("#drafts b")).hasText("Mine");
    }

    @Test
    void aDroppedSketchOpensHoweverItWasSaved() {
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");

        playground.drop("Sketch.JAVA", "", showing("mine").replace("\n", "\r\n").getBytes(UTF_16));

        playground.expectPanel("Row 1: mine");
    }

    @Test
    void theGalleryPicturesItsExamples() {
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");
        playground.button("Examples").click();
        Locator cards = playground.at("#examples a");

        assertThat(cards.count()).isGreaterThanOrEqualTo(12);
        for (Locator card : cards.all()) {
            card.scrollIntoViewIfNeeded();
            assertThat(card.locator("canvas")).isVisible();
        }
    }
}
