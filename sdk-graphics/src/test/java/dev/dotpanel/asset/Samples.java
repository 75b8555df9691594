package dev.dotpanel.asset;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;

/** Files for the readers' tests. */
final class Samples {
    private Samples() {}

    /** A text in the ways that people save one. */
    static List<byte[]> spellings(String text) throws IOException {
        return List.of(
                text.getBytes(UTF_8),
                ("\uFEFF" + text).getBytes(UTF_8),
                text.getBytes(UTF_16),
                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
                text.replace("\n", "\r").getBytes(UTF_8),
                text.toLowerCase(Locale.ROOT).getBytes(UTF_8),
                text.toUpperCase(Locale.ROOT).getBytes(UTF_8),
                ("\n" + text.replace("\n", " \n\n  ")).getBytes(UTF_8),
                text.replace(' ', '\t').strip().getBytes(UTF_8),
                gzip(text.getBytes(UTF_8)));
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** A file that is not the project's. Without it the test is skipped, and says so. */
    static Path outside(String file, String source) {
        if (!Files.exists(Path.of(file))) {
            System.err.println("SKIPPED: a test needs " + file + ", from " + source);
            abort();
        }
        return Path.of(file);
    }
}
