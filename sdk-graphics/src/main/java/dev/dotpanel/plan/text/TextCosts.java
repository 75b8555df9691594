package dev.dotpanel.plan.text;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.instruction.Ks0066;

/**
 * What the steps of a text update take, in microseconds.
 *
 * @param write an instruction or a character
 * @param turn a change of RS, which behind a backpack needs a byte of its own
 * @param clear Clear or Home
 */
record TextCosts(int write, int turn, int clear) {
    static TextCosts of(Wiring wiring) {
        int hertz = wiring.oscillator().orElse(Ks0066.SLOWEST_HZ);
        int busy = (int) (Ks0066.scale(Ks0066.SLOW_DATA_NANOS, hertz) / 1000);
        int clear = (int) (Ks0066.scale(Ks0066.SLOW_CLEAR_NANOS, hertz) / 1000);
        if (wiring.backpack().isEmpty()) {
            return new TextCosts(busy, 0, clear);
        }
        Backpack backpack = wiring.backpack().get();
        int state = 9_000_000 / backpack.speed();
        int write = Math.max(busy - state, 0) + state * 16 / wiring.dataBits();
        return new TextCosts(write, state, write + clear);
    }
}
