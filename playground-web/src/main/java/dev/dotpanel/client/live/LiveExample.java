package dev.dotpanel.client.live;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Origin;
import dev.dotpanel.client.editor.Console;
import dev.dotpanel.client.editor.Editor;
import dev.dotpanel.client.editor.Problem;
import dev.dotpanel.client.panel.LivePanel;
import dev.dotpanel.client.panel.SketchRunner;
import dev.dotpanel.client.work.ShareLink;
import dev.dotpanel.client.work.Work;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Brings a {@code div.live} to life. Its {@code data-script} is the URL of the compiled sketch, and its source is in
 * {@code data-source} or else in its {@code pre}. With {@code data-bare} it is the panel and the keys alone.
 */
public final class LiveExample {
    private final HTMLElement block;
    private final LivePanel panel;
    private final SketchRunner runner;
    private final Console console;
    private final String original;
    private @Nullable Editor editor;
    private @Nullable HTMLElement link;
    private @Nullable HTMLElement status;
    private boolean started;

    private LiveExample(HTMLElement block) {
        this.block = block;
        HTMLElement code = block.querySelector("pre");
        String whole = block.getAttribute("data-source");
        original = whole != null ? whole : code != null ? code.getTextContent() : "";
        panel = new LivePanel(Dom.add(block, "div", "bench"));
        console = new Console(block, problem -> edit().goTo(problem));
        runner = new SketchRunner(panel, console, this::mark, this::showStatus);
    }

    public static void attach(HTMLElement block) {
        new LiveExample(block).start();
    }

    private void start() {
        offerKeysIfUsed();
        if (!block.hasAttribute("data-bare")) {
            addButtons(Dom.add(block, "div", "bar"));
            Dom.onRunKey(block, this::run);
        }
        Dom.onScreen(block, visible -> {
            panel.setAsleep(!visible);
            if (visible && !started) {
                run();
            }
        });
    }

    private void addButtons(HTMLElement bar) {
        Dom.addButton(bar, "primary", "Run", this::run).setAttribute("data-icon", "play");
        HTMLElement stop = Dom.addButton(bar, "", "Stop", runner::stop).withAttr("data-icon", "stop");
        stop.setHidden(true);
        panel.observe(() -> stop.setHidden(!panel.isRunning()));
        Dom.addButton(bar, "", "Edit", () -> edit().focus()).setAttribute("data-icon", "edit");
        status = Dom.add(bar, "span", "grow muted").withAttr("role", "status");
        link = Dom.add(bar, "a", "button quiet", "Open in playground").withAttr("data-icon", "open");
        updateLink();
    }

    private void run() {
        started = true;
        offerKeysIfUsed();
        if (source().equals(original)) {
            runner.runScript(block.getAttribute("data-script"));
        } else {
            runner.runSource(source());
        }
    }

    private void offerKeysIfUsed() {
        Dom.setFlag(block, "data-keyless", !source().isEmpty() && !source().contains("keys()"));
    }

    private Editor edit() {
        if (editor == null) {
            HTMLElement place = Dom.add(block, "div", "editor");
            block.insertBefore(place, block.getFirstChild());
            Dom.all(block, ":scope > pre").forEach(code -> code.setHidden(true));
            editor = new Editor(place, Editor.Language.JAVA, this::updateLink);
            editor.open(original);
            if (!Origin.canCompile()) {
                console.note(SketchRunner.NEEDS_SERVER);
            }
        }
        return editor;
    }

    private String source() {
        return editor == null ? original : editor.text();
    }

    private void mark(List<Problem> problems) {
        if (editor != null) {
            editor.mark(problems);
        }
    }

    private void showStatus() {
        if (status != null) {
            Dom.setText(status, runner.isWaiting() ? "Compiling…" : "");
        }
    }

    private void updateLink() {
        if (link != null) {
            try {
                link.setAttribute("href", Origin.url("index.html") + ShareLink.encode(Work.java(source())));
            } catch (IllegalArgumentException tooLarge) {
                link.removeAttribute("href");
            }
        }
    }
}
