package dev.dotpanel.driver;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Emulator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A way to wire an emulator. */
record Rig(String name, boolean canRead, Function<Emulator, Wiring> wire) {
    /** Every wiring that fits the module, at both I2C speeds. */
    static List<Rig> all(LcdModule module) {
        boolean character = module instanceof CharacterModule;
        var rigs = new ArrayList<Rig>();
        rigs.add(new Rig("parallel8", true, emulator -> Wiring.parallel8(emulator.pins())));
        if (character) {
            rigs.add(new Rig("parallel4", true, emulator -> Wiring.parallel4(emulator.pins())));
        }
        for (Backpack preset : character ? Backpack.all() : List.of(Backpack.MCP23017_GRAPHIC)) {
            boolean hasRw = preset.bit(Pin.RW) >= 0;
            boolean needsE2 = character && module.controllers() == 2;
            for (int speed : hasRw || !needsE2 ? List.of(100_000, 400_000) : List.<Integer>of()) {
                Backpack board = preset.withSpeed(speed);
                rigs.add(new Rig(board + " at " + speed, hasRw && !needsE2, emulator -> behind(board, emulator)));
            }
        }
        return rigs;
    }

    static Wiring behind(Backpack board, Emulator emulator) {
        return board.chip().isOnI2c()
                ? Wiring.backpack(board, emulator.i2c(board))
                : Wiring.shiftRegister(board, emulator.expander(board).shiftPort());
    }

    @Override
    public String toString() {
        return name;
    }
}
