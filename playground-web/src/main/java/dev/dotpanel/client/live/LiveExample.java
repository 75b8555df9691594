package dev.dotpanel.client.live;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Origin;
import dev.dotpanel.client.editor.Console;
import dev.dotpanel.client.editor.Editor;
import dev.dotpanel.client.editor.Problem;
import dev.dotpanel.client.panel.LivePanel;
import dev.dotpanel.client.panel.SketchRunner;
import dev.dotpanel.client.work.Kind;
import dev.dotpanel.client.work.ShareLink;
import dev.dotpanel.client.work.Work;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Location;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Brings a {@code div.live} to life. Its {@code data-script} is the URL of the compiled sketch, and its source is in
 * {@code data-source} or else in its {@code pre}. With {@code data-bare} it is the panel and the keys alone, and
 * if it then names no script, it runs the share link in the page's address.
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
        panel = new LivePanel(Dom.add(block, "div", "bench"));
        console = new Console(block, this::goTo);
        runner = new SketchRunner(panel, console, this::mark, this::showStatus);
        String whole = block.hasAttribute("data-script") ? block.getAttribute("data-source") : linkedSource();
        original = whole != null ? whole : code != null ? code.getTextContent() : "";
    }

    public static void attach(HTMLElement block) {
        new LiveExample(block).start();
    }

    /** Empty, with a word in the console, if the address holds no sketch. */
    private String linkedSource() {
        try {
            Work work = ShareLink.decode(Location.current().getHash());
            if (work != null && work.kind() == Kind.JAVA) {
                return work.text();
            }
            console.note("This address holds no sketch. Copy an iframe in the playground.");
        } catch (IllegalArgumentException e) {
            console.note(String.valueOf(e.getMessage()));
        }
        return "";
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
        if (block.hasAttribute("data-script") && source().equals(original)) {
            runner.runScript(block.getAttribute("data-script"));
        } else if (editor != null || !original.isEmpty()) {
            runner.runSource(source());
        }
    }

    private void offerKeysIfUsed() {
        Dom.setFlag(
                block,
                "data-keyless",
                !source().isEmpty() && !source().contains("keys()") && !source().contains("Screens"));
    }

    private void goTo(Problem problem) {
        if (!block.hasAttribute("data-bare")) {
            edit().goTo(problem);
        }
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
