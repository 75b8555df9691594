package dev.dotpanel.client.dom;

import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;

/** Brings an ARIA tab list to life. A tab is known by the id of the panel that it controls. */
public final class Tabs {
    private final List<HTMLElement> tabs;
    private String selected = "";

    /** The callback hears of the visitor's choices, not of {@link #select}. */
    public Tabs(HTMLElement list, Consumer<String> onChoice) {
        tabs = Dom.all(list, "[role=tab]");
        for (int i = 0; i < tabs.size(); i++) {
            HTMLElement tab = tabs.get(i);
            Dom.on(tab, "click", () -> {
                if (!selected.equals(panelOf(tab))) {
                    select(panelOf(tab));
                    onChoice.accept(selected);
                }
            });
            int index = i;
            tab.addEventListener("keydown", (KeyboardEvent event) -> move(index, event));
        }
        select(panelOf(tabs.get(0)));
    }

    public String selected() {
        return selected;
    }

    public void select(String panel) {
        selected = panel;
        for (HTMLElement tab : tabs) {
            boolean chosen = panel.equals(panelOf(tab));
            tab.setAttribute("aria-selected", String.valueOf(chosen));
            tab.setTabIndex(chosen ? 0 : -1);
            Dom.byId(panelOf(tab)).setHidden(!chosen);
        }
    }

    private void move(int from, KeyboardEvent event) {
        int to = switch (event.getKey()) {
            case "ArrowRight" -> (from + 1) % tabs.size();
            case "ArrowLeft" -> (from + tabs.size() - 1) % tabs.size();
            case "Home" -> 0;
            case "End" -> tabs.size() - 1;
            default -> -1;
        };
        if (to >= 0) {
            event.preventDefault();
            tabs.get(to).focus();
            tabs.get(to).click();
        }
    }

    private static String panelOf(HTMLElement tab) {
        return tab.getAttribute("aria-controls");
    }
}
