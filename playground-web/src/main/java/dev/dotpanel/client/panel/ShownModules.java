package dev.dotpanel.client.panel;

import dev.dotpanel.client.history.History;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;

/** The displays on the page, of which there is always one at least. The inspector follows the chosen one. */
final class ShownModules {
    private final HTMLElement panel;
    private final Runnable onChoice;
    private final List<ShownModule> all = new ArrayList<>();
    private Appearance appearance = Appearance.USUAL;
    private ShownModule chosen;

    ShownModules(HTMLElement panel, Runnable onChoice) {
        this.panel = panel;
        this.onChoice = onChoice;
        chosen = add();
        chosen.setChosen(true);
    }

    List<ShownModule> all() {
        return all;
    }

    ShownModule chosen() {
        return chosen;
    }

    /** The display at this place, which from now on shows this history. */
    ShownModule put(int place, History history) {
        while (all.size() <= place) {
            add().setChosen(false);
        }
        ShownModule shown = all.get(place);
        if (!history.equals(shown.history())) {
            shown.hold(history, place + 1);
        }
        return shown;
    }

    /** Takes away every display but the first. */
    void keepFirst() {
        choose(all.get(0));
        while (all.size() > 1) {
            all.remove(1).remove();
        }
    }

    void setAppearance(Appearance newAppearance) {
        appearance = newAppearance;
        all.forEach(shown -> shown.glass().setAppearance(appearance));
    }

    private ShownModule add() {
        var shown = new ShownModule(panel, this::choose);
        shown.glass().setAppearance(appearance);
        all.add(shown);
        return shown;
    }

    private void choose(ShownModule other) {
        if (!other.equals(chosen)) {
            chosen.glass().highlight(List.of(), List.of());
            chosen.setChosen(false);
            chosen = other;
            chosen.setChosen(true);
            onChoice.run();
        }
    }
}
