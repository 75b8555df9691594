package dev.dotpanel.asset;

import dev.dotpanel.assetfile.AssetStream;
import dev.dotpanel.imagefile.ImageLimits;
import dev.dotpanel.raster.Raster;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Locale;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads PNG, JPEG and BMP through ImageIO, and makes up for what it leaves undone. */
final class ImageIoFormats {
    private ImageIoFormats() {}

    /** The name of the file's format, or an empty string if it is none of these. */
    static String format(AssetStream file) {
        if (file.has(0, "\u0089PNG")) {
            return "PNG";
        }
        return file.has(0, "\u00FF\u00D8") ? "JPEG" : file.has(0, "BM") ? "BMP" : "";
    }

    static Raster read(byte[] bytes, String format) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        GreyPng png = format.equals("PNG") ? GreyPng.of(bytes) : new GreyPng(bytes, GreyPng.NONE);
        try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(png.bytes()))) {
            reader.setInput(in, false, true);
            ImageLimits.check(reader.getWidth(0), reader.getHeight(0), 1);
            ImageLimits.checkAgainstFile(reader.getWidth(0), reader.getHeight(0), bytes.length, format);
            BufferedImage image = readStill(reader);
            return upright(image, format.equals("JPEG") ? Exif.orientation(bytes) : 1, png.transparent());
        } catch (IIOException | EOFException | RuntimeException e) {
            // The decoders trust their input, and answer damage with whatever exception they run into.
            String detail = e instanceof IIOException && e.getCause() == null ? " (" + e.getMessage() + ")" : "";
            throw new IOException("the " + format + " data is damaged or cut off" + detail, e);
        } finally {
            reader.dispose();
        }
    }

    private static BufferedImage readStill(ImageReader reader) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        // A large photograph is thinned out as it is read, so that it fits the heap of a Raspberry Pi.
        int step = (long) width * height > Raster.LONGEST_SIDE * Raster.LONGEST_SIDE ? 2 : 1;
        ImageReadParam thinned = reader.getDefaultReadParam();
        thinned.setSourceSubsampling(step, step, 0, 0);
        var warnings = new ArrayList<String>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        BufferedImage image = reader.read(0, thinned);
        for (String warning : warnings) {
            // The JPEG decoder only warns of missing or bad data, and fills the rest of the picture with grey.
            if (warning.toLowerCase(Locale.ROOT).matches(".*(premature end|bad huffman|instead of rst).*")) {
                throw new IIOException(warning);
            }
        }
        return image;
    }

    /** Exif orientations 5 to 8 swap the axes; each may also mirror either of them. */
    private static Raster upright(BufferedImage image, int orientation, int transparentGrey) {
        boolean swapped = orientation >= 5;
        boolean backwards = orientation == 2 || orientation == 3 || orientation == 6 || orientation == 7;
        boolean upwards = orientation == 3 || orientation == 4 || orientation >= 7;
        int width = swapped ? image.getHeight() : image.getWidth();
        int height = swapped ? image.getWidth() : image.getHeight();
        return Raster.ofRows(width, height, (y, row) -> {
            int line = upwards ? height - 1 - y : y;
            if (swapped) {
                readPixels(image, line, 0, 1, width, row);
            } else {
                readPixels(image, 0, line, width, 1, row);
            }
            for (int x = 0; transparentGrey != GreyPng.NONE && x < width; x++) {
                row[x] = image.getRaster().getSample(x, y, 0) == transparentGrey ? 0 : row[x];
            }
            for (int x = 0; backwards && x < width / 2; x++) {
                int left = row[x];
                row[x] = row[width - 1 - x];
                row[width - 1 - x] = left;
            }
        });
    }

    private static void readPixels(BufferedImage image, int x, int y, int width, int height, int[] argb) {
        ColorModel model = image.getColorModel();
        ColorSpace space = model.getColorSpace();
        // getRGB takes greys, and inks that have no profile, for linear light: 128 would come back as 188.
        if (space.getType() == ColorSpace.TYPE_GRAY) {
            readGreys(image, x, y, width, height, argb);
        } else if (space.getType() == ColorSpace.TYPE_CMYK && !(space instanceof ICC_ColorSpace)) {
            int[] inks = image.getRaster().getPixels(x, y, width, height, (int[]) null);
            for (int i = 0; i < width * height; i++) {
                argb[i] = 0xFF;
                for (int ink = 0; ink < 3; ink++) {
                    argb[i] = argb[i] << 8 | (255 - inks[4 * i + ink]) * (255 - inks[4 * i + 3]) / 255;
                }
            }
        } else {
            image.getRGB(x, y, width, height, argb, 0, width);
        }
    }

    private static void readGreys(BufferedImage image, int x, int y, int width, int height, int[] argb) {
        ColorModel model = image.getColorModel();
        int[] greys = image.getRaster().getSamples(x, y, width, height, 0, (int[]) null);
        int[] alphas = model.hasAlpha() ? image.getRaster().getSamples(x, y, width, height, 1, (int[]) null) : null;
        int white = (1 << model.getComponentSize(0)) - 1;
        for (int i = 0; i < greys.length; i++) {
            int alpha = alphas == null ? 255 : alphas[i] * 255 / white;
            argb[i] = alpha << 24 | (greys[i] * 255 + white / 2) / white * 0x010101;
        }
    }
}
