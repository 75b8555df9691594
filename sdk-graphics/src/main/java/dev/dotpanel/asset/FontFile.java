package dev.dotpanel.asset;

import dev.dotpanel.assetfile.AssetStream;
import dev.dotpanel.font.Font;
import dev.dotpanel.fontfile.BitmapFace;
import dev.dotpanel.fontfile.Encodings;
import dev.dotpanel.fontfile.Subset;
import dev.dotpanel.fontfile.Typeface;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A font that has been read from a file, and can be made into a {@link Font}. The formats are BDF, PCF, PSF, Unifont's
 * {@code .hex}, TrueType, OpenType, and the C fonts of Adafruit GFX and GLCD Font Creator. It is immutable: each step
 * returns a new one.
 *
 * <pre>{@code
 * Font digits = FontFile.read(path).size(32).keep("0123456789.-°C").toFont();
 * }</pre>
 */
public final class FontFile {
    private final Typeface face;
    private final @Nullable Integer size;
    private final @Nullable Charset encoding;
    private final Subset kept;

    private FontFile(Typeface face, @Nullable Integer size, @Nullable Charset encoding, Subset kept) {
        this.face = face;
        this.size = size;
        this.encoding = encoding;
        this.kept = kept;
    }

    /**
     * Reads a font, gzipped or not, and finds its format from its content. The limit is 64 MB.
     *
     * @throws IOException if the file is missing, damaged, too large or of another format; the message says which
     */
    public static FontFile read(Path file) throws IOException {
        return NamedFile.read(file, FontFile::read);
    }

    /**
     * Reads a font from a stream, such as a resource, and leaves the stream open.
     *
     * @throws IOException as {@link #read(Path)} does
     */
    public static FontFile read(InputStream in) throws IOException {
        AssetStream file = AssetStream.open(in);
        Typeface face = BitmapFace.isOutline(file) ? OutlineFace.read(file.readAllBytes()) : BitmapFace.read(file);
        return new FontFile(face, null, null, Subset.ALL);
    }

    /**
     * Sets the size of a TrueType or OpenType font, in dots (the em size). The default is 16.
     *
     * @throws IllegalArgumentException unless it is 4 to 256
     * @throws IllegalStateException if this is a bitmap font that lacks this size; the message lists those it has
     */
    public FontFile size(int dots) {
        if (dots < 4 || dots > OutlineFace.LARGEST_SIZE) {
            throw new IllegalArgumentException("A font's size is 4 to " + OutlineFace.LARGEST_SIZE + ", not " + dots);
        }
        if (face instanceof OutlineFace outlines) {
            outlines.checkSize(dots);
        } else {
            ((BitmapFace) face).checkSize(dots);
        }
        return new FontFile(face, dots, encoding, kept);
    }

    /**
     * Names the encoding of a bitmap font's codes, for a file that names none, or the wrong one.
     *
     * @throws IllegalStateException if this is a TrueType or OpenType font
     */
    public FontFile encoding(Charset encoding) {
        if (face instanceof OutlineFace) {
            throw new IllegalStateException("A TrueType or OpenType font takes no encoding");
        }
        return new FontFile(face, size, encoding, kept);
    }

    /** Keeps the glyphs that this text needs, and those kept before. Until this is called, all are kept. */
    public FontFile keep(CharSequence text) {
        // A font may have a letter whole or in parts.
        String forms = text
                + Normalizer.normalize(text, Normalizer.Form.NFC)
                + Normalizer.normalize(text, Normalizer.Form.NFD);
        return new FontFile(face, size, encoding, kept.with(forms));
    }

    /**
     * Keeps the glyphs of these code points, both included, and those kept before.
     *
     * @throws IllegalArgumentException if that is not a range of Unicode
     */
    public FontFile keep(int first, int last) {
        if (first < 0 || first > last || last > Character.MAX_CODE_POINT) {
            throw new IllegalArgumentException(
                    String.format("U+%04X to U+%04X is not a range of Unicode", first, last));
        }
        return new FontFile(face, size, encoding, kept.with(first, last));
    }

    /**
     * Makes the font.
     *
     * @throws IllegalStateException if a bitmap font's character set is unknown and no {@link #encoding} was named, or
     *     if the glyphs kept come to more than 64 million dots
     */
    public Font toFont() {
        if (face instanceof OutlineFace outlines) {
            return outlines.toFont(kept, size != null ? size : outlines.usualSize());
        }
        var bitmaps = (BitmapFace) face;
        return bitmaps.toFont(kept, unicode(bitmaps.registry()));
    }

    private IntUnaryOperator unicode(String registry) {
        if (encoding == null) {
            return Encodings.ofRegistry(registry, FontFile::decoder, "--encoding, or in Java with encoding()");
        }
        return encoding.name().startsWith("UTF-") ? code -> code : Encodings.of(bytes -> new String(bytes, encoding));
    }

    private static @Nullable Function<byte[], String> decoder(String name) {
        try {
            Charset charset = Charset.forName(name);
            return bytes -> new String(bytes, charset);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }
}
