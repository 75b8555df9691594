package dev.dotpanel.assetfile;

import dev.dotpanel.textfile.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/**
 * The bytes of an image or a font: unzipped, limited in size, and with a start that can be looked at before they are
 * read. Closing it leaves the stream under it open.
 */
public final class AssetStream extends InputStream {
    public static final int MOST_BYTES = 64 << 20;
    private static final int HEAD = 1 << 16;

    private final InputStream in;
    private final boolean zipped;
    private final byte[] head;
    private int position;
    private boolean ended;

    private AssetStream(InputStream in, boolean zipped) throws IOException {
        this.in = in;
        this.zipped = zipped;
        try {
            head = readHead(in);
        } catch (IOException e) {
            throw explained(e, zipped);
        }
    }

    /** Not with readNBytes: in TeaVM, that leaves a ByteArrayInputStream where it was. */
    private static byte[] readHead(InputStream in) throws IOException {
        byte[] bytes = new byte[HEAD];
        int count = 0;
        while (count < HEAD) {
            int read = in.read(bytes, count, HEAD - count);
            if (read < 0) {
                break;
            }
            count += read;
        }
        return Arrays.copyOf(bytes, count);
    }

    public static AssetStream open(InputStream in) throws IOException {
        var stream = new AssetStream(in, false);
        if (stream.has(0, "\u001F\u008B")) {
            stream = new AssetStream(unzipping(stream), true);
        }
        if (stream.head.length == 0) {
            throw new IOException("the file is empty");
        }
        return stream;
    }

    private static InputStream unzipping(InputStream in) throws IOException {
        try {
            return new GZIPInputStream(in, 1 << 14);
        } catch (IOException e) {
            throw explained(e, true);
        }
    }

    /** Whether these bytes, one to a character, stand at this place near the start. */
    public boolean has(int offset, String magic) {
        for (int i = 0; i < magic.length(); i++) {
            if (offset + i >= head.length || (head[offset + i] & 0xFF) != magic.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The first 64 KB as text. */
    public String start() {
        return TextInput.decode(head);
    }

    /** Reads to the end, which is where damaged gzip data and too large a file show. */
    public void skipRest() throws IOException {
        byte[] ignored = new byte[1 << 14];
        while (!ended) {
            ended = read(ignored, 0, ignored.length) < 0;
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count;
        if (position < head.length) {
            count = Math.min(length, head.length - position);
            System.arraycopy(head, position, into, offset, count);
        } else {
            try {
                count = ended ? -1 : in.read(into, offset, length);
            } catch (IOException e) {
                throw explained(e, zipped);
            }
        }
        ended = count < 0;
        position += Math.max(0, count);
        if (position > MOST_BYTES) {
            throw new TooLarge();
        }
        return count;
    }

    /** GZIPInputStream looks for a further part of the file only if this says that there may be one. */
    @Override
    public int available() {
        return ended ? 0 : 1;
    }

    public static void checkSize(long bytes) throws IOException {
        if (bytes > MOST_BYTES) {
            throw new TooLarge();
        }
    }

    private static IOException explained(IOException e, boolean zipped) {
        return zipped && !(e instanceof TooLarge) ? new IOException("the gzip data is damaged or cut off", e) : e;
    }

    private static final class TooLarge extends IOException {
        private static final long serialVersionUID = 1;

        TooLarge() {
            super("larger than the limit of " + (MOST_BYTES >> 20) + " MB");
        }
    }
}
