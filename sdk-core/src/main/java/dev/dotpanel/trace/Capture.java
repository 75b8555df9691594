package dev.dotpanel.trace;

import java.io.IOException;

/** A recording of wires that can be played. */
interface Capture {
    /** Receives the levels of the chosen wires whenever they change, and once more at the end. */
    interface Sink {
        void at(long nanos, int levels, int floating);
    }

    /**
     * One bit of a recording. A bit of a vector has the vector's name and its own index; a scalar has the index -1.
     * Wires with the same signal are one net seen from several scopes.
     */
    record Wire(String scope, String base, int index, int signal) {
        String name() {
            return index < 0 ? base : base + "[" + index + "]";
        }

        String path() {
            return scope.isEmpty() ? name() : scope + "." + name();
        }
    }

    /** How far apart two edges may be and still appear together; 0 when times are exact. */
    long sampleNanos();

    /** Plays the recording. The wire at each position in the file sets the bits given at that position. */
    void play(int[] masks, Sink sink) throws IOException;
}
