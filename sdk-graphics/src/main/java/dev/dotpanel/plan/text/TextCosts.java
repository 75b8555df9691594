package dev.dotpanel.plan.text;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.instruction.Ks0066;
import dev.dotpanel.plan.Pace;

/**
 * What the steps of a text update take, in microseconds.
 *
 * @param write an instruction or a character
 * @param turn a change of RS, which behind a backpack needs a byte of its own
 * @param clear Clear or Home
 * @param longestJump how long a controller may keep cells that do not change out of place
 */
record TextCosts(int write, int turn, int clear, int longestJump) {
    static TextCosts of(Wiring wiring, Pace pace, int controllers) {
        int hertz = wiring.oscillator().orElse(Ks0066.SLOWEST_HZ);
        int write = (int) ((pace.writeNanos() + 999) / 1000);
        int clear = (int) (Ks0066.scale(Ks0066.SLOW_CLEAR_NANOS, hertz) / 1000);
        int longestJump = (int) (Pace.LONGEST_JUMP_NANOS / 1000);
        if (controllers > 1) {
            // The other controller's writes come in between: its Clear holds up the bus, and on a slow bus they all do.
            longestJump = pace.overlaps() ? Math.max(0, longestJump - clear) : 0;
        }
        int turn = (int) (wiring.pins().changeNanos() / 1000);
        return new TextCosts(write, turn, write + clear, longestJump);
    }
}
