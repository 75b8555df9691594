package dev.dotpanel.trace;

import dev.dotpanel.trace.Capture.Sink;
import dev.dotpanel.trace.Capture.Wire;
import java.io.IOException;
import java.util.List;

/** Reads a file of one format, whose header has been read, a little at a time. */
interface CaptureReader {
    /** About thirty years, which leaves a {@code long} room for whatever is added to it. */
    double LATEST_NANOS = 1e18;

    List<Wire> wires();

    /** How far apart two edges may be and still appear together, as far as is known yet; 0 when times are exact. */
    long sampleNanos();

    /** The name of the module, if the file gives it; else nothing. */
    default String moduleName() {
        return "";
    }

    /** Whether the file, once read, turned out to stop without finishing its last line. */
    default boolean endsAbruptly() {
        return false;
    }

    /** Says, once, which bits the wire at each position of {@link #wires} sets. */
    void begin(int[] masks);

    /** Reads on, and tells whether there is more. */
    boolean playMore(Sink sink) throws IOException;
}
