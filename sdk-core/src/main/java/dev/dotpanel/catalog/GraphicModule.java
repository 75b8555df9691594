package dev.dotpanel.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A graphic module whose screen is a row of strips, each 64 dots wide and driven by an HD61202 or KS0108. */
public final class GraphicModule implements LcdModule {
    /**
     * Which memory a strip of the screen shows.
     *
     * @param controller the controller that drives it, from 0
     * @param firstLine the RAM line in its top row while the start line is 0: 0, or 32 on a screen of 32 rows
     * @param mirrored whether column 0 is on its right
     */
    public record Strip(int controller, int firstLine, boolean mirrored) {
        /** The controller from 1, then {@code +32} and {@code m} where they apply. */
        @Override
        public String toString() {
            return (controller + 1) + (firstLine == 0 ? "" : "+" + firstLine) + (mirrored ? "m" : "");
        }
    }

    /** What a catalog entry fixes, with the select scheme and strips that options may replace. */
    record Model(String name, String description, int height, ChipSelect select, List<Strip> strips) {}

    private final Model model;
    private final ChipSelect select;
    private final List<Strip> strips;
    private final BusTiming timing;
    private final Look look;

    GraphicModule(Model model, Look look) {
        this(model, model.select, model.strips, BusTiming.HD61202, look);
    }

    private GraphicModule(Model model, ChipSelect select, List<Strip> strips, BusTiming timing, Look look) {
        this.model = model;
        this.select = select;
        this.strips = List.copyOf(strips);
        this.timing = Objects.requireNonNull(timing, "timing");
        this.look = Objects.requireNonNull(look, "look");
    }

    static List<Strip> sideBySide(int controllers) {
        var strips = new ArrayList<Strip>();
        for (int controller = 0; controller < controllers; controller++) {
            strips.add(new Strip(controller, 0, false));
        }
        return strips;
    }

    /** This module with its chip selects wired another way. */
    public GraphicModule withSelect(ChipSelect select) {
        if (select.controllers() != controllers()) {
            throw new IllegalArgumentException(name() + " has " + controllers() + " controllers, but the scheme "
                    + select + " has patterns for " + select.controllers());
        }
        return new GraphicModule(model, select, strips, timing, look);
    }

    /** This module with its screen mapped to RAM another way. Together, the strips must show all RAM once. */
    public GraphicModule withStrips(List<Strip> strips) {
        boolean valid = strips.size() == this.strips.size();
        for (Strip usual : model.strips) {
            boolean found = false;
            for (Strip strip : strips) {
                found |= strip.controller == usual.controller && strip.firstLine == usual.firstLine;
            }
            valid &= found;
        }
        if (!valid) {
            throw new IllegalArgumentException(
                    "The strips of " + model.name + " are " + model.strips + " in some order, not " + strips);
        }
        return new GraphicModule(model, select, strips, timing, look);
    }

    /** This module with other bus timing. */
    public GraphicModule withTiming(BusTiming timing) {
        return new GraphicModule(model, select, strips, timing, look);
    }

    /** This module with other dot sizes and colours. */
    public GraphicModule withLook(Look look) {
        return new GraphicModule(model, select, strips, timing, look);
    }

    /** How the controllers are selected. */
    public ChipSelect select() {
        return select;
    }

    /** The strips from left to right. Row r of a strip shows RAM line (start line + first line + r) mod 64. */
    public List<Strip> strips() {
        return strips;
    }

    @Override
    public String name() {
        var name = new StringBuilder(model.name);
        if (!select.equals(model.select)) {
            name.append(":cs=").append(select);
        }
        if (!strips.equals(model.strips)) {
            for (int i = 0; i < strips.size(); i++) {
                name.append(i == 0 ? ":strips=" : "/").append(strips.get(i));
            }
        }
        return name.toString();
    }

    @Override
    public String description() {
        return model.description;
    }

    @Override
    public int width() {
        return strips.size() * 64;
    }

    @Override
    public int height() {
        return model.height;
    }

    @Override
    public int controllers() {
        return select.controllers();
    }

    /** Half the common driver's oscillator: typically 215 kHz, says Seiko's manual. A real one may be slower. */
    @Override
    public int oscillator() {
        return 215_000;
    }

    @Override
    public BusTiming timing() {
        return timing;
    }

    @Override
    public Look look() {
        return look;
    }

    /** Modules are equal if they behave alike: the same name and timing, whatever their look. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GraphicModule module && name().equals(module.name()) && timing.equals(module.timing);
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
