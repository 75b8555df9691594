package dev.dotpanel.trace;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** A file's bytes, counted as they are read. Closing it leaves the stream open, since that is the caller's. */
final class Progress extends InputStream {
    LongConsumer listener = bytes -> {};

    private final InputStream in;
    private long count;

    Progress(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = in.read(into, offset, length);
        count += Math.max(read, 0);
        listener.accept(count);
        return read;
    }

    /** For a file that was read whole and is worked on afterwards. */
    void reached(double fraction) {
        listener.accept(Math.round(fraction * count));
    }
}
