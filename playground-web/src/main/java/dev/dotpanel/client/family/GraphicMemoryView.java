package dev.dotpanel.client.family;

import static dev.dotpanel.client.family.MemoryParts.picture;
import static dev.dotpanel.client.family.MemoryParts.register;

import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.SvgPath;
import dev.dotpanel.emulator.GraphicState;
import dev.dotpanel.instruction.Hd61202;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Element;

/** An HD61202's RAM as a picture, with its registers beside it. */
final class GraphicMemoryView {
    private GraphicMemoryView() {}

    static void draw(HTMLElement section, int number, GraphicState chip, Footprint written) {
        Element ram = picture(section, "ram", Hd61202.COLUMNS, Hd61202.LINES, "RAM of chip " + (number + 1));
        var sent = new SvgPath();
        for (int address = 0; address < Hd61202.PAGES * Hd61202.COLUMNS; address++) {
            if (written.wrote(number, address)) {
                sent.box(address % Hd61202.COLUMNS, address / Hd61202.COLUMNS * 8, 1, 8);
            }
        }
        sent.addTo(ram, "sent");
        new SvgPath()
                .dots(Hd61202.COLUMNS, Hd61202.LINES, (x, y) -> (chip.ram(y / 8, x) >> y % 8 & 1) != 0)
                .addTo(ram, "dots");
        new SvgPath().box(chip.column(), chip.page() * 8, 1, 8).addTo(ram, "counter");
        int start = chip.startLine();
        new SvgPath().moveTo(-3, start).lineTo(Hd61202.COLUMNS + 3, start).addTo(ram, "start-line");

        HTMLElement side = Dom.add(section, "div", "");
        Dom.add(side, "h3", "label", "Chip " + (number + 1));
        HTMLElement list = Dom.add(side, "dl", "registers");
        register(list, "Display", chip.inReset() ? "in reset" : chip.displayOn() ? "on" : "off");
        register(list, "Start line", String.valueOf(start)).setClassName("start-line");
        register(list, "Page", String.valueOf(chip.page())).setClassName("counter");
        register(list, "Column", String.valueOf(chip.column())).setClassName("counter");
    }
}
