package dev.dotpanel.host;

import dev.dotpanel.bus.PinPort;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.input.Keys;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.ui.SettingsStore;

/** Surroundings that can supply a panel: the playground, a test, or this machine. */
@FunctionalInterface
public interface Host {
    /** A wiring to a panel of this module. */
    Wiring connect(LcdModule module);

    /** Hears of a display, on any wiring, that has made its first pause. A host whose process can be stopped ends it then. */
    default void watch(FrameLoop loop) {}

    /** Where the settings file at this path is kept: in memory, unless the host has a disk. */
    default SettingsStore settings(String path) {
        return SettingsStore.inMemory("");
    }

    /** How every emulated panel hangs on its host's pins: 4-bit for a character module, 8-bit for a graphic one. */
    static Wiring wiring(LcdModule module, PinPort pins, Keys keys) {
        return (Family.of(module).dataBits() == 4 ? Wiring.parallel4(pins) : Wiring.parallel8(pins)).withKeys(keys);
    }
}
