package dev.dotpanel.host;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;

/** Surroundings that can supply a panel: the playground, a test, or this machine. */
@FunctionalInterface
public interface Host {
    /** A wiring to a panel of this module. */
    Wiring connect(LcdModule module);
}
