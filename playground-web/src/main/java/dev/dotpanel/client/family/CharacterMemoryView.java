package dev.dotpanel.client.family;

import static dev.dotpanel.client.family.MemoryParts.picture;
import static dev.dotpanel.client.family.MemoryParts.register;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.SvgPath;
import dev.dotpanel.emulator.CharacterState;
import dev.dotpanel.instruction.Hex;
import dev.dotpanel.instruction.Ks0066;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Element;

/** A KS0066's registers, its DD RAM as codes and its CG RAM as glyphs. */
final class CharacterMemoryView {
    private final CharacterControllers controllers;
    private final CharacterModule module;
    private final CharacterState chip;
    private final int number;
    private final Footprint written;

    CharacterMemoryView(CharacterControllers controllers, int number, Footprint written) {
        this.controllers = controllers;
        this.number = number;
        this.written = written;
        module = controllers.module();
        chip = controllers.chips().get(number);
    }

    void draw(HTMLElement section) {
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
        drawDdRam(section);
        drawCgRam(section);
    }

    private void drawDdRam(HTMLElement section) {
        boolean[] inWindow = new boolean[0x80];
        for (int row = 0; row < module.rows(); row++) {
            for (int column = 0; column < module.columns(); column++) {
                int address = controllers.addressAt(column, row);
                if (address >= 0 && module.controller(column, row) == number) {
                    inWindow[address] = true;
                }
            }
        }
        Dom.add(section, "h4", "label", "DD RAM · the window that the glass shows is underlined");
        HTMLElement cells = Dom.add(section, "div", "dd-ram");
        for (int i = 0, address = 0;
                i < CharacterControllers.DD_RAM_BYTES;
                i++, address = Ks0066.next(address, chip.lines())) {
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
            Dom.add(cell, "i", "", code < 0x10 ? "▫" : module.romTable().text(code));
        }
    }

    private void drawCgRam(HTMLElement section) {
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
}
