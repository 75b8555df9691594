package dev.dotpanel.emulator;

import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.I2cPort;
import java.util.OptionalInt;

/** An I2C bus to one expander. A byte takes nine clocks, and the start and stop conditions one each. */
final class EmulatedI2c extends EmulatedPort implements I2cPort {
    private final Expander expander;
    private final int hertz;
    private final long clockNanos;

    EmulatedI2c(Emulator emulator, Expander expander, int hertz) {
        super(emulator);
        this.expander = expander;
        this.hertz = hertz;
        clockNanos = 1_000_000_000L / hertz;
    }

    @Override
    public OptionalInt clockHertz() {
        return OptionalInt.of(hertz);
    }

    @Override
    public void write(byte[] bytes, int length) {
        long time = nanos() + 10 * clockNanos;
        expander.start();
        for (int i = 0; i < length; i++) {
            emulator.circuit.faults.checkCut();
            time += 9 * clockNanos;
            expander.write(time, bytes[i] & 0xFF);
        }
        emulator.advanceTo(time + clockNanos);
    }

    @Override
    public int read() {
        long time = nanos() + 10 * clockNanos;
        int value = expander.read(time);
        emulator.advanceTo(time + 10 * clockNanos);
        if (value < 0) {
            throw new DeviceException("The emulated backpack does not acknowledge a read");
        }
        return value;
    }
}
