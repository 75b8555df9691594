package dev.dotpanel.client.inspector;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.history.Figures;
import dev.dotpanel.emulator.Finding;
import dev.dotpanel.emulator.Rule;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;

/** The rules that were broken. Rows are updated in place, so that one keeps the focus while its count runs. */
final class FindingList {
    private final HTMLElement list = Dom.byId("finding-list");
    private final Consumer<Finding> onChoice;
    private List<Finding> findings = List.of();

    FindingList(Consumer<Finding> onChoice) {
        this.onChoice = onChoice;
    }

    void show(List<Finding> newFindings) {
        findings = newFindings;
        Dom.setText(Dom.byId("finding-count"), findings.isEmpty() ? "" : String.valueOf(findings.size()));
        Dom.byId("no-findings").setHidden(!findings.isEmpty());
        while (list.getChildren().getLength() > findings.size()) {
            list.getLastChild().delete();
        }
        for (int i = 0; i < findings.size(); i++) {
            if (i == list.getChildren().getLength()) {
                addRow(i);
            }
            var row = list.getChildren().item(i);
            Finding finding = findings.get(i);
            String when = Figures.time((double) finding.firstNanos());
            row.setAttribute("class", finding.rule().severity() == Rule.Severity.ERROR ? "error" : "warning");
            Dom.setText(row.querySelector("code"), finding.rule().id());
            Dom.setText(
                    row.querySelector(".muted"),
                    finding.count() == 1 ? "at " + when : Figures.count(finding.count(), "time") + ", from " + when);
            Dom.setText(row.querySelector("p"), finding.message());
        }
    }

    private void addRow(int index) {
        HTMLElement row = Dom.add(list, "li", "");
        Dom.add(row, "code", "");
        Dom.add(row, "span", "muted grow");
        Dom.addButton(row, "", "Show instruction", () -> onChoice.accept(findings.get(index)));
        Dom.add(row, "p", "");
    }
}
