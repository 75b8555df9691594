package dev.dotpanel.hardware;

import dev.dotpanel.input.Keys;

/** Counts a quadrature encoder's detents. A bounce is a quarter step there and back, so it cancels itself. */
final class Encoder {
    private final Keys keys;
    private int phase;
    private int quarters;

    Encoder(Keys keys) {
        this.keys = keys;
    }

    void sample(boolean aClosed, boolean bClosed) {
        int next = (bClosed ? 2 : 0) | (aClosed != bClosed ? 1 : 0);
        quarters += switch ((next - phase) & 3) {
            case 1 -> 1;
            case 3 -> -1;
            case 2 -> 2 * Integer.signum(quarters); // turned faster than it was sampled
            default -> 0;
        };
        phase = next;
        if (phase == 0) {
            if (Math.abs(quarters) >= 2) {
                keys.turn(Integer.signum(quarters));
            }
            quarters = 0;
        }
    }
}
