package dev.dotpanel.client.family;

import dev.dotpanel.bus.PinPort;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.driver.Direction;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.CharacterState;
import dev.dotpanel.emulator.Glass;
import dev.dotpanel.instruction.Ks0066;
import dev.dotpanel.render.CellText;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;

/** The one or two KS0066s of a character module. */
record CharacterControllers(CharacterModule module, List<CharacterState> chips, List<String> text)
        implements Controllers {
    static final int DD_RAM_BYTES = 80;
    private static final int CG_RAM_BYTES = 64;
    private static final int CELL_WIDTH = 5;

    static CharacterControllers of(CharacterEmulator emulator) {
        var chips = new ArrayList<CharacterState>();
        for (int i = 0; i < emulator.module().controllers(); i++) {
            chips.add(emulator.controller(i));
        }
        return new CharacterControllers(emulator.module(), chips, new CellText(emulator).rows());
    }

    @Override
    public String describe(Glass glass) {
        var words = new StringBuilder(module.name()).append(" panel");
        for (int row = 0; row < text.size(); row++) {
            String shown = text.get(row).trim();
            words.append(". Row ").append(row + 1).append(": ").append(shown.isEmpty() ? "blank" : shown);
        }
        return words.toString();
    }

    @Override
    public boolean blinks() {
        for (CharacterState chip : chips) {
            if (chip.cursor() == Cursor.BLINK || chip.cursor() == Cursor.UNDERLINE_AND_BLINK) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Area areaAt(int x, int y) {
        return new Area(x - x % CELL_WIDTH, y - y % module.cellHeight(), CELL_WIDTH, module.cellHeight());
    }

    @Override
    public String nameAt(int x, int y) {
        return "column " + x / CELL_WIDTH + ", row " + y / module.cellHeight();
    }

    @Override
    public List<Area> onGlass(Footprint written) {
        var areas = new ArrayList<Area>();
        for (int row = 0; row < module.rows(); row++) {
            for (int column = 0; column < module.columns(); column++) {
                int controller = module.controller(column, row);
                CharacterState chip = chips.get(controller);
                int address = addressAt(column, row);
                if (address < 0) {
                    continue;
                }
                int top = row * module.cellHeight();
                int code = chip.ddRam(address);
                if (written.wrote(controller, Ks0066.SET_DD_ADDRESS + address)) {
                    areas.add(new Area(column * CELL_WIDTH, top, CELL_WIDTH, module.cellHeight()));
                } else if (code < 0x10) {
                    int glyph = Ks0066.glyphAddress(code, chip.tallFont());
                    for (int y = 0; y < Math.min(module.cellHeight(), chip.tallFont() ? 11 : 8); y++) {
                        if (written.wrote(controller, Ks0066.SET_CG_ADDRESS + glyph + y)) {
                            areas.add(new Area(column * CELL_WIDTH, top + y, CELL_WIDTH, 1));
                        }
                    }
                }
            }
        }
        return areas;
    }

    @Override
    public void drawMemory(HTMLElement room, Footprint written) {
        for (int i = 0; i < chips.size(); i++) {
            new CharacterMemoryView(this, i, written).draw(Dom.add(room, "section", "chip character"));
        }
    }

    @Override
    public void sendFullRedraw(Wiring wiring, Runnable ready) {
        try (var driver = CharacterDriver.open(module, wiring)) {
            ready.run();
            for (int row = 0; row < module.rows(); row++) {
                driver.select(module.controller(0, row));
                for (int column = 0; column < module.columns(); column++) {
                    if (column == 0 || module.address(column, row) != module.address(column - 1, row) + 1) {
                        driver.setDdAddress(module.address(column, row));
                    }
                    driver.write(' ');
                }
            }
        }
    }

    @Override
    public boolean isAtRest() {
        for (CharacterState chip : chips) {
            if (chip.halfBytePending()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void rebuild(PinPort pins) {
        Wiring wiring = chips.get(0).dataBits() == 8 ? Wiring.parallel8(pins) : Wiring.parallel4(pins);
        try (var driver = CharacterDriver.open(module, wiring)) {
            for (int i = 0; i < chips.size(); i++) {
                driver.select(i);
                sendRam(driver, chips.get(i));
                sendRegisters(driver, chips.get(i));
            }
        }
    }

    /** The DD RAM address that a cell shows, or -1 if its line is not scanned. */
    int addressAt(int column, int row) {
        CharacterState chip = chips.get(module.controller(column, row));
        int unshifted = module.address(column, row);
        boolean secondLine = module.lines() == 2 && unshifted >= 0x40;
        return secondLine && chip.lines() == 1 ? -1 : Ks0066.shifted(unshifted, chip.shift(), chip.lines());
    }

    private static void sendRam(CharacterDriver driver, CharacterState chip) {
        driver.functionSet(chip.lines(), chip.tallFont() ? 11 : 8);
        driver.setCgAddress(0);
        for (int address = 0; address < CG_RAM_BYTES; address++) {
            // Only five bits show. The others may be junk from power-on, which would be taken for text.
            driver.write(chip.cgRam(address) & 0x1F);
        }
        driver.setDdAddress(0);
        for (int i = 0, address = 0; i < DD_RAM_BYTES; i++, address = Ks0066.next(address, chip.lines())) {
            driver.write(chip.ddRam(address));
        }
    }

    private static void sendRegisters(CharacterDriver driver, CharacterState chip) {
        for (int i = 0; i < chip.shift(); i++) {
            driver.shiftDisplay(Direction.LEFT);
        }
        Direction entry = chip.increments() ? Direction.RIGHT : Direction.LEFT;
        if (chip.entryShift()) {
            driver.entryModeShifting(entry);
        } else {
            driver.entryMode(entry);
        }
        if (chip.displayOn()) {
            driver.displayOn(chip.cursor());
        } else {
            driver.displayOff();
        }
        if (chip.inCgRam()) {
            driver.setCgAddress(chip.addressCounter());
        } else {
            driver.setDdAddress(chip.addressCounter());
        }
    }
}
