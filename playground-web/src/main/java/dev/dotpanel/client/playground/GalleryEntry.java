package dev.dotpanel.client.playground;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** An example, read from its card in the gallery. */
record GalleryEntry(String name, String source) {
    static List<GalleryEntry> all() {
        var examples = new ArrayList<GalleryEntry>();
        for (HTMLElement card : Dom.all(Dom.byId("examples"), "a")) {
            examples.add(of(card));
        }
        return examples;
    }

    /** The example that has exactly this source, or null. */
    static @Nullable GalleryEntry withSource(String source) {
        for (GalleryEntry example : all()) {
            if (example.source.equals(source)) {
                return example;
            }
        }
        return null;
    }

    static GalleryEntry of(HTMLElement card) {
        return new GalleryEntry(card.getAttribute("data-name"), card.getAttribute("data-source"));
    }

    String scriptUrl() {
        return Origin.url("examples/" + name + ".js");
    }
}
