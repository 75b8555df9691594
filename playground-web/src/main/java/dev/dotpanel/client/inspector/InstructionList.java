package dev.dotpanel.client.inspector;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.history.Figures;
import dev.dotpanel.client.history.Frame;
import dev.dotpanel.emulator.Transfer;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Hex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;

/** A frame's transfers, decoded. There may be thousands, so only the rows in view exist. */
final class InstructionList {
    /** As in the style sheet. */
    private static final int ROW_HEIGHT = 22;

    private static final List<String> CELLS = List.of("when", "chips", "byte", "meaning");

    private final HTMLElement list = Dom.byId("instruction-list");
    private final HTMLElement sheet = Dom.add(list, "div", "rows");
    private final List<HTMLElement> rows = new ArrayList<>();
    private final IntConsumer onChoice;
    private @Nullable Frame frame;
    private int selected;
    private int first;

    InstructionList(IntConsumer onChoice) {
        this.onChoice = onChoice;
        Dom.on(list, "scroll", this::fill);
        Dom.onResize(list, visible -> fill());
        list.addEventListener("keydown", (KeyboardEvent event) -> move(event));
    }

    void show(@Nullable Frame newFrame, int newSelected) {
        boolean moved =
                newSelected != selected || (frame != null && newFrame != null && frame.number() != newFrame.number());
        frame = newFrame;
        selected = newSelected;
        sheet.getStyle().setProperty("height", size() * ROW_HEIGHT + "px");
        if (moved) {
            int top = Math.max(0, selected) * ROW_HEIGHT;
            list.setScrollTop(Math.min(top, Math.max(list.getScrollTop(), top + ROW_HEIGHT - list.getClientHeight())));
        }
        fill();
    }

    private int size() {
        return frame == null ? 0 : frame.transfers().size();
    }

    private void move(KeyboardEvent event) {
        int page = list.getClientHeight() / ROW_HEIGHT;
        int step = switch (event.getKey()) {
            case "ArrowDown" -> 1;
            case "ArrowUp" -> -1;
            case "PageDown" -> page;
            case "PageUp" -> -page;
            case "End" -> size();
            case "Home" -> -size();
            default -> 0;
        };
        if (step != 0 && size() > 0) {
            event.preventDefault();
            onChoice.accept(Math.max(0, Math.min(size() - 1, selected + step)));
        }
    }

    private void fill() {
        while (rows.size() < list.getClientHeight() / ROW_HEIGHT + 2) {
            int slot = rows.size();
            HTMLElement row = Dom.add(sheet, "div", "").withAttr("role", "option");
            CELLS.forEach(cell -> Dom.add(row, "span", cell));
            Dom.on(row, "pointerdown", () -> onChoice.accept(first + slot));
            rows.add(row);
        }
        first = list.getScrollTop() / ROW_HEIGHT;
        list.removeAttribute("aria-activedescendant");
        for (int slot = 0; slot < rows.size(); slot++) {
            rows.get(slot).setHidden(first + slot >= size());
            if (frame != null && first + slot < size()) {
                fill(rows.get(slot), frame, first + slot);
            }
        }
    }

    private void fill(HTMLElement row, Frame shown, int index) {
        Transfer transfer = shown.transfers().get(index);
        row.setId("instruction-" + index);
        row.setClassName(
                transfer.dropped() ? "dropped" : transfer.kind() == Transfer.Kind.INSTRUCTION ? "command" : "");
        row.getStyle().setProperty("top", index * ROW_HEIGHT + "px");
        row.setAttribute("aria-selected", String.valueOf(index == selected));
        row.setAttribute("aria-posinset", String.valueOf(index + 1));
        row.setAttribute("aria-setsize", String.valueOf(size()));
        if (index == selected) {
            list.setAttribute("aria-activedescendant", row.getId());
        }
        long offset = transfer.startNanos() - shown.transfers().get(0).startNanos();
        String[] texts = {
            "+" + Figures.time((double) offset),
            chips(shown.after().module(), transfer),
            Hex.of(transfer.value()),
            transfer + (transfer.dropped() ? ", dropped" : place(shown.after().module(), transfer))
        };
        for (int cell = 0; cell < texts.length; cell++) {
            Dom.setText(row.getChildren().item(cell), texts[cell]);
        }
    }

    /** Where a data byte went. It is left out when the chips that took it disagree. */
    private static String place(LcdModule module, Transfer transfer) {
        if (transfer.kind() != Transfer.Kind.WRITE) {
            return "";
        }
        int address = -1;
        for (int chip = 0; chip < module.controllers(); chip++) {
            if (transfer.reached(chip)) {
                if (address >= 0 && address != transfer.address(chip)) {
                    return "";
                }
                address = transfer.address(chip);
            }
        }
        return " at " + Family.of(module).describeAddress(address);
    }

    private static String chips(LcdModule module, Transfer transfer) {
        var numbers = new ArrayList<String>();
        for (int chip = 0; chip < module.controllers(); chip++) {
            if (transfer.reached(chip)) {
                numbers.add(String.valueOf(chip + 1));
            }
        }
        return module.controllers() == 1 ? "" : Family.of(module).controllerPrefix() + String.join("+", numbers);
    }
}
