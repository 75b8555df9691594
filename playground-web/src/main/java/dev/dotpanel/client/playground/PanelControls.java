package dev.dotpanel.client.playground;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Outbox;
import dev.dotpanel.client.history.Figures;
import dev.dotpanel.client.history.History;
import dev.dotpanel.client.panel.Appearance;
import dev.dotpanel.client.panel.LivePanel;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.render.ColorScheme;
import dev.dotpanel.render.Lag;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLSelectElement;

/** The choice of module, the settings of its glass, and Save PNG. */
final class PanelControls {
    private final LivePanel panel;
    private final Supplier<Pane> pane;
    private final HTMLSelectElement modules = (HTMLSelectElement) Dom.byId("module");
    private @Nullable History listed;

    private PanelControls(LivePanel panel, Supplier<Pane> pane) {
        this.panel = panel;
        this.pane = pane;
    }

    /** {@code pane} gives the one in view. */
    static void attach(LivePanel panel, Supplier<Pane> pane) {
        var controls = new PanelControls(panel, pane);
        panel.observe(controls::listModules);
        Dom.on(controls.modules, "change", controls::chooseModule);
        Dom.on(Dom.byId("appearance"), "input", controls::applyAppearance);
        Dom.on(Dom.byId("save-png"), "click", controls::savePng);
        controls.applyAppearance();
        closeWhenLeft(Dom.byId("glass-settings"));
    }

    private static void closeWhenLeft(HTMLElement details) {
        Dom.body().addEventListener("pointerdown", event -> {
            if (Dom.closest(event.getTarget(), "#appearance") == null) {
                details.removeAttribute("open");
            }
        });
        details.addEventListener("keydown", (KeyboardEvent event) -> {
            if (event.getKey().equals("Escape")) {
                details.removeAttribute("open");
                details.querySelector("summary").focus();
            }
        });
    }

    private void chooseModule() {
        pane.get().choose(Modules.named(modules.getValue()));
    }

    private void listModules() {
        History history = panel.history();
        if (history == null || history.equals(listed)) {
            return;
        }
        listed = history;
        LcdModule current = history.emulator().module();
        Dom.empty(modules);
        HTMLElement graphic = Dom.add(modules, "optgroup", "").withAttr("label", "Graphic: HD61202, KS0108");
        HTMLElement character = Dom.add(modules, "optgroup", "").withAttr("label", "Character: KS0066, HD44780");
        boolean inCatalog = false;
        for (LcdModule module : Modules.all()) {
            boolean isCurrent = module.name().equals(current.name());
            inCatalog |= isCurrent;
            HTMLElement option = addOption(Family.of(module).isGraphic() ? graphic : character, module);
            Dom.setFlag(option, "disabled", !isCurrent && !pane.get().accepts(module));
        }
        if (!inCatalog) {
            addOption(modules, current);
        }
        modules.setValue(current.name());
    }

    private static HTMLElement addOption(HTMLElement parent, LcdModule module) {
        return Dom.add(parent, "option", "", module.name() + " · " + module.description())
                .withAttr("value", module.name());
    }

    private void applyAppearance() {
        String colors = ((HTMLInputElement) Dom.byId("appearance").querySelector("[name=colors]:checked")).getValue();
        int celsius = Dom.number(Dom.byId("temperature"));
        Lag lag = isChecked("lag") ? Lag.at(celsius) : Lag.NONE;
        Dom.setFlag(Dom.byId("temperature"), "disabled", !isChecked("lag"));
        Dom.setText(
                Dom.byId("response"),
                isChecked("lag")
                        ? celsius + " °C: " + Figures.time(lag.onMillis() * 1e6) + " on, "
                                + Figures.time(lag.offMillis() * 1e6) + " off"
                        : "Dots turn at once");
        panel.setAppearance(new Appearance(
                colors.isEmpty() ? null : ColorScheme.valueOf(colors),
                isChecked("backlight"),
                Dom.number(Dom.byId("contrast")) / 100.0,
                lag));
    }

    private void savePng() {
        String png = panel.glass().toPng();
        if (png != null) {
            Outbox.saveUrl("dotpanel.png", png);
        }
    }

    private static boolean isChecked(String id) {
        return ((HTMLInputElement) Dom.byId(id)).isChecked();
    }
}
