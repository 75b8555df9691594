package dev.dotpanel.bus;

/**
 * A connection to a module, with the clock that times it. The defaults use the real clock; an emulator's is virtual.
 *
 * <p>A port reports failure with {@link DeviceException}.
 */
public interface Port extends AutoCloseable {
    /** The time in nanoseconds from an arbitrary origin. Everything written so far took effect no later than this. */
    default long nanos() {
        return System.nanoTime();
    }

    /** Delays the next write or read until this time or later. An interrupt does not shorten the wait. */
    default void waitUntil(long nanos) {
        RealTime.waitUntil(nanos);
    }

    /**
     * Lets time pass while the application has nothing to send. Another thread may use the port meanwhile.
     *
     * @return false if the application should stop: its thread was interrupted, or the panel has gone
     */
    default boolean idleUntil(long nanos) {
        return RealTime.idleUntil(nanos);
    }

    /** Marks the end of a frame, even of one that sent nothing, and sends whatever was held back. */
    default void flush() {}

    /** Releases the pins or the device. The module keeps its picture. */
    @Override
    default void close() {}
}
