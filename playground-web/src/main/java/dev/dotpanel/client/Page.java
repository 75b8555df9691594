package dev.dotpanel.client;

import dev.dotpanel.client.dom.BrowserStorage;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.live.LiveExample;
import dev.dotpanel.client.playground.Playground;
import dev.dotpanel.client.search.DocsSearch;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** Runs on every page of the site, and brings to life what it finds there. */
public final class Page {
    private Page() {}

    public static void main(String[] args) {
        if (Dom.body().querySelector("#playground") != null) {
            Playground.start();
        }
        Dom.all(Dom.body(), ".live").forEach(LiveExample::attach);
        DocsSearch.install();
        Dom.all(Dom.body(), "button#theme").forEach(button -> Dom.on(button, "click", Page::switchTheme));
    }

    /** Switching back to the system's theme goes back to following it. */
    private static void switchTheme() {
        HTMLElement root = HTMLDocument.current().getDocumentElement();
        String other = Dom.media("(prefers-color-scheme: dark)") ? "light" : "dark";
        String theme = other.equals(root.getAttribute("data-theme")) ? "" : other;
        root.setAttribute("data-theme", theme);
        BrowserStorage.LASTING.put("dotpanel.theme", theme);
    }
}
