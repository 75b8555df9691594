package dev.dotpanel.client.search;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Json;
import dev.dotpanel.client.dom.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;

/** The search box of a docs page. The index is fetched when it is first needed. */
public final class DocsSearch {
    private final HTMLInputElement box;
    private final HTMLElement found = Dom.byId("found");
    private @Nullable List<Section> sections;
    private boolean fetching;

    private DocsSearch(HTMLInputElement box) {
        this.box = box;
    }

    /** Does nothing on a page that has no search box. */
    public static void install() {
        for (HTMLElement element : Dom.all(Dom.body(), ".finder input")) {
            var search = new DocsSearch((HTMLInputElement) element);
            Dom.on(element, "input", search::show);
            Dom.on(element, "focus", search::show);
            Dom.body().addEventListener("keydown", event -> search.onKey((KeyboardEvent) event));
            Dom.body().addEventListener("click", event -> {
                if (Dom.closest(event.getTarget(), ".finder input") == null) {
                    Dom.empty(search.found);
                }
            });
        }
    }

    private void fetch() {
        if (fetching) {
            return;
        }
        fetching = true;
        Origin.get(Origin.url("docs/search.json"), response -> {
            fetching = false;
            if (response.status() == 200) {
                sections = Json.parse(response.text())
                        .map(item -> new Section(
                                item.text("page"), item.text("heading"), item.text("url"), item.text("text")));
                show();
            } else {
                Dom.empty(found);
                Dom.add(found, "p", "", "The search index could not be loaded.");
            }
        });
    }

    private void show() {
        if (sections == null) {
            fetch();
            return;
        }
        var query = new Query(box.getValue());
        Dom.empty(found);
        List<Section> best = query.best(sections);
        for (Section section : best) {
            HTMLElement link = Dom.add(found, "a", "");
            link.setAttribute("href", section.url());
            boolean isTop = section.url().indexOf('#') < 0;
            Dom.add(link, "strong", "", isTop ? section.page() : section.page() + " › " + section.heading());
            Query.Excerpt excerpt = query.excerpt(section);
            HTMLElement line = Dom.add(link, "span", "muted");
            Dom.add(line, "span", "", excerpt.before());
            Dom.add(line, "mark", "", excerpt.match());
            Dom.add(line, "span", "", excerpt.after());
        }
        if (best.isEmpty() && !box.getValue().isBlank()) {
            Dom.add(found, "p", "", "Nothing has all of those words.");
        }
    }

    private void onKey(KeyboardEvent event) {
        String key = event.getKey();
        if (Dom.closest(event.getTarget(), ".finder") == null) {
            if (key.equals("/") && Dom.closest(event.getTarget(), "input, textarea") == null) {
                event.preventDefault();
                box.focus();
            }
            return;
        }
        List<HTMLElement> links = Dom.all(found, "a");
        int current = links.indexOf(HTMLDocument.current().getActiveElement());
        switch (key) {
            case "ArrowDown", "ArrowUp" -> {
                event.preventDefault();
                int next = Math.min(current + (key.equals("ArrowDown") ? 1 : -1), links.size() - 1);
                (next < 0 ? box : links.get(next)).focus();
            }
            case "Enter" -> {
                if (!links.isEmpty() && Dom.closest(event.getTarget(), "input") != null) {
                    links.get(0).click();
                }
            }
            case "Escape" -> {
                box.focus();
                Dom.empty(found);
            }
            default -> {}
        }
    }
}
