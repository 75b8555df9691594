package dev.dotpanel.display;

import dev.dotpanel.bus.PinPort;

/** Pins that lead nowhere, on the real clock. */
class IdlePins implements PinPort {
    @Override
    public void write(int levels) {}

    @Override
    public int read() {
        return 0;
    }
}
