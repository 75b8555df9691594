package dev.dotpanel.fontfile;

import dev.dotpanel.csource.CArray;
import dev.dotpanel.csource.CSource;
import java.io.IOException;
import java.util.regex.Pattern;

/** Tells a font in C source from a picture, and gives it to the reader for the tool that wrote it. */
public final class CFonts {
    private static final Pattern FONT = Pattern.compile("font[^\\[]{0,99}\\[");

    private CFonts() {}

    /** Whether the file holds a font, even one that cannot be read. */
    public static boolean holdsFont(CSource source) {
        for (CArray array : source.arrays()) {
            if (GfxFont.isGlyphTable(array) || GlcdFont.isMarked(array) || ThieleFont.isMarked(array)) {
                return true;
            }
        }
        // XBM and image2cpp write only pictures, whatever their names.
        return !source.arrays().isEmpty()
                && FONT.matcher(source.arrays().get(0).declaration()).find()
                && !source.arrays().get(0).name().endsWith("_bits")
                && !source.arrays().get(0).preamble().contains("px");
    }

    static BitmapFace read(CSource source) throws IOException {
        for (CArray array : source.arrays()) {
            if (GfxFont.isGlyphTable(array)) {
                return GfxFont.read(source, array);
            } else if (GlcdFont.isMarked(array)) {
                return GlcdFont.read(array);
            } else if (ThieleFont.isMarked(array)) {
                return ThieleFont.read(array);
            }
        }
        throw new IOException("the array looks like a font, but only the C fonts of Adafruit GFX and of GLCD Font"
                + " Creator can be read; use the BDF or TTF file that it was made from");
    }
}
