package dev.dotpanel.asset;

import dev.dotpanel.assetfile.AssetStream;
import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.imagefile.BitOrder;
import dev.dotpanel.imagefile.Frames;
import dev.dotpanel.raster.Halftone;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An image that has been read from a file, and can be scaled and made into a {@link Bitmap}. The formats are PNG, JPEG,
 * GIF, BMP, PBM, PGM, PPM, XBM and arrays in C source. It is immutable: each step returns a new one.
 *
 * <pre>{@code
 * Bitmap photo = ImageFile.read(path).crop(128, 64).dither(Dither.FLOYD_STEINBERG).toBitmap();
 * }</pre>
 */
public final class ImageFile {
    private final Frames frames;
    private final Halftone halftone;
    private final int threshold;

    private ImageFile(Frames frames, Halftone halftone, int threshold) {
        this.frames = frames;
        this.halftone = halftone;
        this.threshold = threshold;
    }

    /**
     * Reads an image, and finds its format from its content. The limits are 64 MB, 16,384 pixels a side, 1,000 frames
     * and 64 million pixels in all frames together.
     *
     * @throws IOException if the file is missing, damaged, too large or of another format, or if it is a C array whose
     *     layout cannot be worked out; the message says which
     */
    public static ImageFile read(Path file) throws IOException {
        return NamedFile.read(file, in -> decode(in, BitOrder.ofFileName(file.toString())));
    }

    /**
     * Reads an image from a stream, such as a resource, and leaves the stream open.
     *
     * @throws IOException as {@link #read(Path)} does
     */
    public static ImageFile read(InputStream in) throws IOException {
        return decode(in, null);
    }

    /**
     * Reads a C array whose layout you know. For an image of another format, the layout is ignored.
     *
     * @throws IOException as {@link #read(Path)} does
     */
    public static ImageFile read(Path file, ArrayLayout layout) throws IOException {
        return NamedFile.read(file, in -> read(in, layout));
    }

    /**
     * Reads a C array whose layout you know from a stream, and leaves the stream open.
     *
     * @throws IOException as {@link #read(Path)} does
     */
    public static ImageFile read(InputStream in, ArrayLayout layout) throws IOException {
        return decode(in, BitOrder.valueOf(layout.name()));
    }

    private static ImageFile decode(InputStream in, @Nullable BitOrder order) throws IOException {
        AssetStream file = AssetStream.open(in);
        String format = ImageIoFormats.format(file);
        Frames frames = format.isEmpty()
                ? Frames.read(file, order)
                : Frames.of(ImageIoFormats.read(file.readAllBytes(), format));
        return new ImageFile(frames, Halftone.THRESHOLD, Halftone.MIDDLE);
    }

    /** The width in dots of the bitmap that this would now make. */
    public int width() {
        return frames.first().width();
    }

    /** The height in dots of the bitmap that this would now make. */
    public int height() {
        return frames.first().height();
    }

    /** Scales up or down until the whole image just fits a box. It keeps its shape, so one side may be shorter. */
    public ImageFile fit(int width, int height) {
        return with(frames.fit(width, height));
    }

    /** Scales until the image just covers a box, and cuts off the rest, equally on both sides. */
    public ImageFile crop(int width, int height) {
        return with(frames.crop(width, height));
    }

    /** Makes the light parts the dots that are on. What is transparent stays off. */
    public ImageFile inverted() {
        return with(frames.inverted());
    }

    /** Chooses how greys are shown; the default is {@link Dither#THRESHOLD}. */
    public ImageFile dither(Dither dither) {
        return new ImageFile(frames, Halftone.valueOf(dither.name()), threshold);
    }

    /** Sets the grey, 1 to 255, that is half-way between on and off. Above the default of 128, more dots are on. */
    public ImageFile threshold(int grey) {
        return new ImageFile(frames, halftone, Halftone.checkThreshold(grey));
    }

    /**
     * The image, or the first frame of an animation. Dark is on. An image with transparent parts gets a mask that
     * covers the rest.
     *
     * @throws IllegalArgumentException if a side is longer than 4,096 dots
     */
    public Bitmap toBitmap() {
        return frames.first().toBitmap(halftone, threshold);
    }

    /** Every frame of an animation, each a whole picture made as by {@link #toBitmap()}. A still image has one. */
    public List<Bitmap> toFrames() {
        return frames.rasters().stream()
                .map(frame -> frame.toBitmap(halftone, threshold))
                .toList();
    }

    /** How long each of the {@linkplain #toFrames() frames} is shown. It is zero for a still image. */
    public List<Duration> delays() {
        return frames.millis().stream().map(Duration::ofMillis).toList();
    }

    /**
     * What a person should be told about the result: why the picture comes out empty, or how a C array was read if its
     * layout was not certain. It is usually an empty list.
     */
    public List<String> warnings() {
        var warnings = new ArrayList<>(frames.notes());
        String empty = frames.whyEmpty(halftone, threshold, "--invert", "--threshold");
        if (!empty.isEmpty()) {
            warnings.add(empty);
        }
        return List.copyOf(warnings);
    }

    private ImageFile with(Frames changed) {
        return new ImageFile(changed, halftone, threshold);
    }
}
