package dev.dotpanel.bus;

/** The 74HC595: each state of the module's wires is shifted in, the highest bit first, and then latched. */
final class Hc595Pins extends BackpackPins {
    /** Twice what the chip needs for a pulse or a set-up time at its lowest supply, 2 V. */
    private static final long STEP_NANOS = 250;

    private static final int STEPS = 2 * 8 + 1;

    private final ShiftPort port;
    private long lastStep;

    Hc595Pins(Backpack backpack, ShiftPort port) {
        super(backpack);
        if (backpack.chip() != Backpack.Chip.HC595) {
            throw new IllegalArgumentException("The backpack " + backpack + " has no shift register");
        } else if (has(Pin.RW) || buttons != 0) {
            throw new IllegalArgumentException(
                    "A 74HC595 cannot read. Tie the module's RW low, and put buttons on GPIOs.");
        }
        this.port = port;
        lastStep = port.nanos();
    }

    @Override
    public void write(int levels) {
        int outputs = outputs(levels);
        int data = 0;
        for (int bit = 7; bit >= 0; bit--) {
            data = (outputs >> bit & 1) * ShiftPort.DATA;
            step(data);
            step(data | ShiftPort.CLOCK);
        }
        step(data | ShiftPort.LATCH);
    }

    private void step(int wires) {
        port.waitUntil(lastStep + STEP_NANOS);
        port.write(wires);
        lastStep = port.nanos();
    }

    @Override
    public int read() {
        throw new IllegalStateException("A 74HC595 has only outputs");
    }

    @Override
    public long changeNanos() {
        return STEPS * STEP_NANOS;
    }

    @Override
    public long nanos() {
        return port.nanos();
    }

    /** Shifting changes no output, so it may begin early. */
    @Override
    public void waitUntil(long nanos) {
        port.waitUntil(nanos - (STEPS - 1) * STEP_NANOS);
    }

    @Override
    public boolean idleUntil(long nanos) {
        return port.idleUntil(nanos);
    }

    @Override
    public void flush() {
        port.flush();
    }

    @Override
    public void close() {
        port.close();
    }
}
