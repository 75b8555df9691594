package dev.dotpanel.cli;

import dev.dotpanel.asset.Dither;
import dev.dotpanel.asset.ImageFile;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code convert} can do to an image. */
final class ImageOptions {
    @Option(names = "--fit", paramLabel = "WxH", description = "Image: scales it to fit this many dots.")
    @Nullable
    String fit;

    @Option(names = "--crop", paramLabel = "WxH", description = "Image: scales it to cover this many, and cuts it.")
    @Nullable
    String crop;

    @Option(names = "--dither", paramLabel = "D", description = "Image: threshold (default), ordered, floyd-steinberg.")
    String dither = "threshold";

    @Option(names = "--threshold", paramLabel = "GREY", description = "Image: darker than this, 1 to 255, is on (128).")
    int threshold = 128;

    @Option(names = "--invert", description = "Image: light is on.")
    boolean invert;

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
