package dev.dotpanel.client.capture;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;

/** A file of the visitor's, read a piece at a time. Only a Worker may wait for the pieces. */
final class FileStream extends InputStream {
    private static final int PIECE = 1 << 20;

    private final JSObject file;
    private byte[] piece = new byte[0];
    private int at;
    private double position;

    FileStream(JSObject file) {
        this.file = file;
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? piece[at++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (!hasMore()) {
            return -1;
        }
        int count = Math.min(length, piece.length - at);
        System.arraycopy(piece, at, into, offset, count);
        at += count;
        return count;
    }

    private boolean hasMore() throws IOException {
        if (at == piece.length) {
            Int8Array next = slice(file, position, position + PIECE);
            if (next == null) {
                throw new IOException("the file cannot be read, or has changed; drop it here again");
            }
            piece = next.copyToJavaArray();
            position += piece.length;
            at = 0;
        }
        return piece.length > 0;
    }

    @JSBody(
            params = {"file", "from", "to"},
            script = "try { return new Int8Array(new FileReaderSync().readAsArrayBuffer(file.slice(from, to))); }"
                    + " catch (unreadable) { return null; }")
    private static native @Nullable Int8Array slice(JSObject file, double from, double to);
}
