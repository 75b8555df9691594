package dev.dotpanel.client.bitmap;

import dev.dotpanel.client.dom.Json;
import dev.dotpanel.raster.Raster;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.typedarrays.Int8Array;

/** What the browser does for the job in place of the JDK's ImageIO, Charset and Normalizer. */
final class BrowserDecoders {
    /** A photograph is first shrunk to this by the browser, which is far quicker at it. */
    private static final double LONGEST_SIDE = 1024;

    private BrowserDecoders() {}

    /** Decodes whatever image the browser knows. */
    static void image(byte[] bytes, Consumer<Raster> then, Runnable otherwise) {
        decodeImage(Int8Array.copyFromJavaArray(bytes))
                .then(
                        image -> {
                            then.accept(pixels(image));
                            return null;
                        },
                        error -> {
                            otherwise.run();
                            return null;
                        });
    }

    private static Raster pixels(JSObject image) {
        double fullWidth = new Json(image).number("width");
        double fullHeight = new Json(image).number("height");
        double scale = Math.min(1, LONGEST_SIDE / Math.max(fullWidth, fullHeight));
        int width = Math.max(1, (int) (fullWidth * scale + 0.5));
        int height = Math.max(1, (int) (fullHeight * scale + 0.5));
        byte[] rgba = draw(image, width, height).copyToJavaArray();
        return Raster.ofRows(width, height, (y, argb) -> {
            for (int x = 0, at = 4 * y * width; x < width; x++, at += 4) {
                argb[x] = rgba[at + 3] << 24
                        | (rgba[at] & 0xFF) << 16
                        | (rgba[at + 1] & 0xFF) << 8
                        | (rgba[at + 2] & 0xFF);
            }
        });
    }

    /** Takes Java's name of a character set. Null if the browser lacks it. */
    static @Nullable Function<byte[], String> charset(String name) {
        JSObject decoder = textDecoder(name.equals("x-MacRoman") ? "macintosh" : name);
        return decoder == null ? null : bytes -> decodeText(decoder, Int8Array.copyFromJavaArray(bytes));
    }

    @JSBody(
            params = {"text", "form"},
            script = "return text.normalize(form);")
    static native String normalize(String text, String form);

    @JSBody(params = "bytes", script = "return createImageBitmap(new Blob([bytes]));")
    private static native JSPromise<JSObject> decodeImage(Int8Array bytes);

    @JSBody(
            params = {"image", "width", "height"},
            script = "var pen = new OffscreenCanvas(width, height).getContext('2d');"
                    + "pen.drawImage(image, 0, 0, width, height);"
                    + "return new Int8Array(pen.getImageData(0, 0, width, height).data.buffer);")
    private static native Int8Array draw(JSObject image, int width, int height);

    @JSBody(params = "name", script = "try { return new TextDecoder(name); } catch (e) { return null; }")
    private static native @Nullable JSObject textDecoder(String name);

    @JSBody(
            params = {"decoder", "bytes"},
            script = "return decoder.decode(bytes);")
    private static native String decodeText(JSObject decoder, Int8Array bytes);
}
