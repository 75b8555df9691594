package dev.dotpanel.client.editor;

import dev.dotpanel.client.dom.Dom;
import java.util.function.Consumer;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/** The end of what a sketch printed, and errors that lead to their lines. */
public final class Console {
    private static final int MOST_LETTERS = 20_000;

    private final HTMLElement element;
    private final Consumer<Problem> goTo;
    private int letters;
    private boolean scrollIsDue;

    public Console(HTMLElement parent, Consumer<Problem> goTo) {
        this.goTo = goTo;
        element = Dom.add(parent, "div", "console").withAttr("role", "log").withAttr("aria-label", "Console");
        element.setTabIndex(0);
    }

    public void clear() {
        Dom.empty(element);
        letters = 0;
    }

    public void print(String text, boolean error) {
        add("span", error ? "error" : "", text);
        scrollToEnd();
    }

    public void note(String text) {
        add("div", "note", text);
        scrollToEnd();
    }

    public void report(Problem problem) {
        if (problem.line() > 0) {
            HTMLElement link = add("button", problem.severity(), "Line " + problem.line() + ": " + problem.message());
            Dom.on(link, "click", () -> goTo.accept(problem));
        } else {
            add("div", problem.severity(), problem.message());
        }
    }

    private HTMLElement add(String tag, String className, String text) {
        letters += text.length();
        while (letters > MOST_LETTERS && element.hasChildNodes()) {
            letters -= element.getFirstChild().getTextContent().length();
            element.getFirstChild().delete();
        }
        return Dom.add(element, tag, className, text);
    }

    /** Once a frame, as it forces a layout. */
    public void scrollToEnd() {
        if (!scrollIsDue) {
            scrollIsDue = true;
            Window.requestAnimationFrame(time -> {
                scrollIsDue = false;
                if (Dom.closest(element, ":hover.console, :focus-within.console") == null) {
                    element.setScrollTop(element.getScrollHeight());
                }
            });
        }
    }
}
