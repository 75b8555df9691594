package dev.dotpanel.emulator;

/** Watches a module's wires. */
@FunctionalInterface
public interface PinListener {
    /** The host has set the wires to these levels, which the module has acted on; see {@code Pin.mask()}. */
    void changed(long nanos, int levels);

    /** What the emulator calls: the same, with the wires that nobody drives. Override it to learn of those. */
    default void changed(long nanos, int levels, int floating) {
        changed(nanos, levels);
    }
}
