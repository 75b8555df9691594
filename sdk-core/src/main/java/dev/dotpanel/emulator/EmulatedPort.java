package dev.dotpanel.emulator;

import dev.dotpanel.bus.Port;

/** A port on an emulator's virtual clock. */
abstract class EmulatedPort implements Port {
    final Emulator emulator;

    EmulatedPort(Emulator emulator) {
        this.emulator = emulator;
    }

    @Override
    public final long nanos() {
        return emulator.nanos();
    }

    @Override
    public final void waitUntil(long nanos) {
        emulator.advanceTo(nanos);
    }

    @Override
    public final boolean idleUntil(long nanos) {
        emulator.idleUntil(nanos);
        return !Thread.currentThread().isInterrupted();
    }
}
