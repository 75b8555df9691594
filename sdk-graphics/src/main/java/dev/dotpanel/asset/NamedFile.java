package dev.dotpanel.asset;

import dev.dotpanel.assetfile.AssetStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens a file for a reader of streams, and puts the file's name before any complaint. */
final class NamedFile {
    interface Decoder<T> {
        T decode(InputStream in) throws IOException;
    }

    private NamedFile() {}

    static <T> T read(Path file, Decoder<T> decoder) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            try {
                AssetStream.checkSize(Files.size(file));
                return decoder.decode(in);
            } catch (IOException e) {
                throw new IOException(file + ": " + e.getMessage(), e);
            }
        }
    }
}
