package dev.dotpanel.plan;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.LcdModule;

/**
 * How fast a wiring takes writes. Every time limit of the planners follows from this.
 *
 * @param writeNanos the time from one write to a controller to the next
 * @param writeCycles how many writes the bus could make in that time. If more than 1, controllers can work side by side
 */
public record Pace(long writeNanos, int writeCycles) {
    /** The longest that content which does not change may be out of place. The liquid crystal hides so short a jump. */
    public static final long LONGEST_JUMP_NANOS = 12_000_000;

    /** Asking the busy flag through an expander takes several I2C transactions for each write. */
    private static final int POLLED_WRITE_FACTOR = 8;

    /** The pace of a wiring on which the driver takes this long for each write. */
    public static Pace of(LcdModule module, Wiring wiring, long writeNanos) {
        if (wiring.backpack().isPresent()) {
            return new Pace(wiring.polls() ? POLLED_WRITE_FACTOR * writeNanos : writeNanos, 1);
        }
        long cycle = Math.max(1, wiring.timing().orElse(module.timing()).cycle());
        return new Pace(writeNanos, (int) Math.max(1, writeNanos / cycle));
    }

    /** Whether one controller can be written while another is busy. */
    public boolean overlaps() {
        return writeCycles > 1;
    }

    /** How many writes to one controller fit into the longest jump. */
    public int writesPerJump() {
        return (int) (LONGEST_JUMP_NANOS / writeNanos);
    }
}
