package dev.dotpanel.client.panel;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Look;
import dev.dotpanel.render.ColorScheme;
import dev.dotpanel.render.Lag;
import dev.dotpanel.render.PanelRenderer;
import org.jspecify.annotations.Nullable;

/**
 * What a visitor can change about the glass.
 *
 * @param colors null for the module's own
 * @param backlight false cuts its power; true leaves it to the sketch
 * @param contrast 0 to 1
 */
public record Appearance(@Nullable ColorScheme colors, boolean backlight, double contrast, Lag lag) {
    static final Appearance USUAL = new Appearance(null, true, PanelRenderer.BEST_CONTRAST, Lag.at(25));

    /** The module's glass in these colours. */
    public Look lookOf(LcdModule module) {
        return colors == null ? module.look() : colors.applyTo(module.look());
    }
}
