package dev.dotpanel.cli;

import dev.dotpanel.asset.FontFile;
import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.fontfile.Specimen;
import java.awt.Rectangle;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code convert} can do to a font. */
final class FontOptions {
    private static final Pattern RANGE =
            Pattern.compile("(?i)(?:U\\+|0x)?(\\p{XDigit}{1,6})(?:-(?:U\\+|0x)?(\\p{XDigit}{1,6}))?");

    @Option(names = "--text", paramLabel = "T", description = "Font: draws this text, and keeps only its glyphs.")
    @Nullable
    String text;

    @Option(names = "--range", paramLabel = "R", split = ",", description = "Font: keeps these, in hex: 20-7E,B0.")
    List<String> ranges = List.of();

    @Option(names = "--size", paramLabel = "DOTS", description = "Font: the size of a TTF or OTF (16).")
    @Nullable
    Integer size;

    @Option(
            names = "--encoding",
            paramLabel = "E",
            description = "Font: the encoding of a bitmap font, such as windows-1251.")
    @Nullable
    String encoding;

    Font toFont(FontFile file) {
        try {
            FontFile chosen = size == null ? file : file.size(size);
            chosen = encoding == null ? chosen : chosen.encoding(charset(encoding));
            chosen = text == null ? chosen : chosen.keep(text);
            for (String range : ranges) {
                Matcher ends = RANGE.matcher(range.strip());
                if (!ends.matches()) {
                    throw new IllegalArgumentException("a range is written in hex, like 20-7E, not '" + range + "'");
                }
                int first = Integer.parseInt(ends.group(1), 16);
                chosen = chosen.keep(first, ends.group(2) == null ? first : Integer.parseInt(ends.group(2), 16));
            }
            return chosen.toFont();
        } catch (IllegalStateException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("there is no encoding '" + name + "'; one is ISO-8859-2", e);
        }
    }

    /** The characters of the text that will be shown by a stand-in. */
    String lackingIn(Font font) {
        return Specimen.lacking(font, Normalizer.normalize(text == null ? "" : text, Normalizer.Form.NFC));
    }

    /** The text, or else the font's first characters. */
    String sample(Font font) {
        String sample = text != null ? text : Specimen.of(font);
        if (text == null && sample.isEmpty()) {
            throw new IllegalArgumentException("the font has no glyph" + (ranges.isEmpty() ? "" : " in that range"));
        }
        return sample;
    }

    /** The sample in a bitmap as large as its lines, or larger if a glyph reaches out of them. */
    Bitmap set(Font font) {
        String sample = sample(font);
        var box = new Rectangle(font.width(sample), (int) sample.lines().count() * font.height());
        font.draw(sample, 0, 0, Align.LEFT, (x, y, dots) -> {
            if (dots != 0) {
                box.add(x, y + Integer.numberOfTrailingZeros(dots));
                box.add(x + 1, y + Integer.SIZE - Integer.numberOfLeadingZeros(dots));
            }
        });
        if (box.isEmpty()) {
            throw new IllegalArgumentException("--text has no character to draw");
        }
        Canvas canvas = Canvas.create(box.width, box.height);
        canvas.text(sample, -box.x, -box.y, font);
        return canvas.toBitmap();
    }
}
