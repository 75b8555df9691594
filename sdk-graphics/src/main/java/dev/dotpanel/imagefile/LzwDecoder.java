package dev.dotpanel.imagefile;

import java.io.IOException;
import java.util.Arrays;

/** Undoes GIF's compression, in which a code stands for a pixel or for a run of pixels that came before. */
final class LzwDecoder {
    private static final int LONGEST_CODE = 12;

    private LzwDecoder() {}

    /** Returns fewer pixels than wanted if the data ends early, which browsers allow too. */
    static byte[] decode(byte[] data, int bitsOfPixel, int wanted) throws IOException {
        if (bitsOfPixel < 1 || bitsOfPixel > 8) {
            throw damaged();
        }
        int clear = 1 << bitsOfPixel;
        int stop = clear + 1;
        // Each run is kept as the place where it was first written.
        int[] starts = new int[1 << LONGEST_CODE];
        int[] lengths = new int[starts.length];
        byte[] pixels = new byte[wanted];
        int count = 0;
        int free = stop + 1;
        int size = bitsOfPixel + 1;
        int previousLength = 0;
        for (int bit = 0; count < wanted && bit + size <= 8 * data.length; ) {
            int code = bits(data, bit, size);
            bit += size;
            if (code == stop) {
                break;
            } else if (code == clear) {
                free = stop + 1;
                size = bitsOfPixel + 1;
                previousLength = 0;
                continue;
            }
            // The new run is the one before and the first pixel of this one. This code may be that very run.
            if (previousLength > 0 && free < starts.length) {
                starts[free] = count - previousLength;
                lengths[free++] = previousLength + 1;
                size += free >= 1 << size && size < LONGEST_CODE ? 1 : 0;
            }
            if (code >= free) {
                throw damaged();
            }
            previousLength = code < clear ? 1 : lengths[code];
            for (int i = 0; i < previousLength && count < wanted; i++) {
                pixels[count++] = code < clear ? (byte) code : pixels[starts[code] + i];
            }
        }
        return count == wanted ? pixels : Arrays.copyOf(pixels, count);
    }

    private static int bits(byte[] data, int first, int count) {
        int window = 0;
        for (int i = 0; i < 3 && first / 8 + i < data.length; i++) {
            window |= (data[first / 8 + i] & 0xFF) << (8 * i);
        }
        return window >> (first % 8) & ((1 << count) - 1);
    }

    private static IOException damaged() {
        return new IOException("the GIF data is damaged or cut off");
    }
}
