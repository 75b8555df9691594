package dev.dotpanel.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a file so that whatever is wrong with its content is reported under its name. */
final class InputFile {
    interface FileParser<T> {
        T from(InputStream in) throws IOException;
    }

    private InputFile() {}

    /** Refuses an output that would be written over the input. */
    static void protect(Path file, @Nullable Path output, String option) throws IOException {
        if (output != null && Files.exists(output) && Files.isSameFile(output, file)) {
            throw new IllegalArgumentException(option + " would overwrite " + file + "; name another file");
        }
    }

    static <T> T read(Path file, FileParser<T> reading) throws IOException {
        InputStream in = Files.newInputStream(file);
        try (in) {
            return reading.from(in);
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }
}
