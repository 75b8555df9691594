package dev.dotpanel.driver;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.BusTiming;
import dev.dotpanel.instruction.Hd61202;
import dev.dotpanel.instruction.Ks0066;

/** How long a driver leaves a controller alone after each kind of write, in nanoseconds. */
record WriteTimes(long instruction, long data, long clear) {
    /** 70% of the graphic chips' typical clock, as {@link Ks0066#SLOWEST_HZ} is of the character chips'. */
    static final int SLOWEST_GRAPHIC_HERTZ = 150_000;

    /** People poll because they do not know the clock. So where the flag cannot be asked, waits hold down to this. */
    private static final int SLOWEST_POLLED_HERTZ = 100_000;

    static WriteTimes character(int hertz) {
        return new WriteTimes(
                Ks0066.scale(Ks0066.SLOW_INSTRUCTION_NANOS, hertz),
                Ks0066.scale(Ks0066.SLOW_DATA_NANOS, hertz),
                Ks0066.scale(Ks0066.SLOW_CLEAR_NANOS, hertz));
    }

    static WriteTimes graphic(int hertz) {
        long busy = Hd61202.busyNanos(hertz) + 1; // rounded up
        return new WriteTimes(busy, busy, busy);
    }

    /** From one byte to the next. The busy time runs from the last fall of E to the next rise. A backpack rounds it up to whole changes. */
    static long writeNanos(Wiring wiring, BusTiming timing, long busyNanos) {
        long change = Math.max(1, wiring.pins().changeNanos());
        long halfPulse = Math.max(timing.cycle() / 2, change);
        int halves = 2 * 8 / wiring.dataBits();
        return (halves - 1) * halfPulse + Math.max(halfPulse, (busyNanos + change - 1) / change * change);
    }

    /** The clock down to which waits must hold on a wiring that would otherwise be timed for this one. */
    static int slowest(int hertz, Wiring wiring) {
        return wiring.polls() ? Math.min(hertz, SLOWEST_POLLED_HERTZ) : hertz;
    }
}
