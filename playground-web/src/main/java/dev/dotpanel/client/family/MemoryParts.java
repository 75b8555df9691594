package dev.dotpanel.client.family;

import dev.dotpanel.client.dom.Dom;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Element;

/** What both families' memory views are built from. */
final class MemoryParts {
    private MemoryParts() {}

    static Element picture(HTMLElement parent, String className, int width, int height, String label) {
        Element svg = Dom.addSvg(parent, "svg", className);
        svg.setAttribute("viewBox", "0 0 " + width + " " + height);
        svg.setAttribute("role", "img");
        svg.setAttribute("aria-label", label);
        return svg;
    }

    static HTMLElement register(HTMLElement list, String name, String value) {
        HTMLElement pair = Dom.add(list, "div", "");
        Dom.add(pair, "dt", "", name);
        Dom.add(pair, "dd", "", value);
        return pair;
    }
}
