package dev.dotpanel.worker;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Look;
import dev.dotpanel.host.Host;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keys;
import org.jspecify.annotations.Nullable;

/** Gives a sketch the page's panel and keys. The page has one panel: that of the module connected last. */
class PageHost implements Host {
    private @Nullable PagePort latest;

    PagePort port(LcdModule module) {
        return new PagePort();
    }

    @Override
    public Wiring connect(LcdModule module) {
        if (latest != null) {
            latest.hide();
        }
        var keys = new Keys();
        WorkerScope.open(module.name(), numbers(module.look()), (name, down) -> report(keys, name, down));
        PagePort port = port(module);
        latest = port;
        return Host.wiring(module, port, keys);
    }

    private static double[] numbers(Look look) {
        return new double[] {
            look.dotWidth(),
            look.dotHeight(),
            look.pitchX(),
            look.pitchY(),
            look.cellGapX(),
            look.cellGapY(),
            look.ink(),
            look.background(),
            look.backlight()
        };
    }

    private static void report(Keys keys, String name, boolean down) {
        for (Key key : Key.values()) {
            if (key.name().equals(name)) {
                if (down) {
                    keys.down(key);
                } else {
                    keys.up(key);
                }
            }
        }
    }
}
