package dev.dotpanel.client.bitmap;

import dev.dotpanel.raster.Raster;
import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLImageElement;
import org.teavm.jso.file.File;

/** Has the browser decode an image file. */
public final class DroppedImage {
    private static final int MOST_BYTES = 32 << 20;

    /** A photograph is first shrunk to this by the browser, which is far quicker at it. */
    private static final double LONGEST_SIDE = 1024;

    private DroppedImage() {}

    public static void read(File file, Consumer<Raster> then, Consumer<String> refuse) {
        if (file.getSize() > MOST_BYTES) {
            refuse.accept(file.getName() + " is larger than the 32 MB that an image may be.");
            return;
        }
        decode(file)
                .then(
                        image -> {
                            then.accept(pixels(image));
                            return null;
                        },
                        error -> {
                            refuse.accept(file.getName() + " is damaged, or not a PNG, JPEG, GIF, BMP or WebP image. "
                                    + "For PBM and XBM, use dotpanel convert.");
                            return null;
                        });
    }

    private static Raster pixels(HTMLImageElement image) {
        double scale = Math.min(1, LONGEST_SIDE / Math.max(image.getWidth(), image.getHeight()));
        int width = Math.max(1, (int) (image.getWidth() * scale + 0.5));
        int height = Math.max(1, (int) (image.getHeight() * scale + 0.5));
        var canvas = (HTMLCanvasElement) HTMLDocument.current().createElement("canvas");
        canvas.setWidth(width);
        canvas.setHeight(height);
        var context = (CanvasRenderingContext2D) canvas.getContext("2d");
        context.drawImage(image, 0, 0, width, height);
        var rgba = context.getImageData(0, 0, width, height).getData();
        return Raster.ofRows(width, height, (y, argb) -> {
            for (int x = 0, at = 4 * y * width; x < width; x++, at += 4) {
                argb[x] = rgba.get(at + 3) << 24 | rgba.get(at) << 16 | rgba.get(at + 1) << 8 | rgba.get(at + 2);
            }
        });
    }

    /** An ImageBitmap, which has an image element's width and height and is drawn like one. */
    @JSBody(params = "file", script = "return createImageBitmap(file);")
    private static native JSPromise<HTMLImageElement> decode(File file);
}
