package dev.dotpanel.hardware;

/** One claimed GPIO. */
interface Line extends AutoCloseable {
    @Override
    void close();

    /** A GPIO claimed as an output. */
    interface Output extends Line {
        void set(boolean high);
    }

    /** A GPIO claimed as an input. */
    interface Input extends Line {
        boolean isHigh();
    }
}
