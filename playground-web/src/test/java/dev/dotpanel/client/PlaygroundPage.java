package dev.dotpanel.client;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import dev.dotpanel.browser.Visitor;
import dev.dotpanel.client.work.Kind;
import dev.dotpanel.client.work.ShareLink;
import dev.dotpanel.client.work.Work;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** The playground, in the words of someone using it. */
record PlaygroundPage(Page page) {
    static PlaygroundPage open(Visitor visitor, String fragment) {
        return new PlaygroundPage(visitor.open(fragment));
    }

    static PlaygroundPage withJava(Visitor visitor, String source) {
        return open(visitor, ShareLink.encode(Work.java(source)));
    }

    static PlaygroundPage withHex(Visitor visitor, String module, String script) {
        return open(visitor, ShareLink.encode(new Work(Kind.HEX, module, script)));
    }

    /** A file whose main method holds these statements, the first of them on line 3. */
    static String sketch(String statements) {
        return "import dev.dotpanel.catalog.*; import dev.dotpanel.display.*; import dev.dotpanel.input.*;\n"
                + "public class Sketch { public static void main(String[] args) throws Exception {\n"
                + statements + "\n} }\n";
    }

    /** A sketch that shows a word on an L1672 and ends. */
    static String showing(String word) {
        return sketch("TextDisplay.open(Modules.L1672).show(\"" + word + "\");");
    }

    Locator at(String selector) {
        return page.locator(selector);
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    void tab(String name) {
        page.getByRole(AriaRole.TAB, new Page.GetByRoleOptions().setName(name)).click();
    }

    Locator canvas() {
        return at("#stage canvas");
    }

    Locator console() {
        return at(".source [role=tabpanel]:visible .console");
    }

    Locator editor() {
        return at(".source [role=tabpanel]:visible .ace_editor");
    }

    /** Waits until the panel's text alternative holds these words. */
    void expectPanel(String words) {
        assertThat(canvas()).hasAttribute("aria-label", Pattern.compile(words));
    }

    String source() {
        return (String) editor().evaluate("element => ace.edit(element).getValue()");
    }

    /**
     * Clicks into the editor. Ace then takes the focus a second time, on a timer. A test's keys can arrive before that
     * timer, so this waits for a later one.
     */
    void enterEditor() {
        editor().click();
        page.evaluate("new Promise(done => setTimeout(done))");
    }

    /** Selects all, and pastes over it. */
    void write(String text) {
        enterEditor();
        page.keyboard().press("ControlOrMeta+a");
        page.keyboard().insertText(text);
    }

    void run() {
        page.keyboard().press("Control+Enter");
    }

    void pick(String button, String fileName, String type, byte[] content) {
        page.waitForFileChooser(button(button)::click).setFiles(new FilePayload(fileName, type, content));
    }

    void drop(String fileName, String type, byte[] content) {
        page.evaluate("""
                ([name, type, base64]) => {
                    const dataTransfer = new DataTransfer();
                    dataTransfer.items.add(new File([Uint8Array.from(atob(base64), c => c.charCodeAt(0))], name, {type}));
                    document.querySelector("#stage").dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
                }""", List.of(fileName, type, Base64.getEncoder().encodeToString(content)));
    }
}
