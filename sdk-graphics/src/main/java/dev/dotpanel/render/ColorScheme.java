package dev.dotpanel.render;

import dev.dotpanel.catalog.Look;

/** The glasses and backlights that these modules are commonly sold with. */
public enum ColorScheme {
    GREEN(0x1B2A16, 0x93A383, 0xB4D23C),
    BLUE(0xEAF3FF, 0x141C52, 0x1F45E6),
    WHITE(0x14181F, 0xA4AAA4, 0xE6EEF2),
    AMBER(0x2A1504, 0x9D9780, 0xFFAE2E),
    RED(0xFF4A38, 0x120C0C, 0x260B0B);

    private final int ink;
    private final int background;
    private final int backlight;

    ColorScheme(int ink, int background, int backlight) {
        this.ink = ink;
        this.background = background;
        this.backlight = backlight;
    }

    /** The look in these colours. */
    public Look applyTo(Look look) {
        return look.withPalette(ink, background, backlight);
    }
}
