package dev.dotpanel.asset;

import dev.dotpanel.asset.EmbeddedBitmaps.LineHeight;
import dev.dotpanel.font.Font;
import dev.dotpanel.fontfile.Typeface;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.LineMetrics;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A TrueType or OpenType font, which the JDK draws.
 *
 * @param onlySizes the sizes of a font that has bitmaps and no outlines, in order; empty if any size can be drawn
 */
record OutlineFace(java.awt.Font outlines, Map<Integer, LineHeight> onlySizes) implements Typeface {
    static final int LARGEST_SIZE = 256;
    private static final int USUAL_SIZE = 16;

    /** With no smoothing and whole advances, the font's hints fit its stems to the dots. */
    private static final FontRenderContext HINTED = new FontRenderContext(null, false, false);

    static OutlineFace read(byte[] bytes) throws IOException {
        try {
            return new OutlineFace(
                    java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, new ByteArrayInputStream(bytes)),
                    EmbeddedBitmaps.onlySizes(bytes));
        } catch (FontFormatException | RuntimeException e) {
            throw new IOException("the TrueType or OpenType data is damaged or cut off", e);
        } catch (LinkageError | InternalError e) {
            throw new IOException("this Java cannot draw outline fonts; install one that is not headless", e);
        }
    }

    /** 16, or else the nearest size that the font has. */
    int usualSize() {
        return onlySizes.keySet().stream()
                .min(Comparator.comparingInt(size -> Math.abs(size - USUAL_SIZE)))
                .orElse(USUAL_SIZE);
    }

    void checkSize(int dots) {
        if (!onlySizes.isEmpty() && !onlySizes.containsKey(dots)) {
            throw new IllegalStateException("This bitmap font has no size " + dots + ". It has "
                    + onlySizes.keySet().stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
    }

    Font toFont(IntPredicate wanted, int size) {
        java.awt.Font sized = outlines.deriveFont((float) size);
        int[] codePoints = IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> wanted.test(c) && !Character.isISOControl(c) && sized.canDisplay(c))
                .toArray();
        if ((long) codePoints.length * size * size > MOST_DOTS) {
            throw new IllegalStateException(
                    codePoints.length + " glyphs of size " + size + " are too many; keep a range or a text of them");
        }
        LineMetrics metrics = sized.getLineMetrics("H", HINTED);
        LineHeight line = onlySizes.getOrDefault(
                size, new LineHeight(Math.round(metrics.getAscent()), Math.round(metrics.getDescent())));
        int ascent = Math.max(1, line.ascent());
        Font.Builder font = Font.builder(ascent, Math.max(0, line.descent()));
        for (int codePoint : codePoints) {
            add(font, codePoint, sized.createGlyphVector(HINTED, Character.toChars(codePoint)), ascent);
        }
        return font.build();
    }

    private static void add(Font.Builder font, int codePoint, GlyphVector glyph, int ascent) {
        Rectangle box = glyph.getPixelBounds(HINTED, 0, 0);
        int advance = Math.round(glyph.getGlyphMetrics(0).getAdvanceX());
        Rectangle allowed = new Rectangle(-LONGEST_SIDE / 2, -LONGEST_SIDE / 2, LONGEST_SIDE, LONGEST_SIDE);
        if (advance < 0 || advance > LONGEST_SIDE || (!box.isEmpty() && !allowed.contains(box))) {
            return;
        }
        var image = new BufferedImage(box.width + 1, box.height + 1, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = image.createGraphics();
        pen.drawGlyphVector(glyph, -box.x, -box.y);
        pen.dispose();
        byte[] white = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        Font.Dots dots = (x, y) -> white[y * image.getWidth() + x] != 0;
        font.glyph(codePoint, advance, box.x, ascent + box.y, box.width, box.height, dots);
    }
}
