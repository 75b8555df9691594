package dev.dotpanel.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Streams a looping GIF in which each frame holds only the pixels that changed. It needs no ImageIO, which a browser lacks. */
final class GifWriter {
    private static final int LONGEST_DELAY = 0xFFFF;
    private static final int EXTENSION = 0x21;
    private static final int APPLICATION = 0xFF;
    private static final int GRAPHIC_CONTROL = 0xF9;
    private static final int IMAGE = 0x2C;
    private static final int TRAILER = 0x3B;
    private static final int EIGHT_BIT_COLORS = 0x70;
    private static final int HAS_PALETTE = 0x80;

    /** The frame stays under the next one, and has a transparent colour. */
    private static final int STAYS_AND_SHOWS_THROUGH = 0x05;

    private final OutputStream out;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Lzw lzw = new Lzw();
    private final int width;
    private final int height;
    private final int[] shown;
    private boolean begun;

    GifWriter(OutputStream out, int width, int height) {
        this.out = out;
        this.width = width;
        this.height = height;
        shown = new int[width * height];
    }

    /** Adds a frame of ARGB pixels. One that is less than half opaque keeps what the frame before had there. */
    void add(int[] pixels, long centiseconds) throws IOException {
        // The first frame is whole, since some readers take the size from it.
        int left = begun ? width : 0;
        int right = begun ? 0 : width - 1;
        int top = begun ? height : 0;
        int bottom = begun ? 0 : height - 1;
        var palette = new GifPalette();
        for (int i = 0; i < pixels.length; i++) {
            if (isNew(pixels, i)) {
                left = Math.min(left, i % width);
                right = Math.max(right, i % width);
                top = Math.min(top, i / width);
                bottom = Math.max(bottom, i / width);
                palette.count(pixels[i]);
            }
        }
        left = Math.min(left, right);
        top = Math.min(top, bottom);
        int across = right - left + 1;
        int down = bottom - top + 1;
        int[] colors = palette.choose();
        byte[] indices = new byte[across * down];
        for (int i = 0; i < indices.length; i++) {
            int at = (top + i / across) * width + left + i % across;
            if (isNew(pixels, at)) {
                indices[i] = (byte) palette.index(pixels[at]);
                shown[at] = pixels[at];
            }
        }
        if (!begun) {
            header();
        }
        put(EXTENSION, GRAPHIC_CONTROL, 4, STAYS_AND_SHOWS_THROUGH);
        putShorts((int) Math.min(LONGEST_DELAY, centiseconds));
        put(GifPalette.TRANSPARENT, 0, IMAGE);
        putShorts(left, top, across, down);
        int bits = Integer.numberOfTrailingZeros(colors.length);
        put(HAS_PALETTE | (bits - 1));
        for (int color : colors) {
            put(color >> 16, color >> 8, color);
        }
        lzw.encode(indices, bits, bytes);
        out.write(bytes.toByteArray());
        bytes.reset();
    }

    /** Writes the one byte that ends the file. */
    void end() throws IOException {
        out.write(TRAILER);
        out.flush();
    }

    private boolean isNew(int[] pixels, int at) {
        return pixels[at] != shown[at] && pixels[at] >>> 24 >= 128;
    }

    private void header() throws IOException {
        begun = true;
        bytes.write("GIF89a".getBytes(StandardCharsets.UTF_8));
        putShorts(width, height);
        put(EIGHT_BIT_COLORS, 0, 0);
        // This block asks for the film to be played again and again.
        put(EXTENSION, APPLICATION, 11);
        bytes.write("NETSCAPE2.0".getBytes(StandardCharsets.UTF_8));
        put(3, 1, 0, 0, 0);
    }

    private void put(int... values) {
        for (int value : values) {
            bytes.write(value);
        }
    }

    private void putShorts(int... values) {
        for (int value : values) {
            put(value, value >> 8);
        }
    }
}
