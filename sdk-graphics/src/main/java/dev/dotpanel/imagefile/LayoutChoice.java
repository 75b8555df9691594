package dev.dotpanel.imagefile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks the right one of several readings of an array, or none: a scrambled picture is worse than a question. All
 * figures are in the bits of {@link Reading#disorder}. ArrayLayoutTest holds them to pictures of many kinds and sizes.
 */
final class LayoutChoice {
    /** How much better than every other the chosen reading must be. */
    private static final double MARGIN = 12;

    /** Counts against a layout that the file's words do not suggest. Tools have options, so words can be wrong. */
    private static final double NOT_SUGGESTED = 20;

    private static final double RARE_LAYOUT = 20;

    /** Where the size is a guess, these count against one that is no panel's, and one that is higher than wide. */
    private static final double ODD_SIZE = 6;

    private static final double UPRIGHT = 12;
    private static final List<String> PANELS = List.of("128x64", "128x32", "192x64", "122x32", "84x48", "240x128");

    private record Rated(Reading reading, double cost) {}

    private LayoutChoice() {}

    /** Null if no reading is clearly the best. */
    static @Nullable Reading among(List<Reading> readings, @Nullable BitOrder suggested, boolean sizeIsGuessed) {
        if (readings.size() < 2) {
            return readings.isEmpty() ? null : readings.get(0);
        }
        var rated = new ArrayList<Rated>();
        for (Reading reading : readings) {
            double cost = reading.disorder()
                    + (suggested != null && reading.order() != suggested ? NOT_SUGGESTED : 0)
                    + (reading.order().isRare() ? RARE_LAYOUT : 0)
                    + (sizeIsGuessed ? oddness(reading.width(), reading.height()) : 0);
            rated.add(new Rated(reading, cost));
        }
        rated.sort(Comparator.comparingDouble(Rated::cost));
        Rated best = rated.get(0);
        for (Rated other : rated) {
            if (other.cost - best.cost < MARGIN && !other.reading.looksLike(best.reading)) {
                return null;
            }
        }
        return best.reading;
    }

    private static double oddness(int width, int height) {
        return (PANELS.contains(width + "x" + height) ? 0 : ODD_SIZE) + (height > width ? UPRIGHT : 0);
    }
}
