package dev.dotpanel.bus;

/**
 * An I2C write being put together, and the time at which its last byte will take effect.
 *
 * <p>The clock here is the port's less whatever writes took beyond their nominal time. A wait that spans two writes is
 * therefore counted from when the first had really ended.
 *
 * <p>Buttons are read from another thread, so whoever uses the port holds this object's lock.
 */
final class I2cBatch {
    /** Linux cuts a write to an I2C device at this length. */
    private static final int LONGEST = 8192;

    /** Linux gives up on a write after a second, and a Pi 4's clock can sag to 40% of what it states. */
    private static final long LONGEST_NANOS = 250_000_000;

    /** A register's number and a pair of bytes. */
    private static final int SHORTEST = 3;

    private static final int CLOCKS_PER_BYTE = 9;

    /** The start condition and the address. */
    private static final int OPENING_CLOCKS = 10;

    final I2cPort port;

    /** The port's clock or the backpack's, whichever is faster: a wait that is counted by it is never too short. */
    final int fastestHertz;

    /** What a byte takes at that clock. */
    final long byteNanos;

    /** What a byte takes at the port's own clock, if it knows that. */
    final long likelyByteNanos;

    private final long clockNanos;
    private final byte[] bytes;
    private int length;
    private long time;
    private long lag;

    I2cBatch(I2cPort port, int statedHertz) {
        this.port = port;
        int hertz = port.clockHertz().orElse(statedHertz);
        if (hertz <= 0) {
            throw new IllegalArgumentException("An I2C port's clock must be above 0 Hz, not " + hertz);
        }
        fastestHertz = Math.max(hertz, statedHertz);
        clockNanos = Math.max(1, 1_000_000_000L / fastestHertz);
        byteNanos = CLOCKS_PER_BYTE * clockNanos;
        likelyByteNanos = CLOCKS_PER_BYTE * 1_000_000_000L / hertz;
        bytes = new byte[(int) Math.max(SHORTEST, Math.min(LONGEST, LONGEST_NANOS / likelyByteNanos - 1))];
    }

    boolean isEmpty() {
        return length == 0;
    }

    boolean hasRoomFor(int count) {
        return length + count <= bytes.length;
    }

    void add(int value) {
        if (length == 0) {
            time = nanos() + OPENING_CLOCKS * clockNanos;
        }
        bytes[length++] = (byte) value;
        time += byteNanos;
    }

    void send() {
        if (length > 0) {
            int count = length;
            length = 0;
            synchronized (this) {
                port.write(bytes, count);
            }
            lag = port.nanos() - time - clockNanos;
        }
    }

    long nanos() {
        return length > 0 ? time : port.nanos() - lag;
    }

    /** Waits, with nothing held back, until byte number {@code count} of a new write would arrive at this time. */
    void waitToBegin(long nanos, int count) {
        port.waitUntil(nanos + lag - OPENING_CLOCKS * clockNanos - count * byteNanos);
    }

    boolean idleUntil(long nanos) {
        return port.idleUntil(nanos + lag);
    }
}
