package dev.dotpanel.display;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Pin;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Emulator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A module with a way to wire it. */
record Hookup(LcdModule module, String name, Function<Emulator, Wiring> wire) {
    /** Every wiring that fits the module, write-only and polling. */
    static List<Hookup> all(LcdModule module) {
        boolean character = module instanceof CharacterModule;
        var all = new ArrayList<Hookup>();
        new Hookup(module, "parallel8", emulator -> Wiring.parallel8(emulator.pins())).addTo(all, true);
        if (character) {
            new Hookup(module, "parallel4", emulator -> Wiring.parallel4(emulator.pins())).addTo(all, true);
        }
        var boards = new ArrayList<>(character ? Backpack.all() : List.of(Backpack.MCP23017_GRAPHIC));
        boards.add(boards.get(0).withSpeed(400_000));
        for (Backpack board : boards) {
            boolean hasRw = board.bit(Pin.RW) >= 0;
            boolean needsE2 = character && module.controllers() == 2;
            if (hasRw || !needsE2) {
                String name = board + " at " + board.speed() / 1000 + " kHz";
                new Hookup(module, name, emulator -> Wiring.backpack(board, emulator.i2c(board)))
                        .addTo(all, hasRw && !needsE2);
            }
        }
        return all;
    }

    /** One wiring of each speed, from pins with a quick controller to a slow I2C bus. */
    static List<Hookup> slowAndFast(LcdModule module) {
        var hookups = new ArrayList<Hookup>();
        for (int hertz : new int[] {100_000, module.oscillator()}) {
            hookups.add(new Hookup(
                    module,
                    "pins for " + hertz + " Hz",
                    emulator -> emulator.wiring().withOscillator(hertz)));
        }
        hookups.add(new Hookup(module, "pins", Emulator::wiring));
        Backpack usual = module instanceof CharacterModule ? Backpack.PCF8574 : Backpack.MCP23017_GRAPHIC;
        for (int hertz : new int[] {40_000, 100_000, 400_000}) {
            Backpack board = usual.withSpeed(hertz);
            hookups.add(new Hookup(
                    module, board + " at " + hertz + " Hz", emulator -> Wiring.backpack(board, emulator.i2c(board))));
        }
        if (module instanceof CharacterModule && module.controllers() == 1) {
            hookups.add(new Hookup(
                    module,
                    "polled backpack",
                    emulator -> Wiring.pcf8574(emulator.i2c(usual)).withPolling()));
        }
        return hookups;
    }

    /** The controller's clock in turn: the slowest that this wiring must work at, the fastest made, and the typical. */
    int clock(int turn) {
        boolean character = module instanceof CharacterModule;
        return switch (turn % 3) {
            case 0 -> name.endsWith("polling") ? 100_000 : character ? 190_000 : 150_000;
            case 1 -> character ? 350_000 : 400_000;
            default -> module.oscillator();
        };
    }

    private void addTo(List<Hookup> all, boolean canRead) {
        all.add(this);
        if (canRead) {
            all.add(new Hookup(module, name + ", polling", wire.andThen(Wiring::withPolling)));
        }
    }

    @Override
    public String toString() {
        return module + " on " + name;
    }
}
