package dev.dotpanel.imagefile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks the right one of several readings of an array, or none: a scrambled picture is worse than a question. The
 * figures are in the bits of {@link Disorder#bits}. ArrayLayoutTest holds them to pictures of many kinds and sizes.
 *
 * @param named the layout that the file names
 * @param usual the usual layout of the tool that wrote it, which counts for less, since tools have options
 */
record LayoutChoice(@Nullable BitOrder named, @Nullable BitOrder usual, boolean sizeIsGuessed) {
    /** How much better than every other the chosen reading must be. */
    private static final double MARGIN = 12;

    // What counts against a reading before its dots are looked at.
    private static final double NOT_THE_NAMED_LAYOUT = 30;
    private static final double NOT_THE_USUAL_LAYOUT = 16;
    private static final double RARE_LAYOUT = 20;
    private static final double NO_PANELS_SIZE = 6;
    private static final double HIGHER_THAN_WIDE = 12;

    private static final List<String> PANELS = List.of("128x64", "128x32", "192x64", "122x32", "84x48", "240x128");

    /** Two opinions of a reading; less is better. The weights were found by trial. */
    private record Rated(ArrayPicture reading, double against, double disorder) {
        double byDisorder() {
            return against + disorder;
        }

        double byRoughness() {
            return against + disorder / 3 + new Disorder(reading).roughness() / 6.0;
        }
    }

    /** Null if no reading is clearly the best. */
    @Nullable
    ArrayPicture among(List<ArrayPicture> readings) {
        if (readings.size() < 2) {
            return readings.isEmpty() ? null : readings.get(0);
        }
        var rated = new ArrayList<Rated>();
        for (ArrayPicture reading : readings) {
            // XBM read as columns, with width and height swapped, is the same picture on its side.
            if (!sizeIsGuessed || !reading.order().isRare() || isPanel(reading)) {
                rated.add(rate(reading));
            }
        }
        rated.sort(Comparator.comparingDouble(Rated::byDisorder));
        Rated best = rated.get(0);
        for (Rated other : rated) {
            if (isRival(other, best) && !other.reading.looksLike(best.reading)) {
                return null;
            }
        }
        boolean doubtful = best.reading.order().isRare() || (sizeIsGuessed && !isBelievable(best.reading, readings));
        return doubtful ? null : best.reading;
    }

    /** Roughness is a second opinion, which is not needed where the file's words and the dots already agree. */
    private boolean isRival(Rated other, Rated best) {
        if (other.byDisorder() - best.byDisorder() < MARGIN) {
            return true;
        }
        BitOrder order = best.reading.order();
        boolean agreed = order == named || (order == usual && other.disorder - best.disorder >= MARGIN);
        // Roughness depends on a picture's shape, so it can only compare layouts of one size.
        return !agreed
                && !other.reading.order().isRare()
                && other.reading.width() == best.reading.width()
                && other.byRoughness() < best.byRoughness();
    }

    /** Dithering also looks orderly at twice or half its width, so an odd size needs the file's words on its side. */
    private boolean isBelievable(ArrayPicture best, List<ArrayPicture> readings) {
        return isPanel(best)
                || best.width() == best.height()
                || (best.order() == (named != null ? named : usual)
                        && readings.stream().noneMatch(LayoutChoice::isPanel));
    }

    private static boolean isPanel(ArrayPicture reading) {
        return PANELS.contains(reading.width() + "x" + reading.height());
    }

    private Rated rate(ArrayPicture reading) {
        double against = reading.order().isRare() ? RARE_LAYOUT : 0;
        if (named != null) {
            against += reading.order() == named ? 0 : NOT_THE_NAMED_LAYOUT;
        } else if (usual != null) {
            against += reading.order() == usual ? 0 : NOT_THE_USUAL_LAYOUT;
        }
        if (sizeIsGuessed) {
            against += isPanel(reading) ? 0 : NO_PANELS_SIZE;
            against += reading.height() > reading.width() ? HIGHER_THAN_WIDE : 0;
        }
        return new Rated(reading, against, new Disorder(reading).bits());
    }
}
