package dev.dotpanel.asset;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Loads an image or a font into memory, up to a limit, and unpacks it if it is gzipped. */
final class AssetBytes {
    static final int MOST_MEGABYTES = 64;
    private static final int MOST = MOST_MEGABYTES << 20;

    /** Makes something of a stream. */
    interface Decoder<T> {
        T decode(InputStream in) throws IOException;
    }

    private AssetBytes() {}

    /** Decodes a file, and puts its name before any complaint. */
    static <T> T decode(Path file, Decoder<T> decoder) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            try {
                if (Files.size(file) > MOST) {
                    throw tooLarge();
                }
                return decoder.decode(in);
            } catch (IOException e) {
                throw new IOException(file + ": " + e.getMessage(), e);
            }
        }
    }

    static byte[] read(InputStream in) throws IOException {
        byte[] bytes = withinLimit(in.readNBytes(MOST + 1));
        if (startsWith(bytes, 0x1F, 0x8B)) {
            try (var unpacked = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                bytes = unpacked.readNBytes(MOST + 1);
            } catch (IOException e) {
                throw new IOException("the gzip data is damaged or cut off", e);
            }
        }
        if (bytes.length == 0) {
            throw new IOException("the file is empty");
        }
        return withinLimit(bytes);
    }

    static boolean startsWith(byte[] bytes, int... magic) {
        for (int i = 0; i < magic.length; i++) {
            if (i == bytes.length || (bytes[i] & 0xFF) != magic[i]) {
                return false;
            }
        }
        return true;
    }

    /** A piece of a file that is short and plain enough for a message. */
    static String quoted(String text) {
        String plain = (text.length() > 40 ? text.substring(0, 40) + "..." : text).replaceAll("\\p{Cntrl}", "?");
        return "\"" + plain + "\"";
    }

    private static byte[] withinLimit(byte[] bytes) throws IOException {
        if (bytes.length > MOST) {
            throw tooLarge();
        }
        return bytes;
    }

    private static IOException tooLarge() {
        return new IOException("larger than the limit of " + MOST_MEGABYTES + " MB");
    }
}
