package dev.dotpanel.worker;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Look;
import dev.dotpanel.host.Host;
import dev.dotpanel.input.Key;
import java.util.ArrayList;
import java.util.List;

/** Gives each display of a sketch a place on the page. The page's one set of keys goes to all of them. */
class PageHost implements Host {
    private static final int PLACES = 8;

    private final List<PagePort> shown = new ArrayList<>();
    private boolean warned;

    PagePort port(LcdModule module, int place) {
        return new PagePort(place);
    }

    @Override
    public Wiring connect(LcdModule module) {
        int place = shown.size() < PLACES ? shown.size() : makeRoom();
        WorkerScope.open(place, module.name(), numbers(module.look()));
        WorkerScope.listen(this::report, this::turn);
        PagePort port = port(module, place);
        shown.add(place, port);
        return Host.wiring(module, port, port.keys());
    }

    /** Frees the place of the display that has been left alone for longest. */
    private int makeRoom() {
        if (!warned) {
            warned = true;
            WorkerScope.warn("The page shows " + PLACES + " displays at most. A new one replaces the least used.");
        }
        int place = 0;
        for (int i = 1; i < PLACES; i++) {
            place = shown.get(i).lastUsed() < shown.get(place).lastUsed() ? i : place;
        }
        shown.remove(place).hide();
        return place;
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

    private void report(String name, boolean down) {
        for (Key key : Key.values()) {
            for (int i = 0; key.name().equals(name) && i < shown.size(); i++) {
                if (down) {
                    shown.get(i).keys().down(key);
                } else {
                    shown.get(i).keys().up(key);
                }
            }
        }
    }

    private void turn(int steps) {
        for (int i = 0; i < shown.size(); i++) {
            shown.get(i).keys().turn(steps);
        }
    }
}
