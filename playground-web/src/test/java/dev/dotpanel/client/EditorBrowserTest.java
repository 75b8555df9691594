package dev.dotpanel.client;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.dotpanel.client.PlaygroundPage.showing;
import static dev.dotpanel.client.PlaygroundPage.sketch;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.dotpanel.browser.Visitor;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EditorBrowserTest {
    @RegisterExtension
    final Visitor visitor = new Visitor();

    @Test
    void opensOnARunningExampleWithNoCompile() {
        var compiles = new ArrayList<String>();
        visitor.page().onRequest(request -> compiles.add(request.method()));
        var playground = PlaygroundPage.open(visitor, "");

        playground.expectPanel(": [1-9]\\d+ of 128 by 64 dots");
        assertThat(playground.at("#run-state")).hasText("Running");
        assertThat(playground.source()).contains("public static void main");
        assertThat(compiles).containsOnly("GET");
    }

    @Test
    void runsOnCtrlEnterAndOnRequestAfterAPause() {
        var playground = PlaygroundPage.open(visitor, "");
        playground.write(showing("first"));
        playground.run();
        playground.expectPanel("Row 1: first");

        playground.page().getByLabel("Run as I type").check();
        playground.write(showing("second"));
        playground.expectPanel("Row 1: second");
    }

    @Test
    void aCompilerErrorIsAtItsLineAndLeadsThere() {
        var playground = PlaygroundPage.withJava(visitor, sketch("int a = 1;\nint b = missing;"));

        assertThat(playground.console()).containsText("Line 4: cannot find symbol");
        assertThat(playground.at(".ace_gutter-cell.ace_error")).hasText("4");
        playground.console().locator("button").click();
        playground.page().keyboard().insertText("!");
        assertThat(playground.source()).contains("int b = !missing;");
    }

    @Test
    void outputStaysTextAndAnExceptionNamesItsLine() {
        var playground = PlaygroundPage.withJava(
                visitor, sketch("System.out.println(\"<b>é</b>\");\nthrow new IllegalStateException(\"<i>\");"));

        assertThat(playground.console()).hasText("<b>é</b> Line 4: java.lang.IllegalStateException: <i>");
        assertThat(playground.at(".ace_gutter-cell.ace_error")).hasText("4");
    }

    @Test
    void aClassThatTheBrowserLacksGetsAPlainMessage() {
        var playground = PlaygroundPage.withJava(visitor, sketch("new java.awt.Frame();"));

        assertThat(playground.console()).containsText(Pattern.compile("Line 3: .*java.awt.Frame.*browser"));
    }

    @Test
    void aNewSketchRuns() {
        var playground = PlaygroundPage.withHex(visitor, "L1672", "");

        playground.button("Examples").click();
        playground.button("New sketch").click();

        playground.expectPanel("G1216 panel: [1-9]\\d+ of");
    }

    @Test
    void stopEndsAnEndlessLoopAndThePageLivesOn() {
        var playground =
                PlaygroundPage.withJava(visitor, sketch("for (int i = 0; ; i++) System.out.println(\"line \" + i);"));
        assertThat(playground.console()).containsText(Pattern.compile("line \\d{5}"));

        playground.button("Stop").click();
        assertThat(playground.at("#run-state")).hasText("Ended");
        assertThat(playground.console().textContent()).hasSizeLessThan(30_000);
        playground.write(showing("alive"));
        playground.run();
        playground.expectPanel("Row 1: alive");
    }

    @Test
    void keysAndButtonsReachTheSketch() {
        var playground = PlaygroundPage.withJava(visitor, sketch("""
                var lcd = TextDisplay.open(Modules.L4052);
                for (String seen = ">"; ; Thread.sleep(10)) {
                    for (Key key : lcd.keys().pressed()) seen += " " + key;
                    lcd.show(seen);
                }"""));
        playground.expectPanel("Row 1: >");

        playground.button("Back").click();
        for (String key : List.of("ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Enter", "Escape")) {
            playground.page().keyboard().press(key);
        }
        playground.button("OK").press("Space");

        playground.expectPanel("Row 1: > BACK UP DOWN LEFT RIGHT OK BACK OK\\.");
    }

    @Test
    void completesTheSdksMembersAndImportsItsTypes() {
        var playground = PlaygroundPage.open(visitor, "");
        Page page = playground.page();
        playground.write("class A { void f(GraphicDisplay d) { d.draw(c -> c.fillRoundR");
        page.waitForFunction("() => ace.edit(document.querySelector('#java .ace_editor')).completers");

        page.keyboard().press("Control+Space");
        assertThat(playground.at(".ace_autocomplete")).containsText("fillRoundRect(x, y, width, height, radius)");
        page.keyboard().press("Enter");
        assertThat(playground.source()).contains("c.fillRoundRect(x, y, width, height, radius)");

        playground.write("class A { TextDispl");
        page.keyboard().press("Control+Space");
        assertThat(playground.at(".ace_autocomplete")).containsText("dev.dotpanel.display");
        page.keyboard().press("Enter");
        assertThat(playground.source()).isEqualTo("import dev.dotpanel.display.TextDisplay;\nclass A { TextDisplay");
    }

    @Test
    void enterTakesTheBestMatchAndItsTooltipFits() {
        var playground = PlaygroundPage.open(visitor, "");
        Page page = playground.page();
        playground.write("class A { void f(Canvas canvas) { canvas.fill");
        page.waitForFunction("() => ace.edit(document.querySelector('#java .ace_editor')).completers");
        page.keyboard().press("Control+Space");
        assertThat(playground.at(".ace_autocomplete")).containsText("fillArc");

        // After half a second Ace would hold on to its first row, which has a C too.
        page.waitForTimeout(600);
        page.keyboard().type("C\n");
        assertThat(playground.source()).contains("canvas.fillCircle(");

        playground.write("class A { void f(Canvas canvas) { canvas.tex");
        page.keyboard().press("Control+Space");
        Locator tooltip = playground.at(".ace_doc-tooltip");
        assertThat(tooltip.locator("code")).containsText("void text(CharSequence text, int x, int y)");
        assertThat(tooltip.locator("p")).containsText("in Fonts.STANDARD");
        assertThat(tooltip.evaluate("tip => tip.scrollWidth - tip.clientWidth")).isEqualTo(0);
    }
}
