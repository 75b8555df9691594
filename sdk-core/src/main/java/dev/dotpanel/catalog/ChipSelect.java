package dev.dotpanel.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which levels of CS1, CS2 and CS3 select which controller of a graphic module.
 *
 * <p>Levels are bits here, CS1 being bit 0; so are sets of controllers, the first being bit 0.
 */
public final class ChipSelect {
    private final List<String> patterns;
    private final int[] selected;

    private ChipSelect(List<String> patterns) {
        this.patterns = patterns;
        selected = new int[1 << wires()];
        for (int levels = 0; levels < selected.length; levels++) {
            for (int controller = 0; controller < patterns.size(); controller++) {
                if (matches(patterns.get(controller), levels)) {
                    selected[levels] |= 1 << controller;
                }
            }
        }
    }

    /**
     * A scheme with one pattern for each controller, left to right. A pattern has a character for each select wire,
     * CS1 first: {@code 0}, {@code 1}, or {@code x} where the wire does not matter.
     *
     * <p>Two active-low selects are {@code of("0x", "x0")}, one wire that picks a half is {@code of("0", "1")}, and
     * three controllers encoded on two wires may be {@code of("00", "10", "01")}.
     */
    public static ChipSelect of(String... patterns) {
        if (patterns.length < 1 || patterns.length > 4) {
            throw new IllegalArgumentException("A chip select scheme has 1 to 4 patterns, not " + patterns.length);
        }
        for (String pattern : patterns) {
            boolean valid = !pattern.isEmpty() && pattern.length() <= 3 && pattern.length() == patterns[0].length();
            for (int wire = 0; wire < pattern.length(); wire++) {
                valid &= "01x".indexOf(pattern.charAt(wire)) >= 0;
            }
            if (!valid) {
                throw new IllegalArgumentException("\"" + pattern
                        + "\" is not a chip select pattern: use 1 to 3 of 0, 1 and x, all of one length");
            }
        }
        var select = new ChipSelect(List.of(patterns));
        for (int controller = 0; controller < patterns.length; controller++) {
            if (select.levels(1 << controller) < 0) {
                throw new IllegalArgumentException(
                        "No levels select \"" + patterns[controller] + "\" alone in the scheme " + select);
            }
        }
        return select;
    }

    private static boolean matches(String pattern, int levels) {
        for (int wire = 0; wire < pattern.length(); wire++) {
            char wanted = pattern.charAt(wire);
            if (wanted != 'x' && wanted - '0' != (levels >> wire & 1)) {
                return false;
            }
        }
        return true;
    }

    /** How many select wires the module has. */
    public int wires() {
        return patterns.get(0).length();
    }

    /** How many controllers they select among. */
    public int controllers() {
        return patterns.size();
    }

    /** The set of controllers that these levels select. */
    public int selected(int levels) {
        return selected[levels & (selected.length - 1)];
    }

    /** Levels that select exactly this set of controllers, or -1 if none do. */
    public int levels(int controllers) {
        for (int levels = 0; levels < selected.length; levels++) {
            if (selected[levels] == controllers) {
                return levels;
            }
        }
        return -1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChipSelect select && patterns.equals(select.patterns);
    }

    @Override
    public int hashCode() {
        return patterns.hashCode();
    }

    /** The patterns, with slashes between them. */
    @Override
    public String toString() {
        return String.join("/", patterns);
    }
}
