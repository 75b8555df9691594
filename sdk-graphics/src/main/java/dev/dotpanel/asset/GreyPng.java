package dev.dotpanel.asset;

import java.nio.ByteBuffer;

/**
 * A PNG with its transparent grey taken out and noted. ImageIO looks for that grey on the wrong scale in an image of
 * less than 8 bits.
 *
 * @param transparent the sample that is transparent, or {@link #NONE}
 */
@SuppressWarnings("ArrayRecordComponent")
record GreyPng(byte[] bytes, int transparent) {
    static final int NONE = -1;

    private static final int COLOUR_TYPE = 25;
    private static final int AFTER_HEADER = 33;
    private static final int TRNS = 0x74524E53;
    /** A chunk's length, type and checksum. */
    private static final int FRAMING = 12;

    /** Any other PNG, and a damaged one, stays as it is. */
    static GreyPng of(byte[] png) {
        ByteBuffer file = ByteBuffer.wrap(png);
        int size = FRAMING + 2;
        for (int at = AFTER_HEADER; at <= png.length - size && png[COLOUR_TYPE] == 0; at += FRAMING + file.getInt(at)) {
            if (file.getInt(at) < 0 || file.getInt(at) > png.length) {
                break;
            } else if (file.getInt(at + 4) == TRNS && file.getInt(at) == 2) {
                var rest = ByteBuffer.allocate(png.length - size).put(png, 0, at);
                return new GreyPng(
                        rest.put(png, at + size, png.length - at - size).array(), file.getChar(at + 8));
            }
        }
        return new GreyPng(png, NONE);
    }
}
