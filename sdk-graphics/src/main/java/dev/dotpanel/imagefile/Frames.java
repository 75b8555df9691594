package dev.dotpanel.imagefile;

import dev.dotpanel.assetfile.AssetStream;
import dev.dotpanel.assetfile.UnknownFormatException;
import dev.dotpanel.assetfile.UnreadFormats;
import dev.dotpanel.csource.CSource;
import dev.dotpanel.fontfile.CFonts;
import dev.dotpanel.raster.Halftone;
import dev.dotpanel.raster.Raster;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What an image file holds: one picture, or an animation's pictures, all of one size.
 *
 * @param millis how long each is shown; 0 for a still picture
 * @param notes what had to be guessed or was left out
 */
public record Frames(List<Raster> rasters, List<Integer> millis, List<String> notes) {
    public static Frames of(Raster still) {
        return new Frames(List.of(still), List.of(0), List.of());
    }

    /**
     * Reads GIF, Netpbm or C source, told by the content.
     *
     * @param order the layout of a C array, or null to work it out
     */
    public static Frames read(AssetStream file, @Nullable BitOrder order) throws IOException {
        if (file.has(0, "GIF8")) {
            return Gif.read(file.readAllBytes());
        } else if (Netpbm.isPacked(file)) {
            return of(Netpbm.readPacked(file.readAllBytes()));
        }
        String start = file.start();
        if (Netpbm.isPlain(start)) {
            return of(Netpbm.readPlain(file.readAllBytes()));
        }
        UnreadFormats.refuse(file);
        if (CSource.looksLikeC(start)) {
            CSource source = CSource.read(file);
            if (order != null || !CFonts.holdsFont(source)) {
                return CBitmaps.read(source, order);
            }
        }
        file.skipRest();
        throw new UnknownFormatException("not a PNG, JPEG, GIF, BMP, PBM, PGM, PPM or XBM image, or a picture in C");
    }

    public Raster first() {
        return rasters.get(0);
    }

    public Frames fit(int width, int height) {
        checkTotal(width, height);
        return each(frame -> frame.fit(width, height));
    }

    public Frames crop(int width, int height) {
        checkTotal(width, height);
        return each(frame -> frame.crop(width, height));
    }

    public Frames inverted() {
        return each(Raster::inverted);
    }

    /**
     * Why the picture would show nothing, and what helps. It is empty if some frame shows something.
     *
     * @param invert how the user makes light parts the dots that are on
     * @param darken how the user sets the threshold
     */
    public String whyEmpty(Halftone halftone, int threshold, String invert, String darken) {
        int darkest = 255;
        int lightest = 0;
        boolean visible = false;
        boolean transparent = false;
        boolean allOn = true;
        for (Raster raster : rasters) {
            int on = raster.countOn(halftone, threshold);
            if (on > 0 && on < raster.width() * raster.height()) {
                return "";
            }
            allOn &= on > 0;
            Raster.Greys greys = raster.greys();
            darkest = Math.min(darkest, greys.darkest());
            lightest = Math.max(lightest, greys.lightest());
            visible |= greys.visible();
            transparent |= greys.transparent();
        }
        int between = (darkest + lightest + 1) / 2;
        if (allOn) {
            return darkest == lightest
                    ? ""
                    : "every dot is on, because the whole picture is darker than the threshold of " + threshold
                            + "; try " + darken + " " + between;
        } else if (darkest < threshold && rasters.size() > 1) {
            return "";
        }
        String empty = "no dot is on, because ";
        if (!visible) {
            return empty + "the whole picture is transparent";
        } else if (transparent) {
            return empty + "the picture is light on a transparent background; try " + invert
                    + (darkest < 255 ? ", or " + darken + " " + (darkest + 256) / 2 : "");
        } else if (darkest == lightest) {
            return empty + "the whole picture has one light colour";
        }
        return empty + "the whole picture is lighter than the threshold of " + threshold + "; try " + darken + " "
                + between;
    }

    private void checkTotal(int width, int height) {
        if (rasters.size() > 1 && (long) width * height > ImageLimits.MOST_PIXELS / rasters.size()) {
            throw new IllegalArgumentException(rasters.size() + " frames of " + width + "x" + height + " are more than "
                    + ImageLimits.MOST_PIXELS / 1_000_000 + " million dots");
        }
    }

    private Frames each(UnaryOperator<Raster> step) {
        return new Frames(rasters.stream().map(step).toList(), millis, notes);
    }
}
