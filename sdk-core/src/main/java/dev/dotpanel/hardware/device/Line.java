package dev.dotpanel.hardware.device;

/** One claimed GPIO. */
public interface Line extends AutoCloseable {
    @Override
    void close();

    /** A GPIO claimed as an output. */
    interface Output extends Line {
        void set(boolean high);
    }

    /** A GPIO claimed as an input. */
    interface Input extends Line {
        boolean isHigh();

        /** Runs the action on some other thread after each edge from now on, and returns false if it cannot. */
        default boolean onEdge(Runnable action) {
            return false;
        }
    }
}
