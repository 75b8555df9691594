package dev.dotpanel.render;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** GIF's compression. Each code stands for an earlier code followed by one more pixel. */
final class Lzw {
    private static final int CODES = 4096;
    private static final int NONE = 0;

    // The codes that extend a code by a pixel are a linked list.
    private final int[] firstExtension = new int[CODES];
    private final int[] nextExtension = new int[CODES];
    private final byte[] lastPixel = new byte[CODES];

    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private int codeBits;
    private int held;
    private int heldBits;

    /** Writes an image's data: at least one pixel, each of so many bits, from 2 to 8. */
    void encode(byte[] pixels, int bits, ByteArrayOutputStream out) {
        int clear = 1 << bits;
        int end = clear + 1;
        codeBits = bits + 1;
        restart(clear, bits);
        int free = end + 1;
        int code = pixels[0] & 0xFF;
        for (int i = 1; i < pixels.length; i++) {
            int longer = firstExtension[code];
            while (longer != NONE && lastPixel[longer] != pixels[i]) {
                longer = nextExtension[longer];
            }
            if (longer != NONE) {
                code = longer;
                continue;
            }
            putAndGrow(code, free);
            if (free == CODES) {
                restart(clear, bits);
                free = end + 1;
            } else {
                lastPixel[free] = pixels[i];
                nextExtension[free] = firstExtension[code];
                firstExtension[code] = free++;
            }
            code = pixels[i] & 0xFF;
        }
        putAndGrow(code, free);
        put(end, codeBits);
        put(0, -heldBits & 7);
        out.write(bits);
        writeBlocks(out);
    }

    private void restart(int clear, int bits) {
        put(clear, codeBits);
        codeBits = bits + 1;
        Arrays.fill(firstExtension, NONE);
    }

    /** The reader makes a new code after each one that it reads, and takes wider codes once that no longer fits. */
    private void putAndGrow(int code, int free) {
        put(code, codeBits);
        if (free == 1 << codeBits && free < CODES) {
            codeBits++;
        }
    }

    private void put(int code, int bits) {
        held |= code << heldBits;
        for (heldBits += bits; heldBits >= 8; heldBits -= 8) {
            packed.write(held);
            held >>>= 8;
        }
    }

    /** Blocks of up to 255 bytes, each after its length, and then an empty one. */
    private void writeBlocks(ByteArrayOutputStream out) {
        byte[] bytes = packed.toByteArray();
        packed.reset();
        for (int at = 0; at < bytes.length; at += 255) {
            int length = Math.min(255, bytes.length - at);
            out.write(length);
            out.write(bytes, at, length);
        }
        out.write(0);
    }
}
