package dev.dotpanel.plan.text;

import static dev.dotpanel.plan.text.DdRam.ANY;
import static dev.dotpanel.plan.text.DdRam.PLACES;

/** A trip once round DD RAM from the address counter, which stops at the places that must change. */
final class Sweep {
    private final TextCosts costs;
    private final int[] places = new int[PLACES];
    private final int[] codes = new int[PLACES];
    private int stops;
    private int shift;

    Sweep(TextCosts costs) {
        this.costs = costs;
    }

    /**
     * Finds the stops that make the cells show these codes under a shift, and changes nothing yet. Returns the cost in
     * microseconds, or gives up and returns any figure from the bound up.
     */
    int find(DdRam ram, int[] wanted, int under, int bound) {
        shift = under;
        stops = 0;
        int cost = ram.distance(ram.shift, under) * costs.write();
        boolean shiftOwed = under != ram.shift;
        boolean data = ram.lastWasData;
        int at = ram.counter;
        int place = Math.max(at, 0);
        for (int i = 0; i < PLACES && cost < bound; i++, place = place == PLACES - 1 ? 0 : place + 1) {
            int code = wanted[ram.cellAt(place, under)];
            if (code == ANY || code == ram.codes[place]) {
                continue;
            }
            if (at != ANY && (at + 1) % PLACES == place && canRewrite(ram, wanted, at)) {
                cost += costs.write();
                stop(at, ram.codes[at]);
            } else if (at != place) {
                cost += costs.write() + (data ? costs.turn() : 0);
                data = false;
                shiftOwed = false;
            }
            cost += costs.write() + (data ? 0 : costs.turn());
            data = true;
            at = (place + 1) % PLACES;
            stop(place, code);
        }
        return cost + (shiftOwed && data ? costs.turn() : 0);
    }

    /** Rewriting one place costs less than stepping over it, but text is never written out of view. */
    private boolean canRewrite(DdRam ram, int[] wanted, int place) {
        return ram.codes[place] == ' ' || wanted[ram.cellAt(place, shift)] != ANY;
    }

    private void stop(int place, int code) {
        places[stops] = place;
        codes[stops++] = code;
    }

    /** Makes the cells show these codes under a shift. That goes out with the first address, since RS is low then anyway. */
    void send(DdRam ram, int[] wanted, int under) {
        find(ram, wanted, under, Integer.MAX_VALUE);
        for (int i = 0; i < stops; i++) {
            if (ram.counter != places[i]) {
                ram.shiftTo(under);
                ram.pointAt(places[i]);
            }
            ram.write(codes[i]);
        }
        ram.shiftTo(under);
    }
}
