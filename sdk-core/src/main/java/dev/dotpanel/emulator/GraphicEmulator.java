package dev.dotpanel.emulator;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.instruction.Hd61202;

/**
 * An emulated graphic module. Its RAM holds random but repeatable data at power-on, so that a driver that never clears
 * it is caught.
 */
public final class GraphicEmulator extends Emulator {
    private final GraphicModule module;
    private final Hd61202Chip[] chips;

    GraphicEmulator(GraphicModule module) {
        this(module, chips(module));
    }

    private GraphicEmulator(GraphicModule module, Hd61202Chip[] chips) {
        super(new Circuit(module, chips));
        this.module = module;
        this.chips = chips;
    }

    private static Hd61202Chip[] chips(GraphicModule module) {
        var log = new FindingLog();
        var chips = new Hd61202Chip[module.controllers()];
        for (int i = 0; i < chips.length; i++) {
            chips[i] = new Hd61202Chip(log, Controller.name(module, i));
        }
        return chips;
    }

    @Override
    public GraphicModule module() {
        return module;
    }

    @Override
    public Wiring wiring() {
        return Wiring.parallel8(pins());
    }

    /** The registers and RAM of a controller, from 0, at this moment. */
    public GraphicState controller(int controller) {
        return new GraphicState(chips[controller]);
    }

    @Override
    byte[] dots() {
        int width = module.width();
        byte[] dots = new byte[width * module.height()];
        int left = 0;
        for (GraphicModule.Strip strip : module.strips()) {
            Hd61202Chip chip = chips[strip.controller()];
            int flip = strip.mirrored() ? Hd61202.COLUMNS - 1 : 0;
            for (int y = 0; chip.displayOn && y < module.height(); y++) {
                int line = (chip.startLine + strip.firstLine() + y) % Hd61202.LINES;
                for (int column = 0; column < Hd61202.COLUMNS; column++) {
                    int address = (line >> 3) * Hd61202.COLUMNS + column;
                    if (chip.contents[address] == Hd61202Chip.UNSEEN) {
                        dots[y * width + left + (column ^ flip)] = Glass.UNKNOWN;
                    } else if ((chip.ram[address] >> (line & 7) & 1) != 0) {
                        dots[y * width + left + (column ^ flip)] = Glass.ON;
                    }
                }
            }
            left += Hd61202.COLUMNS;
        }
        return dots;
    }
}
