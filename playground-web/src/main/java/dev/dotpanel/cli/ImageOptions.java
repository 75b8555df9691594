package dev.dotpanel.cli;

import dev.dotpanel.asset.ArrayLayout;
import dev.dotpanel.asset.Dither;
import dev.dotpanel.asset.ImageFile;
import dev.dotpanel.imagefile.BitOrder;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code convert} and {@code show} can do to an image. */
final class ImageOptions {
    @Option(names = "--fit", paramLabel = "WxH", description = "Image: scales it to fit this many dots.")
    @Nullable
    String fit;

    @Option(
            names = "--crop",
            paramLabel = "WxH",
            description = "Image: scales it to cover this size, and cuts off the rest.")
    @Nullable
    String crop;

    @Option(names = "--dither", paramLabel = "D", description = "Image: threshold (default), ordered, floyd-steinberg.")
    String dither = "threshold";

    @Option(names = "--threshold", paramLabel = "GREY", description = "Image: darker than this, 1 to 255, is on (128).")
    int threshold = 128;

    @Option(names = "--invert", description = "Image: light pixels become dots that are on.")
    boolean invert;

    @Option(names = "--array", paramLabel = "L", description = "Image: the layout of a C array: rows, pages or xbm.")
    @Nullable
    ArrayLayout layout;

    /** Reads an image with these options applied, and prints its warnings. */
    ImageFile read(Path file, PrintWriter notes) throws IOException {
        ImageFile image = applyTo(layout == null ? ImageFile.read(file) : ImageFile.read(file, layout));
        image.warnings().forEach(warning -> notes.println("dotpanel: " + warning));
        return image;
    }

    /** Reads a file that is already open, with no option but the layout. */
    ImageFile read(InputStream in, Path file) throws IOException {
        if (layout != null) {
            return ImageFile.read(in, layout);
        }
        return BitOrder.ofFileName(file.toString()) == null ? ImageFile.read(in) : ImageFile.read(in, ArrayLayout.XBM);
    }

    ImageFile applyTo(ImageFile image) {
        ImageFile chosen = image.dither(dither()).threshold(threshold);
        if (fit != null && crop != null) {
            throw new IllegalArgumentException("choose --fit or --crop, not both");
        } else if (fit != null) {
            chosen = chosen.fit(side(fit, 0), side(fit, 1));
        } else if (crop != null) {
            chosen = chosen.crop(side(crop, 0), side(crop, 1));
        }
        return invert ? chosen.inverted() : chosen;
    }

    private Dither dither() {
        return switch (dither.toLowerCase(Locale.ROOT)) {
            case "threshold" -> Dither.THRESHOLD;
            case "ordered" -> Dither.ORDERED;
            case "floyd-steinberg" -> Dither.FLOYD_STEINBERG;
            default ->
                throw new IllegalArgumentException(
                        "--dither is threshold, ordered or floyd-steinberg, not '" + dither + "'");
        };
    }

    private static int side(String size, int which) {
        if (!size.matches("\\d{1,9}[xX×]\\d{1,9}")) {
            throw new IllegalArgumentException("a size is written like 128x64, not '" + size + "'");
        }
        return Integer.parseInt(size.split("\\D", -1)[which]);
    }
}
