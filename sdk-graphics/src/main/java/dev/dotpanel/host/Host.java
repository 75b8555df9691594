package dev.dotpanel.host;

import dev.dotpanel.bus.PinPort;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.input.Keys;

/** Surroundings that can supply a panel: the playground, a test, or this machine. */
@FunctionalInterface
public interface Host {
    /** A wiring to a panel of this module. */
    Wiring connect(LcdModule module);

    /** How every emulated panel hangs on its host's pins: 4-bit for a character module, 8-bit for a graphic one. */
    static Wiring wiring(LcdModule module, PinPort pins, Keys keys) {
        return (module instanceof CharacterModule ? Wiring.parallel4(pins) : Wiring.parallel8(pins)).withKeys(keys);
    }
}
