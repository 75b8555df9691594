package dev.dotpanel.raster;

import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.Canvas;

/** An immutable picture in greys, as ink on a partly transparent sheet. */
public final class Raster {
    /** The longest side of a bitmap that is made here. */
    public static final int LONGEST_SIDE = 4096;

    /** Says which dots of a picture are on. */
    public interface Dots {
        boolean isOn(int x, int y);
    }

    /** Gives the pixels of a picture, a row at a time, as 0xAARRGGBB. */
    public interface Rows {
        void read(int y, int[] argb);
    }

    /**
     * The greys of a picture as it looks on white paper, from 0 for black to 255.
     *
     * @param visible whether any pixel is not wholly transparent
     * @param transparent whether any pixel is mostly transparent
     */
    public record Greys(int darkest, int lightest, boolean visible, boolean transparent) {}

    private final int width;
    private final int height;
    /** Darkness times opacity, so that the colour of a transparent pixel never bleeds into its neighbours. */
    private final byte[] ink;

    private final byte[] opacity;

    private Raster(int width, int height, byte[] ink, byte[] opacity) {
        this.width = width;
        this.height = height;
        this.ink = ink;
        this.opacity = opacity;
    }

    public static Raster ofRows(int width, int height, Rows rows) {
        byte[] ink = new byte[width * height];
        byte[] opacity = new byte[ink.length];
        int[] row = new int[width];
        for (int y = 0, i = 0; y < height; y++) {
            rows.read(y, row);
            for (int argb : row) {
                int grey = (77 * (argb >> 16 & 0xFF) + 150 * (argb >> 8 & 0xFF) + 29 * (argb & 0xFF) + 128) >> 8;
                ink[i] = (byte) (((255 - grey) * (argb >>> 24) + 127) / 255);
                opacity[i++] = (byte) (argb >>> 24);
            }
        }
        return new Raster(width, height, ink, opacity);
    }

    /** From 0xAARRGGBB pixels, row after row. */
    public static Raster ofArgb(int width, int height, int[] argb) {
        return ofRows(width, height, (y, row) -> System.arraycopy(argb, y * width, row, 0, width));
    }

    public static Raster ofDots(int width, int height, Dots dots) {
        return ofRows(width, height, (y, row) -> {
            for (int x = 0; x < width; x++) {
                row[x] = dots.isOn(x, y) ? 0xFF000000 : 0xFFFFFFFF;
            }
        });
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Scaled up or down to the largest size that fits the box and keeps the shape. */
    public Raster fit(int boxWidth, int boxHeight) {
        checkSize(boxWidth, boxHeight, "");
        double scale = Math.min((double) boxWidth / width, (double) boxHeight / height);
        return scaled(width, height, whole(width * scale), whole(height * scale));
    }

    /** Scaled to cover the box, and cut equally on the two sides that stick out. */
    public Raster crop(int boxWidth, int boxHeight) {
        checkSize(boxWidth, boxHeight, "");
        double scale = Math.max((double) boxWidth / width, (double) boxHeight / height);
        return scaled(whole(boxWidth / scale), whole(boxHeight / scale), boxWidth, boxHeight);
    }

    /** The negative. What is transparent stays so. */
    public Raster inverted() {
        byte[] negative = new byte[ink.length];
        for (int i = 0; i < ink.length; i++) {
            negative[i] = (byte) Math.max(0, (opacity[i] & 0xFF) - (ink[i] & 0xFF));
        }
        return new Raster(width, height, negative, opacity);
    }

    /**
     * Dark is on. A picture with transparent parts gets a mask of the rest.
     *
     * @param threshold the grey, 1 to 255, that lies half-way between on and off
     */
    public Bitmap toBitmap(Halftone halftone, int threshold) {
        checkSize(width, height, "; fit or crop the image");
        boolean[] on = halftone.dots(ink, width, threshold);
        Canvas dots = Canvas.create(width, height);
        Canvas mask = Canvas.create(width, height);
        boolean transparent = false;
        for (int i = 0; i < on.length; i++) {
            if (on[i]) {
                dots.dot(i % width, i / width);
            }
            if (on[i] || (opacity[i] & 0xFF) >= 128) {
                mask.dot(i % width, i / width);
            } else {
                transparent = true;
            }
        }
        return transparent ? dots.toBitmap().withMask(mask.toBitmap()) : dots.toBitmap();
    }

    /** How many dots {@link #toBitmap} would turn on. */
    public int countOn(Halftone halftone, int threshold) {
        int count = 0;
        for (boolean on : halftone.dots(ink, width, threshold)) {
            count += on ? 1 : 0;
        }
        return count;
    }

    public Greys greys() {
        int most = 0;
        int least = 255;
        boolean visible = false;
        boolean transparent = false;
        for (int i = 0; i < ink.length; i++) {
            most = Math.max(most, ink[i] & 0xFF);
            least = Math.min(least, ink[i] & 0xFF);
            visible |= opacity[i] != 0;
            transparent |= (opacity[i] & 0xFF) < 128;
        }
        return new Greys(255 - most, 255 - least, visible, transparent);
    }

    private static void checkSize(int width, int height, String cure) {
        if (width < 1 || height < 1 || width > LONGEST_SIDE || height > LONGEST_SIDE) {
            throw new IllegalArgumentException(
                    "Cannot make " + width + "x" + height + " dots: a side has 1 to " + LONGEST_SIDE + cure);
        }
    }

    private static int whole(double size) {
        return Math.max(1, (int) (size + 0.5));
    }

    /** Scales the middle {@code keptWidth} by {@code keptHeight} pixels. */
    private Raster scaled(int keptWidth, int keptHeight, int toWidth, int toHeight) {
        byte[][] planes = {ink, opacity};
        for (int i = 0; i < planes.length; i++) {
            byte[] turned = scaleAndTranspose(planes[i], width, keptWidth, keptHeight, toWidth);
            planes[i] = scaleAndTranspose(turned, keptHeight, keptHeight, toWidth, toHeight);
        }
        return new Raster(toWidth, toHeight, planes[0], planes[1]);
    }

    /** Each new pixel is the mean of exactly the stretch of its row that it covers, so that thin lines are not lost. */
    private static byte[] scaleAndTranspose(byte[] plane, int stride, int from, int rows, int to) {
        byte[] scaled = new byte[rows * to];
        int corner = (plane.length / stride - rows) / 2 * stride + (stride - from) / 2;
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < to; x++) {
                int sum = 0;
                int end = (x + 1) * from;
                for (int at = x * from, source = at / to; at < end; source++) {
                    int next = Math.min(end, (source + 1) * to);
                    sum += (next - at) * (plane[corner + y * stride + source] & 0xFF);
                    at = next;
                }
                scaled[x * rows + y] = (byte) ((sum + from / 2) / from);
            }
        }
        return scaled;
    }
}
