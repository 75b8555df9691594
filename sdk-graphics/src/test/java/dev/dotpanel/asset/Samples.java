package dev.dotpanel.asset;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.font.Font;
import java.io.ByteArrayInputStream;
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

    static ImageFile image(String text) throws IOException {
        return ImageFile.read(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    static FontFile font(byte[] bytes) throws IOException {
        return FontFile.read(new ByteArrayInputStream(bytes));
    }

    static FontFile font(String text) throws IOException {
        return font(text.getBytes(UTF_8));
    }

    /** The text on a canvas of just its size. */
    static Canvas drawn(String text, Font font) {
        Canvas canvas = Canvas.create(font.width(text), font.height());
        canvas.text(text, 0, 0, font);
        return canvas;
    }

    /** A picture as the values of a C array. */
    static String values(Bitmap picture, ArrayLayout layout) {
        var values = new StringBuilder();
        boolean pages = layout == ArrayLayout.PAGES;
        for (int y = 0; y < picture.height(); y += pages ? 8 : 1) {
            for (int x = 0; x < picture.width(); x += pages ? 1 : 8) {
                int value = 0;
                for (int i = 0; i < 8; i++) {
                    boolean on = pages ? picture.isOn(x, y + i) : picture.isOn(x + i, y);
                    value |= !on ? 0 : layout == ArrayLayout.ROWS ? 0x80 >> i : 1 << i;
                }
                values.append("0x").append(Integer.toHexString(value)).append(", ");
            }
        }
        return values.toString();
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
