package dev.dotpanel.emulator;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.instruction.Hd61202;

/** An emulated graphic module. Its RAM holds seeded junk at power-on, so that a driver that never clears it is caught. */
public final class GraphicEmulator extends Emulator {
    private final GraphicModule module;

    GraphicEmulator(GraphicModule module) {
        super(circuit(module));
        this.module = module;
    }

    private static Circuit circuit(GraphicModule module) {
        var log = new FindingLog();
        var chips = new Controller[module.controllers()];
        for (int i = 0; i < chips.length; i++) {
            chips[i] = new Hd61202Chip(log, chips.length == 1 ? "" : "chip " + (i + 1));
        }
        return new Circuit(module, chips, log);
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
        return new GraphicState((Hd61202Chip) circuit.chips[controller]);
    }

    @Override
    byte[] dots() {
        int width = module.width();
        byte[] dots = new byte[width * module.height()];
        int left = 0;
        for (GraphicModule.Strip strip : module.strips()) {
            var chip = (Hd61202Chip) circuit.chips[strip.controller()];
            int flip = strip.mirrored() ? Hd61202.COLUMNS - 1 : 0;
            for (int y = 0; chip.displayOn && y < module.height(); y++) {
                int line = (chip.startLine + strip.firstLine() + y) % Hd61202.LINES;
                for (int column = 0; column < Hd61202.COLUMNS; column++) {
                    if ((chip.ram[(line >> 3) * Hd61202.COLUMNS + column] >> (line & 7) & 1) != 0) {
                        dots[y * width + left + (column ^ flip)] = Glass.ON;
                    }
                }
            }
            left += Hd61202.COLUMNS;
        }
        return dots;
    }
}
