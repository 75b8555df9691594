package dev.dotpanel.client.inspector;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.SvgPath;
import dev.dotpanel.client.history.Footprint;
import dev.dotpanel.client.history.Frame;
import dev.dotpanel.client.history.Moment;
import dev.dotpanel.emulator.CharacterState;
import dev.dotpanel.emulator.GraphicState;
import dev.dotpanel.instruction.Hd61202;
import dev.dotpanel.instruction.Hex;
import dev.dotpanel.instruction.Ks0066;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Element;

/** Each controller's registers and RAM at the end of a frame. */
final class MemoryView {
    private final Moment state;
    private final Footprint written;

    private MemoryView(Frame frame) {
        state = frame.after();
        written = new Footprint(state, frame.transfers());
    }

    static void draw(HTMLElement room, Frame frame) {
        var view = new MemoryView(frame);
        Dom.empty(room);
        for (int chip = 0; chip < view.state.module().controllers(); chip++) {
            if (view.state.module() instanceof CharacterModule module) {
                view.drawCharacterChip(Dom.add(room, "section", "chip character"), module, chip);
            } else {
                view.drawGraphicChip(Dom.add(room, "section", "chip graphic"), chip);
            }
        }
    }

    private void drawGraphicChip(HTMLElement section, int number) {
        GraphicState chip = state.graphicChips().get(number);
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

    private void drawCharacterChip(HTMLElement section, CharacterModule module, int number) {
        CharacterState chip = state.characterChips().get(number);
        if (module.controllers() > 1) {
            Dom.add(section, "h3", "label", "Controller on E" + (number + 1));
        }
        HTMLElement list = Dom.add(section, "dl", "registers");
        register(list, "Address", (chip.inCgRam() ? "CG " : "DD ") + Hex.of(chip.addressCounter()))
                .setClassName("counter");
        register(list, "Shift", String.valueOf(chip.shift())).setClassName("start-line");
        register(list, "Display", chip.displayOn() ? "on" : "off");
        register(list, "Cursor", words(chip.cursor()));
        register(list, "Entry", (chip.increments() ? "increment" : "decrement") + (chip.entryShift() ? ", shift" : ""));
        register(list, "Bus", chip.dataBits() + "-bit" + (chip.halfBytePending() ? ", half a byte in" : ""));
        register(list, "Lines", chip.lines() + (chip.tallFont() ? ", 5x10" : ", 5x8"));
        drawDdRam(section, module, number);
        drawCgRam(section, number);
    }

    private void drawDdRam(HTMLElement section, CharacterModule module, int number) {
        CharacterState chip = state.characterChips().get(number);
        boolean[] inWindow = new boolean[0x80];
        for (int row = 0; row < module.rows(); row++) {
            for (int column = 0; column < module.columns(); column++) {
                int address = Footprint.addressAt(module, chip, column, row);
                if (address >= 0 && module.controller(column, row) == number) {
                    inWindow[address] = true;
                }
            }
        }
        Dom.add(section, "h4", "label", "DD RAM · the window that the glass shows is underlined");
        HTMLElement cells = Dom.add(section, "div", "dd-ram");
        for (int i = 0, address = 0; i < 80; i++, address = Ks0066.next(address, chip.lines())) {
            if (i % 20 == 0) {
                Dom.add(cells, "b", "", Hex.of(address));
            }
            int code = chip.ddRam(address);
            String marks = (inWindow[address] ? "window " : "")
                    + (written.wrote(number, Ks0066.SET_DD_ADDRESS + address) ? "sent " : "")
                    + (!chip.inCgRam() && chip.addressCounter() == address ? "counter " : "")
                    + (code == ' ' ? "blank" : "");
            HTMLElement cell = Dom.add(cells, "span", marks.trim(), Hex.of(code));
            cell.setTitle("Address " + Hex.of(address));
            Dom.add(cell, "i", "", code < 0x10 ? "▫" : module.rom().text(code));
        }
    }

    private void drawCgRam(HTMLElement section, int number) {
        CharacterState chip = state.characterChips().get(number);
        Dom.add(section, "h4", "label", "CG RAM");
        HTMLElement glyphs = Dom.add(section, "div", "cg-ram");
        for (int glyph = 0; glyph < 8; glyph++) {
            int base = glyph * 8;
            Element dots = picture(glyphs, "ram", 5, 8, "Glyph " + glyph);
            new SvgPath()
                    .dots(5, 8, (x, y) -> written.wrote(number, Ks0066.SET_CG_ADDRESS + base + y))
                    .addTo(dots, "sent");
            new SvgPath()
                    .dots(5, 8, (x, y) -> (chip.cgRam(base + y) & 0x10 >> x) != 0)
                    .addTo(dots, "dots");
        }
    }

    private static String words(Cursor cursor) {
        return switch (cursor) {
            case NONE -> "off";
            case BLINK -> "blink";
            case UNDERLINE -> "underline";
            case UNDERLINE_AND_BLINK -> "underline, blink";
        };
    }

    private static Element picture(HTMLElement parent, String className, int width, int height, String label) {
        Element svg = Dom.addSvg(parent, "svg", className);
        svg.setAttribute("viewBox", "0 0 " + width + " " + height);
        svg.setAttribute("role", "img");
        svg.setAttribute("aria-label", label);
        return svg;
    }

    private static HTMLElement register(HTMLElement list, String name, String value) {
        HTMLElement pair = Dom.add(list, "div", "");
        Dom.add(pair, "dt", "", name);
        Dom.add(pair, "dd", "", value);
        return pair;
    }
}
