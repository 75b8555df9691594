package dev.dotpanel.render;

/** How the channels of a pixel lie in an int. Alpha is not premultiplied. */
public enum PixelOrder {
    /** 0xAARRGGBB, as in a BufferedImage. */
    ARGB,
    /** 0xAABBGGRR: on a little-endian machine these are the bytes of a browser's ImageData. */
    ABGR;

    /** Turns ARGB into this order, and back. */
    int arrange(int pixel) {
        return this == ARGB ? pixel : (pixel & 0xFF00FF00) | (pixel >> 16 & 0xFF) | (pixel & 0xFF) << 16;
    }
}
