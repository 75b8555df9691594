package dev.dotpanel.render;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.catalog.Look;

/**
 * The colours of the glass under one light.
 *
 * @param paper where no dot is on, as 0xRRGGBB
 * @param ink where a dot is fully on
 */
public record Tint(int paper, int ink) {
    public static Tint of(Look look, Backlight backlight) {
        boolean negative = Colors.brightness(look.ink()) > Colors.brightness(look.backlight());
        if (backlight == Backlight.OFF) {
            // A negative glass has no reflector, so without its lamp it can hardly be read.
            return new Tint(look.background(), negative ? Colors.mix(look.background(), look.ink(), 0.2) : look.ink());
        }
        if (backlight == Backlight.ON) {
            return new Tint(look.backlight(), look.ink());
        }
        int lamp = lamp(backlight);
        return negative ? new Tint(Colors.mix(0x08080C, lamp, 0.12), lamp) : new Tint(lamp, Colors.mix(0, lamp, 0.12));
    }

    private static int lamp(Backlight backlight) {
        return switch (backlight) {
            case RED -> 0xFF5A46;
            case GREEN -> 0x52E06A;
            case BLUE -> 0x5585FF;
            case YELLOW -> 0xF5DC3C;
            case CYAN -> 0x4FE0E6;
            case MAGENTA -> 0xF06CF0;
            case ON, OFF -> 0xFFFFFF;
        };
    }

    /** The colour of a dot that is this far on, from 0 to 255. */
    public int at(int level) {
        return Colors.mix(paper, ink, level / 255.0);
    }

    boolean isNegative() {
        return Colors.brightness(ink) > Colors.brightness(paper);
    }
}
