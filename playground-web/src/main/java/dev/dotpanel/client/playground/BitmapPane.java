package dev.dotpanel.client.playground;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.client.bitmap.Converted;
import dev.dotpanel.client.bitmap.FileImport;
import dev.dotpanel.client.bitmap.Grid;
import dev.dotpanel.client.bitmap.GridPreview;
import dev.dotpanel.client.bitmap.GridView;
import dev.dotpanel.client.bitmap.SizeFields;
import dev.dotpanel.client.dom.Delay;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Outbox;
import dev.dotpanel.client.dom.Toast;
import dev.dotpanel.client.panel.LivePanel;
import dev.dotpanel.client.work.Kind;
import dev.dotpanel.client.work.Work;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.file.File;

/** Draws a glyph or a bitmap, or converts an image, an animation or a font, and gives the Java for it. */
final class BitmapPane implements WorkPane {
    private static final String HEART = ".....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n";
    private static final String ENDINGS = " png jpg jpeg gif bmp webp ico heic heif tif tiff pbm pgm ppm pnm xbm xpm"
            + " c h cpp hpp ino bdf pcf psf psfu ttf ttc otf otb woff woff2 ";

    private final LivePanel panel;
    private final Toast toast;
    private final Runnable onEdit;
    private final GridView view = new GridView(Dom.byId("grid"), this::edited);
    private final SizeFields size = new SizeFields(this::applySize);
    private final GridPreview preview = new GridPreview();
    private final FileImport file;
    private final Delay nextFrame = new Delay();
    /** The font or animation whose Java is shown, until a dot is edited. */
    private @Nullable Converted whole;

    private String name = "picture";
    private boolean inView;

    BitmapPane(LivePanel panel, Toast toast, Runnable onEdit, Consumer<Work> onSketch) {
        this.panel = panel;
        this.toast = toast;
        this.onEdit = onEdit;
        file = new FileImport(toast, preview, size, this::converted);
        Dom.on(Dom.byId("as-glyph"), "click", () -> resize(5, 8));
        Dom.on(Dom.byId("as-icon"), "click", () -> resize(16, 16));
        Dom.on(Dom.byId("bitmap-invert"), "click", () -> view.edit(view.grid().inverted()));
        Dom.on(Dom.byId("bitmap-clear"), "click", () -> view.edit(view.grid().cleared()));
        Dom.on(Dom.byId("bitmap-undo"), "click", view::undo);
        Dom.on(Dom.byId("grid"), "pointerdown", nextFrame::cancel);
        Dom.on(Dom.byId("bitmap-sketch"), "click", () -> openSketch(onSketch));
        Dom.on(
                Dom.byId("bitmap-copy"),
                "click",
                () -> Outbox.copy(
                        java(), copied -> toast.show(copied ? "Java copied." : "Select the Java below and copy it.")));
    }

    /** Whether a file is for this pane, by its type and name. For a .hex file, ask {@link #isFont}. */
    static boolean takes(File file) {
        String name = file.getName().toLowerCase(Locale.ROOT);
        String unzipped = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
        return file.getType().startsWith("image/")
                || name.endsWith(".hex.gz")
                || ENDINGS.contains(" " + unzipped.substring(unzipped.lastIndexOf('.') + 1) + " ");
    }

    /** Calls back with whether a .hex file is a font, whose lines are like {@code 0041:0018...}, and not a script. */
    @JSBody(
            params = {"file", "then"},
            script = "file.slice(0, 4096).text().then(function(text) {"
                    + "  then(new RegExp('^[0-9a-f]{4,8}:[0-9a-f]{16}', 'im').test(text.split('\\0').join('')));"
                    + "}, function() { then(false); });")
    static native void isFont(File file, Dom.Callback then);

    /** If the file can be read, {@code show} starts a new draft and brings this pane into view. */
    void openFile(File dropped, Runnable show) {
        file.open(dropped, () -> {
            show.run();
            name = dropped.getName();
        });
    }

    @Override
    public void open(Work work) {
        view.open(Grid.parse(work.text()));
        file.close();
        whole = null;
        name = "picture";
    }

    @Override
    public Work work() {
        return new Work(Kind.BITMAP, "", view.grid().rows());
    }

    @Override
    public Work starter() {
        return new Work(Kind.BITMAP, "", HEART);
    }

    @Override
    public void run() {
        inView = true;
        play(0);
        Grid grid = view.grid();
        if (!file.hasImage()) {
            size.show(grid.width(), grid.height());
        }
        String java = java();
        Dom.setText(
                Dom.byId("bitmap-java"),
                java.length() > Work.MOST_BYTES ? java.substring(0, 4096) + "…\n\nCopy gives all of it." : java);
        panel.show(preview.show(grid));
    }

    @Override
    public void leave() {
        inView = false;
        nextFrame.cancel();
    }

    @Override
    public boolean accepts(LcdModule module) {
        return GridPreview.suits(module, view.grid());
    }

    @Override
    public void choose(LcdModule module) {
        preview.choose(module);
        run();
    }

    private String java() {
        return whole != null ? whole.java() : view.grid().java(name);
    }

    private void openSketch(Consumer<Work> onSketch) {
        String sketch = whole != null ? whole.sketch() : view.grid().sketch(name);
        if (sketch.length() > Work.MOST_BYTES) {
            toast.show("This is too large for a sketch in the playground. Copy the Java, or make it smaller.");
        } else {
            onSketch.accept(Work.java(sketch));
        }
    }

    private void converted(Converted conversion) {
        Grid first = Grid.parse(conversion.frames().get(0));
        whole = conversion.java().isEmpty() ? null : conversion;
        if (whole == null) {
            view.edit(first);
        } else {
            view.open(first);
            changed();
        }
    }

    /** An animation plays in the grid. The panel keeps its first frame, so that the inspector holds still. */
    private void play(int frame) {
        nextFrame.cancel();
        Converted animation = whole;
        if (animation != null && animation.frames().size() > 1) {
            view.open(Grid.parse(animation.frames().get(frame)));
            if (!Dom.media("(prefers-reduced-motion: reduce)")) {
                nextFrame.start(
                        animation.millis().get(frame),
                        () -> play((frame + 1) % animation.frames().size()));
            }
        }
    }

    private void applySize() {
        resize(size.width(), size.height());
    }

    private void resize(int width, int height) {
        size.show(width, height);
        if (file.hasImage()) {
            file.convert();
        } else {
            view.edit(view.grid().resized(width, height));
        }
    }

    /** Edited dots of a font or an animation are a picture of their own. */
    private void edited() {
        if (whole != null) {
            whole = null;
            file.close();
        }
        changed();
    }

    private void changed() {
        onEdit.run();
        if (inView) {
            run();
        }
    }
}
