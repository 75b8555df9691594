package dev.dotpanel.client.inspector;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.history.Cost;
import dev.dotpanel.client.history.Figures;
import java.util.HashMap;
import java.util.Map;

/** A frame's writes and bus time beside those of a full redraw. */
final class CostMeter {
    private final Map<LcdModule, Cost> fullRedraws = new HashMap<>();

    void show(LcdModule module, Cost frame) {
        Cost full = fullRedraws.computeIfAbsent(module, Cost::ofFullRedraw);
        int most = Math.max(frame.writes(), full.writes());
        show("cost-frame", frame, most);
        show("cost-full", full, most);
    }

    private static void show(String id, Cost cost, int most) {
        var row = Dom.byId(id);
        row.querySelector("i").getStyle().setProperty("width", 100.0 * cost.writes() / most + "%");
        Dom.setText(row.querySelector(".writes"), Figures.count(cost.writes(), "write"));
        Dom.setText(row.querySelector(".time"), Figures.time(cost.busNanos()));
    }
}
