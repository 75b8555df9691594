package dev.dotpanel.worker;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Emulator;

/**
 * Answers reads from a second emulator, in the worker, that sees the same edges as the page's. It would slow every
 * compile, so only a sketch that reads gets it.
 */
final class ReadableHost extends PageHost {
    @Override
    PagePort port(LcdModule module, int place) {
        Emulator twin = Emulator.of(module);
        var pins = twin.pins();
        return new PagePort(place) {
            @Override
            public void write(int levels) {
                twin.advanceTo(nanos());
                pins.write(levels);
                super.write(levels);
            }

            @Override
            public int read() {
                twin.advanceTo(nanos());
                return pins.read();
            }
        };
    }
}
