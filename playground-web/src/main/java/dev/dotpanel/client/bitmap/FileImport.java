package dev.dotpanel.client.bitmap;

import dev.dotpanel.client.dom.Background;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.FileDrop;
import dev.dotpanel.client.dom.Json;
import dev.dotpanel.client.dom.Toast;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.file.File;

/** The page's side of {@link ConvertJob}: the open image or font, the controls for its options, and its note. */
public final class FileImport {
    private static final int MOST_BYTES = 64 << 20;

    private final Toast toast;
    private final GridPreview preview;
    private final SizeFields size;
    private final Consumer<Converted> onResult;
    private final HTMLElement imageOptions = Dom.byId("image-options");
    private final HTMLElement fontOptions = Dom.byId("font-options");
    /** The job of the file in view. A new file has its own until it has been read, so a bad one changes nothing. */
    private @Nullable Background job;

    private @Nullable Background opening;
    private boolean busy;
    private boolean changedMeanwhile;
    /** False while the size is that of a question's blank picture, and not one that was chosen. */
    private boolean sized;

    public FileImport(Toast toast, GridPreview preview, SizeFields size, Consumer<Converted> onResult) {
        this.toast = toast;
        this.preview = preview;
        this.size = size;
        this.onResult = onResult;
        Dom.on(imageOptions, "change", this::convert);
        Dom.on(fontOptions, "input", this::convert);
    }

    /** Whether an image is open, so that a new size scales it. */
    public boolean hasImage() {
        return job != null && !imageOptions.isHidden();
    }

    /** {@code onOpen} runs before the first result, and only if the file can be read. */
    public void open(File file, Runnable onOpen) {
        if (!file.getType().equals("image/svg+xml")) {
            FileDrop.read(file, MOST_BYTES, bytes -> start(file.getName(), bytes, onOpen), toast::show);
            return;
        }
        drawSvg(file)
                .then(
                        png -> {
                            open(png, onOpen);
                            return null;
                        },
                        error -> {
                            toast.show(file.getName() + " is damaged, or is not an SVG image.");
                            return null;
                        });
    }

    private void start(String name, byte[] bytes, Runnable onOpen) {
        if (opening != null) {
            opening.stop();
        }
        var started = new Background[1];
        started[0] = new Background("ConvertJob", answer -> receive(started[0], answer, onOpen), toast::show);
        opening = started[0];
        opening.send(options().with("name", name).with("bytes", bytes));
    }

    private void receive(Background from, Json answer, Runnable onOpen) {
        boolean first = from.equals(opening);
        String error = answer.text("error");
        opening = first ? null : opening;
        if (!error.isEmpty()) {
            toast.show(error);
            if (first) {
                from.stop();
                return;
            }
        } else {
            if (first) {
                close();
                onOpen.run();
                job = from;
            }
            show(answer);
        }
        busy = false;
        if (changedMeanwhile) {
            convert();
        }
    }

    private void show(Json answer) {
        imageOptions.setHidden(answer.flag("font"));
        fontOptions.setHidden(!answer.flag("font"));
        Dom.byId("image-layout").setHidden(!answer.flag("array"));
        sized = answer.flag("width");
        Converted conversion = Converted.of(answer);
        Dom.setText(Dom.byId("bitmap-note"), conversion.note());
        onResult.accept(conversion);
        if (sized && !changedMeanwhile) {
            size.show((int) answer.number("width"), (int) answer.number("height"));
        }
    }

    /** Converts the open file again. While the job is at work, changes wait and then go as one. */
    public void convert() {
        changedMeanwhile = busy;
        if (job != null && !busy) {
            busy = true;
            job.send(options()
                    .with("width", sized ? size.width() : 0)
                    .with("height", size.height())
                    .with("light", control("image-light").flag("checked"))
                    .with("layout", control("image-layout").text("value"))
                    .with("text", control("font-text").text("value"))
                    .with("last", control("font-range").number("value"))
                    .with("encoding", control("font-encoding").text("value")));
        }
    }

    /** Those that stay as they are from one file to the next. */
    private Json options() {
        return Json.object()
                .with("panelWidth", preview.width())
                .with("panelHeight", preview.height())
                .with("crop", control("image-scaling").number("selectedIndex") == 1)
                .with("dither", control("image-dither").text("value"))
                .with("threshold", control("image-threshold").number("value"));
    }

    /** Forgets the file. Its picture stays in the editor. */
    public void close() {
        if (job != null) {
            job.stop();
            job = null;
        }
        busy = false;
        changedMeanwhile = false;
        imageOptions.setHidden(true);
        fontOptions.setHidden(true);
        Dom.setText(Dom.byId("bitmap-note"), "");
        control("image-light").with("checked", false);
        control("font-text").with("value", "");
        for (String list : new String[] {"image-layout", "font-range", "font-encoding"}) {
            control(list).with("selectedIndex", 0);
        }
    }

    private static Json control(String id) {
        return new Json(Dom.byId(id));
    }

    /** Only a page can draw SVG, and as an image it runs no script. It becomes a PNG large enough to scale down well. */
    @JSBody(
            params = "file",
            script = "var image = new Image(); image.src = URL.createObjectURL(file);"
                    + "return image.decode().then(function() {"
                    + "  var width = image.width || 512, height = image.height || 512;"
                    + "  var scale = 1024 / Math.max(width, height);"
                    + "  var canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));"
                    + "  canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);"
                    + "  URL.revokeObjectURL(image.src);"
                    + "  return canvas.convertToBlob();"
                    + "}).then(function(png) { return new File([png], file.name, {type: 'image/png'}); });")
    private static native JSPromise<File> drawSvg(File file);
}
