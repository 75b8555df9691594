package dev.dotpanel.font;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Glyphs packed into one array, so that a font of all Unicode fits in a few megabytes. Each is five measures of two
 * bytes, and then its rows, with the highest bit of a byte at the left.
 */
final class ShapeTable implements Shapes {
    private static final int HEADER = 10;

    /** For each block of 256 code points, where each glyph starts in {@link #bytes}, or 0. */
    private int[][] blocks = new int[1][];

    private byte[] bytes = new byte[256];
    private int size = 1;
    private @Nullable Shape missing;

    /** Adds or replaces a glyph. Its measures have been checked. */
    void put(int codePoint, int advance, int left, int top, int width, int height, byte[] rows, int offset) {
        int length = length(width, height);
        if (size + HEADER + length > bytes.length) {
            bytes = Arrays.copyOf(bytes, size + HEADER + length + size / 2);
        }
        System.arraycopy(rows, offset, bytes, size + HEADER, length);
        int start = size;
        write(advance);
        write(left);
        write(top);
        write(width);
        write(height);
        size += length;
        if (codePoint >> 8 >= blocks.length) {
            blocks = Arrays.copyOf(blocks, (codePoint >> 8) + 1);
        }
        if (blocks[codePoint >> 8] == null) {
            blocks[codePoint >> 8] = new int[256];
        }
        blocks[codePoint >> 8][codePoint & 0xFF] = start;
    }

    void put(int codePoint, Shape shape) {
        var rows = new byte[length(shape.width, shape.height)];
        int stride = length(shape.width, 1);
        for (int y = 0; y < shape.height; y++) {
            for (int x = 0; x < shape.width; x++) {
                if (shape.isOn(shape.left + x, shape.top + y)) {
                    rows[y * stride + (x >> 3)] |= (byte) (0x80 >> (x & 7));
                }
            }
        }
        put(codePoint, shape.advance, shape.left, shape.top, shape.width, shape.height, rows, 0);
    }

    /** The bytes of a glyph's rows. */
    static int length(int width, int height) {
        return ((width + 7) >> 3) * height;
    }

    static Font.Dots dots(byte[] rows, int offset, int width) {
        int stride = length(width, 1);
        return (x, y) -> (rows[offset + y * stride + (x >> 3)] << (x & 7) & 0x80) != 0;
    }

    private void write(int measure) {
        bytes[size++] = (byte) (measure >> 8);
        bytes[size++] = (byte) measure;
    }

    private int read(int at) {
        return bytes[at] << 8 | (bytes[at + 1] & 0xFF);
    }

    /** The glyphs so far, in a table that later ones do not change. It shares the bytes, which are only added to. */
    ShapeTable snapshot(@Nullable Shape missing) {
        var copy = new ShapeTable();
        copy.bytes = bytes;
        copy.blocks = new int[blocks.length][];
        for (int i = 0; i < blocks.length; i++) {
            copy.blocks[i] = blocks[i] == null ? null : blocks[i].clone();
        }
        copy.missing = missing;
        return copy;
    }

    @Override
    public @Nullable Shape get(int codePoint) {
        if (codePoint < 0 || codePoint >= end()) {
            return codePoint == MISSING ? missing : null;
        }
        int[] block = blocks[codePoint >> 8];
        int at = block == null ? 0 : block[codePoint & 0xFF];
        if (at == 0) {
            return null;
        }
        int width = read(at + 6);
        return Shape.of(read(at), read(at + 2), read(at + 4), width, read(at + 8), dots(bytes, at + HEADER, width));
    }

    @Override
    public int end() {
        return blocks.length << 8;
    }
}
