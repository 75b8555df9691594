package dev.dotpanel.imagefile;

import java.io.IOException;

/** The sizes beyond which an image is refused on the word of its header, before anything is decoded. */
public final class ImageLimits {
    static final int LONGEST_SIDE = 16_384;
    static final int MOST_FRAMES = 1_000;
    static final long MOST_PIXELS = 64_000_000;

    /** Deflate, which packs the best, gets 1,032 bytes of 8 pixels into one. */
    private static final long MOST_PIXELS_IN_A_BYTE = 8 * 1032;

    private static final long ALWAYS_ALLOWED = 1 << 20;

    private ImageLimits() {}

    /** Refuses a size that so short a file cannot hold, before memory is set aside for it. */
    public static void checkAgainstFile(long width, long height, int bytes, String format) throws IOException {
        checkHolds(bytes, width * height, width + "x" + height + " pixels", format);
    }

    /** The same for the pixels that all frames of an animation say they have. */
    static void checkFramesAgainstFile(long pixels, int bytes, String format) throws IOException {
        checkHolds(bytes, pixels, "the " + pixels + " pixels of its frames", format);
    }

    private static void checkHolds(int bytes, long pixels, String what, String format) throws IOException {
        if (pixels > ALWAYS_ALLOWED + MOST_PIXELS_IN_A_BYTE * bytes) {
            throw new IOException(
                    "the " + format + " data is damaged or cut off: " + bytes + " bytes cannot hold " + what);
        }
    }

    public static void check(long width, long height, int frames) throws IOException {
        String size = width + "x" + height;
        if (width < 1 || height < 1) {
            throw new IOException("an image cannot be " + size);
        }
        if (width > LONGEST_SIDE || height > LONGEST_SIDE) {
            throw new IOException("the image is too large: " + size + ", and a side may have " + LONGEST_SIDE);
        }
        if (frames > MOST_FRAMES) {
            throw new IOException("the animation is too large: it may have " + MOST_FRAMES + " frames");
        }
        if (width * height * frames > MOST_PIXELS) {
            throw new IOException("the image is too large: " + (frames > 1 ? frames + " frames of " : "") + size
                    + ", and the limit is " + MOST_PIXELS / 1_000_000 + " million pixels");
        }
    }
}
