package dev.dotpanel.asset;

import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.raster.Halftone;
import dev.dotpanel.raster.Raster;
import dev.dotpanel.raster.UnknownFormatException;
import dev.dotpanel.textfile.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A PNG, JPEG, GIF, BMP, PBM or XBM image on its way to becoming a {@link Bitmap}. It is immutable: each step returns
 * a new one.
 *
 * <pre>{@code
 * Bitmap photo = ImageFile.read(path).crop(128, 64).dither(Dither.FLOYD_STEINBERG).toBitmap();
 * }</pre>
 */
public final class ImageFile {
    private final List<Raster> frames;
    private final List<Duration> delays;
    private final Halftone halftone;
    private final int threshold;

    private ImageFile(List<Raster> frames, List<Duration> delays, Halftone halftone, int threshold) {
        this.frames = frames;
        this.delays = delays;
        this.halftone = halftone;
        this.threshold = threshold;
    }

    static ImageFile of(List<Raster> frames, List<Duration> delays) {
        return new ImageFile(List.copyOf(frames), List.copyOf(delays), Halftone.THRESHOLD, Halftone.MIDDLE);
    }

    static ImageFile of(Raster still) {
        return of(List.of(still), List.of(Duration.ZERO));
    }

    /**
     * Reads an image, whose format is told by its content. A file may have 64 MB, 16,384 pixels a side, 1,000 frames
     * and 64 million pixels in all its frames together.
     *
     * @throws IOException if the file is missing, damaged, too large or of another format; the message says which
     */
    public static ImageFile read(Path file) throws IOException {
        return AssetBytes.decode(file, ImageFile::read);
    }

    /**
     * Reads an image from a stream, such as a resource, and leaves the stream open.
     *
     * @throws IOException as {@link #read(Path)} does
     */
    public static ImageFile read(InputStream in) throws IOException {
        byte[] bytes = AssetBytes.read(in);
        if (Pbm.isPacked(bytes)) {
            return of(Pbm.readPacked(bytes));
        }
        if (ImageIoFormats.knows(bytes)) {
            return ImageIoFormats.read(bytes);
        }
        String start = TextInput.decode(Arrays.copyOf(bytes, Math.min(bytes.length, 1 << 16)));
        if (Pbm.isPlain(start)) {
            return of(Pbm.readPlain(TextInput.decode(bytes)));
        }
        if (Xbm.isXbm(start)) {
            return of(Xbm.read(TextInput.decode(bytes)));
        }
        throw new UnknownFormatException("not a PNG, JPEG, GIF, BMP, PBM or XBM image");
    }

    /** The width in dots of the bitmap that this would now make. */
    public int width() {
        return frames.get(0).width();
    }

    /** The height in dots of the bitmap that this would now make. */
    public int height() {
        return frames.get(0).height();
    }

    /** Scales up or down until the whole image just fits a box. It keeps its shape, so one side may be shorter. */
    public ImageFile fit(int width, int height) {
        checkTotal(width, height);
        return each(frame -> frame.fit(width, height));
    }

    /** Scales until the image just covers a box, and cuts off what sticks out, equally on both sides. */
    public ImageFile crop(int width, int height) {
        checkTotal(width, height);
        return each(frame -> frame.crop(width, height));
    }

    /** Makes the light parts the dots that are on. What is transparent stays off. */
    public ImageFile inverted() {
        return each(Raster::inverted);
    }

    /** Chooses how greys are shown; the default is {@link Dither#THRESHOLD}. */
    public ImageFile dither(Dither dither) {
        return new ImageFile(frames, delays, Halftone.valueOf(dither.name()), threshold);
    }

    /** Sets the grey, 1 to 255, that is half-way between on and off. Above the default of 128, more dots are on. */
    public ImageFile threshold(int grey) {
        return new ImageFile(frames, delays, halftone, Halftone.checkThreshold(grey));
    }

    /**
     * The image, or the first frame of an animation. Dark is on. An image with transparent parts gets a mask that
     * covers the rest.
     *
     * @throws IllegalArgumentException if a side is longer than 4,096 dots
     */
    public Bitmap toBitmap() {
        return frames.get(0).toBitmap(halftone, threshold);
    }

    /** Every frame of an animation, each a whole picture made as by {@link #toBitmap()}. A still image has one. */
    public List<Bitmap> toFrames() {
        return frames.stream().map(frame -> frame.toBitmap(halftone, threshold)).toList();
    }

    /** How long each of the {@linkplain #toFrames() frames} is shown. It is zero for a still image. */
    public List<Duration> delays() {
        return delays;
    }

    private void checkTotal(int width, int height) {
        if (frames.size() > 1 && (long) width * height > ImageLimits.MOST_PIXELS / frames.size()) {
            throw new IllegalArgumentException(frames.size() + " frames of " + width + "x" + height + " are more than "
                    + ImageLimits.MOST_PIXELS / 1_000_000 + " million dots");
        }
    }

    private ImageFile each(UnaryOperator<Raster> step) {
        return new ImageFile(frames.stream().map(step).toList(), delays, halftone, threshold);
    }
}
