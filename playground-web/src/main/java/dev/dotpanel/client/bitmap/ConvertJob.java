package dev.dotpanel.client.bitmap;

import dev.dotpanel.assetfile.AssetStream;
import dev.dotpanel.assetfile.UnknownFormatException;
import dev.dotpanel.client.dom.Background;
import dev.dotpanel.client.dom.Json;
import dev.dotpanel.fontfile.BitmapFace;
import dev.dotpanel.fontfile.Encodings;
import dev.dotpanel.fontfile.Specimen;
import dev.dotpanel.fontfile.Subset;
import dev.dotpanel.imagefile.BitOrder;
import dev.dotpanel.imagefile.Frames;
import dev.dotpanel.imagefile.UnknownLayoutException;
import dev.dotpanel.raster.Halftone;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads one image or font away from the page, and converts it again whenever the options change. The first request holds
 * the file. Each is answered once: with a {@link Converted} and the kind of file, or with an error.
 */
public final class ConvertJob {
    private final String name;
    private byte[] bytes;
    private @Nullable Frames image;
    private @Nullable BitmapFace font;
    /** Whether it is a C array whose layout was not known, which is read again with each request. */
    private boolean array;

    private ConvertJob(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static void main(String[] args) {
        Background.serve(first -> {
            var job = new ConvertJob(first.text("name"), first.bytes("bytes"));
            Background.serve(job::answer);
            job.open(first);
        });
    }

    private void open(Json request) {
        try {
            bytes = stream().readAllBytes();
            if (BitmapFace.isOutline(stream())) {
                throw new IOException("the page cannot draw TrueType or OpenType fonts; use the command"
                        + " dotpanel convert FILE --size 16 --text \"...\" -o MyFont.java");
            } else if (stream().has(0, "GIF8")) {
                answer(request);
                return;
            }
        } catch (IOException e) {
            refuse(": " + e.getMessage());
            return;
        }
        BrowserDecoders.image(
                bytes,
                raster -> {
                    image = Frames.of(raster);
                    answer(request);
                },
                () -> answer(request));
    }

    private AssetStream stream() throws IOException {
        return AssetStream.open(new ByteArrayInputStream(bytes));
    }

    private void answer(Json request) {
        try {
            if (font == null && (image == null || array)) {
                read(request.text("layout"));
            }
            if (font != null) {
                Background.answer(convert(font, request).toJson().with("font", true));
            } else if (image != null) {
                Background.answer(convert(image, request).with("array", array));
            }
        } catch (UnknownLayoutException e) {
            askForLayout("The file does not show how the dots of its array are laid out. Choose a layout above.");
        } catch (UnknownFormatException e) {
            refuse(" is damaged, or is not an image or a font that the page can read");
        } catch (IOException | IllegalArgumentException e) {
            if (array) {
                askForLayout("With this layout, " + e.getMessage() + ".");
            } else {
                refuse(": " + e.getMessage());
            }
        }
    }

    private void askForLayout(String question) {
        array = true;
        Background.answer(Converted.asking(question).toJson().with("array", true));
    }

    private void refuse(String words) {
        Background.answer(Json.object().with("error", name + words + "."));
    }

    private void read(String layout) throws IOException {
        try {
            image = Frames.read(stream(), layout.isEmpty() ? BitOrder.ofFileName(name) : BitOrder.valueOf(layout));
            array |= !image.notes().isEmpty();
        } catch (UnknownFormatException e) {
            font = BitmapFace.read(stream());
        }
    }

    /** With no size in the request, a picture keeps its own if the editor can hold it, and else fits the panel. */
    private Json convert(Frames whole, Json request) {
        int width = (int) request.number("width");
        int height = (int) request.number("height");
        if (width == 0) {
            boolean fits = whole.first().width() <= Grid.WIDEST && whole.first().height() <= Grid.TALLEST;
            width = Math.min(whole.first().width(), fits ? Grid.WIDEST : (int) request.number("panelWidth"));
            height = Math.min(whole.first().height(), fits ? Grid.TALLEST : (int) request.number("panelHeight"));
        }
        Frames scaled = request.flag("crop") ? whole.crop(width, height) : whole.fit(width, height);
        Converted conversion = Conversions.ofImage(
                name,
                request.flag("light") ? scaled.inverted() : scaled,
                Halftone.valueOf(request.text("dither")),
                (int) request.number("threshold"));
        return conversion.toJson().with("width", width).with("height", height);
    }

    private Converted convert(BitmapFace face, Json request) {
        IntUnaryOperator unicode;
        try {
            String chosen = request.text("encoding");
            unicode = Encodings.ofRegistry(
                    chosen.isEmpty() ? face.registry() : chosen, BrowserDecoders::charset, "the list of encodings");
        } catch (IllegalStateException e) {
            return Converted.asking(e.getMessage() + ".");
        }
        String text = BrowserDecoders.normalize(request.text("text"), "NFC");
        text = text.isEmpty() ? Specimen.of(face.toFont(Subset.ALL, unicode)) : text;
        Subset wanted = Subset.ALL.with(text + BrowserDecoders.normalize(text, "NFD"));
        int last = (int) request.number("last");
        return Conversions.ofFont(name, face.toFont(last > 0 ? wanted.with(' ', last) : wanted, unicode), text);
    }
}
