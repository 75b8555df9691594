package dev.dotpanel.asset;

/** How the greys of an image become dots that are only on or off. */
public enum Dither {
    /** None: a dot is on where the image is darker than the threshold. Best for logos, icons and text. */
    THRESHOLD,
    /** A regular 8x8 pattern. It holds still from frame to frame, so it suits animations. */
    ORDERED,
    /** Error diffusion: each dot's rounding error is added to its neighbours. Best for photographs. */
    FLOYD_STEINBERG
}
