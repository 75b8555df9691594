package dev.dotpanel.asset;

import dev.dotpanel.font.Font;
import dev.dotpanel.raster.UnknownFormatException;
import dev.dotpanel.textfile.TextInput;
import dev.dotpanel.unicode.Letters;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A BDF, PSF, TrueType or OpenType font on its way to becoming a {@link Font}. It is immutable: each step returns a
 * new one.
 *
 * <pre>{@code
 * Font digits = FontFile.read(path).size(32).keep("0123456789.-°C").toFont();
 * }</pre>
 */
public final class FontFile {
    private static final int USUAL_SIZE = 16;

    private final Typeface face;
    private final int size;
    private final @Nullable Charset encoding;
    /** Empty while everything is kept. */
    private final BitSet kept;

    private FontFile(Typeface face, int size, @Nullable Charset encoding, BitSet kept) {
        this.face = face;
        this.size = size;
        this.encoding = encoding;
        this.kept = kept;
    }

    /**
     * Reads a font, gzipped or not, whose format is told by its content. A file may have 64 MB.
     *
     * @throws IOException if the file is missing, damaged, too large or of another format; the message says which
     */
    public static FontFile read(Path file) throws IOException {
        return AssetBytes.decode(file, FontFile::read);
    }

    /**
     * Reads a font from a stream, such as a resource, and leaves the stream open.
     *
     * @throws IOException as {@link #read(Path)} does
     */
    public static FontFile read(InputStream in) throws IOException {
        return new FontFile(typeface(AssetBytes.read(in)), USUAL_SIZE, null, new BitSet());
    }

    private static Typeface typeface(byte[] bytes) throws IOException {
        if (Psf.isPsf(bytes)) {
            return Psf.read(bytes);
        }
        if (OutlineFace.isOutline(bytes)) {
            return OutlineFace.read(bytes);
        }
        if (Bdf.isBdf(TextInput.decode(Arrays.copyOf(bytes, Math.min(bytes.length, 1 << 16))))) {
            return Bdf.read(TextInput.decode(bytes));
        }
        if (AssetBytes.startsWith(bytes, 1, 'f', 'c', 'p')) {
            throw new IOException("a PCF font cannot be read; pcf2bdf turns it into BDF");
        }
        throw new UnknownFormatException("not a BDF, PSF, TrueType or OpenType font");
    }

    /**
     * Sets the size of a TrueType or OpenType font, in dots to the em. The default is 16.
     *
     * @throws IllegalArgumentException unless it is 4 to 256
     * @throws IllegalStateException if this is a BDF or PSF font, which has one size
     */
    public FontFile size(int dots) {
        if (dots < 4 || dots > OutlineFace.LARGEST_SIZE) {
            throw new IllegalArgumentException("A font's size is 4 to " + OutlineFace.LARGEST_SIZE + ", not " + dots);
        }
        if (face instanceof BitmapFace bitmaps) {
            throw new IllegalStateException("Only TrueType and OpenType fonts take a size; this one is "
                    + (bitmaps.ascent() + bitmaps.descent()) + " dots high");
        }
        return new FontFile(face, dots, encoding, kept);
    }

    /**
     * Names the encoding of a BDF or PSF font's codes, for a file that names none, or the wrong one.
     *
     * @throws IllegalStateException if this is a TrueType or OpenType font
     */
    public FontFile encoding(Charset encoding) {
        if (face instanceof OutlineFace) {
            throw new IllegalStateException("Only BDF and PSF fonts take an encoding");
        }
        return new FontFile(face, size, encoding, kept);
    }

    /** Keeps the glyphs that it takes to set this text, and those kept before. Until this is called, all are kept. */
    public FontFile keep(CharSequence text) {
        var more = (BitSet) kept.clone();
        more.set(' ');
        // A font may have a letter whole or in parts, or only a plainer one that stands in for it.
        String forms = text
                + Normalizer.normalize(text, Normalizer.Form.NFC)
                + Normalizer.normalize(text, Normalizer.Form.NFD);
        forms.codePoints().distinct().forEach(codePoint -> keepWithStandIns(codePoint, more));
        return new FontFile(face, size, encoding, more);
    }

    private static void keepWithStandIns(int codePoint, BitSet kept) {
        kept.set(codePoint);
        for (int other : new int[] {Letters.lookalike(codePoint), Letters.nearest(codePoint)}) {
            if (other >= 0 && !kept.get(other)) {
                keepWithStandIns(other, kept);
            }
        }
    }

    /**
     * Keeps the glyphs of these code points, both included, and those kept before.
     *
     * @throws IllegalArgumentException if that is no range of Unicode
     */
    public FontFile keep(int first, int last) {
        if (first < 0 || first > last || last > Character.MAX_CODE_POINT) {
            throw new IllegalArgumentException(String.format("U+%04X to U+%04X is no range of Unicode", first, last));
        }
        var more = (BitSet) kept.clone();
        more.set(first, last + 1);
        return new FontFile(face, size, encoding, more);
    }

    /**
     * Makes the font.
     *
     * @throws IllegalStateException if a BDF font's character set is unknown and no {@link #encoding} was named, or if
     *     the glyphs kept come to more than 64 million dots
     */
    public Font toFont() {
        IntPredicate wanted = kept.isEmpty() ? codePoint -> true : kept::get;
        if (face instanceof BitmapFace bitmaps) {
            return bitmaps.toFont(
                    wanted, encoding == null ? Encodings.ofRegistry(bitmaps.registry()) : Encodings.of(encoding));
        }
        return ((OutlineFace) face).toFont(wanted, size);
    }
}
