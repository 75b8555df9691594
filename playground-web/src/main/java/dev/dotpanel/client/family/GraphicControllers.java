package dev.dotpanel.client.family;

import dev.dotpanel.bus.PinPort;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.driver.GraphicDriver;
import dev.dotpanel.emulator.Glass;
import dev.dotpanel.emulator.GraphicEmulator;
import dev.dotpanel.emulator.GraphicState;
import dev.dotpanel.instruction.Hd61202;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;

/** The HD61202s of a graphic module. */
record GraphicControllers(GraphicModule module, List<GraphicState> chips) implements Controllers {
    static GraphicControllers of(GraphicEmulator emulator) {
        var chips = new ArrayList<GraphicState>();
        for (int i = 0; i < emulator.module().controllers(); i++) {
            chips.add(emulator.controller(i));
        }
        return new GraphicControllers(emulator.module(), chips);
    }

    @Override
    public List<String> text() {
        return List.of();
    }

    @Override
    public String describe(Glass glass) {
        int on = 0;
        for (int y = 0; y < glass.height(); y++) {
            for (int x = 0; x < glass.width(); x++) {
                on += glass.isOn(x, y) ? 1 : 0;
            }
        }
        return module.name() + " panel: " + on + " of " + glass.width() + " by " + glass.height() + " dots are on";
    }

    @Override
    public boolean blinks() {
        return false;
    }

    @Override
    public Area areaAt(int x, int y) {
        return new Area(x, y, 1, 1);
    }

    @Override
    public String nameAt(int x, int y) {
        return "x " + x + ", y " + y;
    }

    @Override
    public List<Area> onGlass(Footprint written) {
        var areas = new ArrayList<Area>();
        for (int strip = 0; strip < module.strips().size(); strip++) {
            addStrip(areas, written, strip);
        }
        return areas;
    }

    @Override
    public void drawMemory(HTMLElement room, Footprint written) {
        for (int i = 0; i < chips.size(); i++) {
            GraphicMemoryView.draw(Dom.add(room, "section", "chip graphic"), i, chips.get(i), written);
        }
    }

    @Override
    public void sendFullRedraw(Wiring wiring, Runnable ready) {
        try (var driver = GraphicDriver.open(module, wiring)) {
            ready.run();
            for (int i = 0; i < chips.size(); i++) {
                sendRam(driver, i);
            }
        }
    }

    @Override
    public boolean isAtRest() {
        for (GraphicState chip : chips) {
            if (chip.inReset()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void rebuild(PinPort pins) {
        try (var driver = GraphicDriver.open(module, Wiring.parallel8(pins))) {
            for (int i = 0; i < chips.size(); i++) {
                GraphicState chip = chips.get(i);
                sendRam(driver, i);
                driver.setStartLine(chip.startLine());
                driver.setPage(chip.page());
                driver.setColumn(chip.column());
                if (chip.displayOn()) {
                    driver.displayOn();
                } else {
                    driver.displayOff();
                }
            }
        }
    }

    private void sendRam(GraphicDriver driver, int controller) {
        driver.select(controller);
        for (int page = 0; page < Hd61202.PAGES; page++) {
            driver.setPage(page);
            driver.setColumn(0);
            for (int column = 0; column < Hd61202.COLUMNS; column++) {
                driver.write(chips.get(controller).ram(page, column));
            }
        }
    }

    private void addStrip(List<Area> areas, Footprint written, int index) {
        GraphicModule.Strip strip = module.strips().get(index);
        int top = chips.get(strip.controller()).startLine() + strip.firstLine();
        int flip = strip.mirrored() ? Hd61202.COLUMNS - 1 : 0;
        for (int y = 0, height; y < module.height(); y += height) {
            int line = (top + y) % Hd61202.LINES;
            height = Math.min(8 - line % 8, module.height() - y);
            int run = 0;
            for (int x = 0; x <= Hd61202.COLUMNS; x++) {
                if (x < Hd61202.COLUMNS && written.wrote(strip.controller(), line / 8 * Hd61202.COLUMNS + (x ^ flip))) {
                    run++;
                } else if (run > 0) {
                    areas.add(new Area(index * Hd61202.COLUMNS + x - run, y, run, height));
                    run = 0;
                }
            }
        }
    }
}
