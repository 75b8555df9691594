package dev.dotpanel.client.capture;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLSelectElement;

/** Shows which wire each pin is, and keeps what the visitor has chosen instead. */
public final class WireForm {
    private static final String NO_WIRE = "none";

    private final HTMLElement form;
    private final Runnable onChange;
    private final Map<String, HTMLSelectElement> choices = new LinkedHashMap<>();
    private Json chosen = Json.object();

    public WireForm(HTMLElement form, Runnable onChange) {
        this.form = form;
        this.onChange = onChange;
    }

    /** The wire's name for each pin that the visitor has chosen one for. */
    public Json chosen() {
        return chosen;
    }

    public void clear() {
        chosen = Json.object();
        choices.clear();
        Dom.empty(form);
    }

    /** Takes every wire that is on show as chosen. */
    public void confirm() {
        choices.forEach((pin, choice) -> {
            if (!choice.getValue().equals(NO_WIRE)) {
                chosen.with(pin, choice.getValue());
            }
        });
        onChange.run();
    }

    /** Shows a job's last answer. The same pins keep their elements, and so the keyboard keeps its place. */
    public void show(Json done) {
        List<String> pins = done.get("pins").texts();
        if (!pins.equals(List.copyOf(choices.keySet()))) {
            choices.clear();
            Dom.empty(form);
            pins.forEach(pin -> add(pin, done.get("wires").texts()));
        }
        choices.forEach((pin, choice) -> {
            String wire = done.get("mapping").text(pin);
            choice.setValue(wire.isEmpty() ? NO_WIRE : wire);
        });
    }

    private void add(String pin, List<String> wires) {
        HTMLElement label = Dom.add(form, "label", "");
        Dom.add(label, "span", "", pin);
        var choice = (HTMLSelectElement) Dom.add(label, "select", "").withAttr("aria-label", "Wire of " + pin);
        Dom.add(choice, "option", "", "not captured").setAttribute("value", NO_WIRE);
        wires.forEach(wire -> Dom.add(choice, "option", "", wire).setAttribute("value", wire));
        Dom.on(choice, "change", () -> {
            chosen.with(pin, choice.getValue());
            onChange.run();
        });
        choices.put(pin, choice);
    }
}
