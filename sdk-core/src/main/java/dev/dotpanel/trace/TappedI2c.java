package dev.dotpanel.trace;

import dev.dotpanel.bus.I2cPort;
import java.util.OptionalInt;

/**
 * Records the SCL and SDA that transactions imply. Each is spread evenly over the time it took: nine clocks for a byte,
 * and one each for the start and the stop. One that failed is left out, since nobody knows how far it got.
 */
final class TappedI2c extends TappedPort implements I2cPort {
    private final I2cPort i2c;
    private final int address;

    // The transaction being drawn.
    private long start;
    private double quarterNanos;
    private int quarters;
    private int data;

    TappedI2c(I2cPort i2c, int address, VcdRecorder recorder) {
        super(i2c, recorder);
        this.i2c = i2c;
        this.address = address;
    }

    @Override
    public void write(byte[] bytes, int length) {
        start = elapsed();
        i2c.write(bytes, length);
        begin(address << 1, length);
        for (int i = 0; i < length; i++) {
            transfer(bytes[i], true);
        }
        stop();
    }

    @Override
    public OptionalInt clockHertz() {
        return i2c.clockHertz();
    }

    @Override
    public int read() {
        start = elapsed();
        int value = i2c.read();
        begin(address << 1 | 1, 1);
        transfer(value, false);
        stop();
        return value;
    }

    private void begin(int firstByte, int length) {
        quarterNanos = (elapsed() - start) / (4.0 * (9 * (length + 1) + 2));
        quarters = 0;
        data = 0;
        draw(2, WireMap.SCL);
        quarters = 4;
        transfer(firstByte, true);
    }

    private void transfer(int value, boolean acknowledged) {
        for (int bit = 7; bit >= 0; bit--) {
            clock((value >> bit & 1) != 0);
        }
        clock(!acknowledged);
    }

    private void stop() {
        clock(false);
        draw(-1, WireMap.I2C);
    }

    private void clock(boolean high) {
        draw(0, data);
        data = high ? WireMap.SDA : 0;
        draw(1, data);
        draw(2, data | WireMap.SCL);
        quarters += 4;
    }

    private void draw(int quarter, int levels) {
        recorder.record(start + Math.round((quarters + quarter) * quarterNanos), levels);
    }
}
