package dev.dotpanel.fontfile;

import dev.dotpanel.assetfile.AssetStream;
import dev.dotpanel.assetfile.UnknownFormatException;
import dev.dotpanel.assetfile.UnreadFormats;
import dev.dotpanel.csource.CSource;
import dev.dotpanel.font.Font;
import java.io.IOException;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** A font of one size, with its glyphs still under the file's own codes. */
public final class BitmapFace implements Typeface {
    private final int ascent;
    private final int descent;
    private final GlyphTable glyphs;
    private final String registry;
    private final int missing;
    private final int statedSize;

    /**
     * Takes the height from the glyphs if the one given cannot be right. Sets of icons often give 0.
     *
     * @param registry the name of the character set of the codes, as X11 spells it
     * @param missing the code of the glyph that stands in for absent ones, or -1
     * @param statedSize the size in dots that the file names, or 0
     */
    BitmapFace(int ascent, int descent, GlyphTable glyphs, String registry, int missing, int statedSize)
            throws IOException {
        if (glyphs.count() == 0) {
            throw new IOException("the font has no glyph with a code");
        }
        boolean usable = isHeight(Math.max(0, ascent) + (long) Math.max(0, descent));
        this.ascent = usable ? Math.max(0, ascent) : glyphs.highest();
        this.descent = usable ? Math.max(0, descent) : glyphs.lowest();
        if (!isHeight(this.ascent + this.descent)) {
            throw new IOException("a line is " + (this.ascent + this.descent) + " dots high, not 1 to " + LONGEST_SIDE);
        }
        glyphs.checkPlaces(this.ascent);
        this.glyphs = glyphs;
        this.registry = registry;
        this.missing = missing;
        this.statedSize = statedSize;
    }

    /** A font whose codes are Unicode, or its own. */
    BitmapFace(int ascent, int descent, GlyphTable glyphs) throws IOException {
        this(ascent, descent, glyphs, Encodings.UNICODE, 0xFFFD, 0);
    }

    private static boolean isHeight(long dots) {
        return dots >= 1 && dots <= LONGEST_SIDE;
    }

    /** Whether the file is TrueType or OpenType, which {@link #read} does not take. */
    public static boolean isOutline(AssetStream file) {
        return file.has(0, "\0\1\0\0") || file.has(0, "OTTO") || file.has(0, "true") || file.has(0, "ttcf");
    }

    /** Reads a bitmap font, whose format is told by its content. */
    public static BitmapFace read(AssetStream file) throws IOException {
        BitmapFace face = byContent(file);
        file.skipRest();
        return face;
    }

    private static BitmapFace byContent(AssetStream file) throws IOException {
        if (Psf.isPsf(file)) {
            return Psf.read(file.readAllBytes());
        } else if (Pcf.isPcf(file)) {
            return Pcf.read(file);
        }
        String start = file.start();
        if (UnifontHex.isHex(start)) {
            return UnifontHex.read(new FontLines(file));
        } else if (Bdf.isBdf(start)) {
            return Bdf.read(new FontLines(file));
        }
        UnreadFormats.refuse(file);
        if (CSource.looksLikeC(start)) {
            CSource source = CSource.read(file);
            if (CFonts.holdsFont(source)) {
                return CFonts.read(source);
            }
        }
        throw new UnknownFormatException("not a BDF, PCF, PSF, Unifont, TrueType or OpenType font, or a font in C");
    }

    /** The name of the character set of the file's codes, as X11 spells it. */
    public String registry() {
        return registry;
    }

    /** Accepts the height of a line, and the size that the file names; throws IllegalStateException for any other. */
    public void checkSize(int dots) {
        int height = ascent + descent;
        int size = statedSize > 0 ? statedSize : height;
        if (dots != height && dots != size) {
            throw new IllegalStateException("This bitmap font has no size " + dots + ". Its only size is " + size
                    + ", with lines " + height + " dots high");
        }
    }

    /** Makes a font of the wanted code points. {@code unicode} gives the code point of a file's code, or -1. */
    public Font toFont(IntPredicate wanted, IntUnaryOperator unicode) {
        Font.Builder font = Font.builder(ascent, descent);
        for (int glyph = 0; glyph < glyphs.count(); glyph++) {
            int code = glyphs.code(glyph);
            int codePoint = code < 0 ? -1 : unicode.applyAsInt(code);
            if (Character.isValidCodePoint(codePoint) && (wanted.test(codePoint) || code == missing)) {
                glyphs.copyTo(font, glyph, codePoint, ascent);
                if (code == missing) {
                    font.missing(codePoint);
                }
            }
        }
        return font.build();
    }
}
