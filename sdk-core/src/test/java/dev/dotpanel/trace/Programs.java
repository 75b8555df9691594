package dev.dotpanel.trace;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.driver.GraphicDriver;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.trace.script.HexScript;

/** Recordings of ordinary programs. */
final class Programs {
    private static final String[] ROWS = {
        "Temp %d.5 C, humidity 48 %%, pressure 1013",
        "Fan ON at %d rpm; the filter is clean now.",
        "Door %d is open, and the light is off now.",
        "Next alarm: 7:%d on Monday, the 3rd of May"
    };

    private Programs() {}

    /** A module that is filled three times over, on the wiring of this name. */
    static String recording(LcdModule module, String wiring) {
        var vcd = new StringBuilder();
        Wiring tapped = VcdRecorder.tap(module, wiring(Emulator.of(module), wiring), vcd);
        Family.<Runnable>choose(module, text -> () -> print(text, tapped), dots -> () -> draw(dots, tapped))
                .run();
        return vcd.toString();
    }

    /** What a hex script puts on a module's pins. */
    static String script(LcdModule module, String script) {
        var vcd = new StringBuilder();
        var recorder = VcdRecorder.to(vcd, Family.of(module).wires());
        Emulator emulator = Emulator.of(module);
        emulator.onPins(recorder::record);
        HexScript.run(script, emulator, (line, nanos) -> {});
        recorder.finish(emulator.nanos());
        return vcd.toString();
    }

    private static Wiring wiring(Emulator emulator, String name) {
        return switch (name) {
            case "parallel4" -> Wiring.parallel4(emulator.pins());
            case "parallel8" -> Wiring.parallel8(emulator.pins());
            case "polling4" -> Wiring.parallel4(emulator.pins()).withPolling();
            case "polling8" -> Wiring.parallel8(emulator.pins()).withPolling();
            default -> {
                Backpack backpack = Backpack.named(name);
                yield backpack.chip().isOnI2c()
                        ? Wiring.backpack(backpack, emulator.i2c(backpack))
                        : Wiring.shiftRegister(
                                backpack, emulator.expander(backpack).shiftPort());
            }
        };
    }

    private static void print(CharacterModule module, Wiring wiring) {
        try (var driver = CharacterDriver.open(module, wiring)) {
            for (int line = 0; line < 3 * module.rows(); line++) {
                int row = line % module.rows();
                String text = ROWS[row].formatted(20 + line).substring(0, module.columns());
                driver.batch(() -> {
                    driver.select(module.controller(0, row));
                    driver.setDdAddress(module.address(0, row));
                    text.chars().forEach(driver::write);
                });
            }
        }
    }

    /** Rings around a point off the centre, a page at a time from left to right. */
    private static void draw(GraphicModule module, Wiring wiring) {
        try (var driver = GraphicDriver.open(module, wiring)) {
            for (int strip = 0; strip < 8 * module.controllers(); strip++) {
                int page = strip / module.controllers();
                int controller = strip % module.controllers();
                driver.batch(() -> {
                    driver.select(controller);
                    driver.setPage(page);
                    driver.setColumn(0);
                    for (int x = 64 * controller; x < 64 * controller + 64; x++) {
                        int dots = 0;
                        for (int bit = 0; bit < 8; bit++) {
                            dots |= ((int) Math.hypot(x - 40, 8 * page + bit - 20) / 5 & 1) << bit;
                        }
                        driver.write(dots);
                    }
                });
            }
        }
    }
}
