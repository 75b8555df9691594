package dev.dotpanel.client.playground;

import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.client.bitmap.Grid;
import dev.dotpanel.client.bitmap.GridPreview;
import dev.dotpanel.client.bitmap.GridView;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.dom.Outbox;
import dev.dotpanel.client.dom.Toast;
import dev.dotpanel.client.panel.LivePanel;
import dev.dotpanel.client.work.Kind;
import dev.dotpanel.client.work.Work;
import dev.dotpanel.raster.Halftone;
import dev.dotpanel.raster.Raster;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLSelectElement;

/** Draws a glyph or a bitmap, or converts an image, and gives the Java for it. */
final class BitmapPane implements WorkPane {
    private static final String HEART = ".....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n";

    private final LivePanel panel;
    private final Runnable onEdit;
    private final GridView view = new GridView(Dom.byId("grid"), this::edited);
    private final HTMLInputElement width = (HTMLInputElement) Dom.byId("bitmap-width");
    private final HTMLInputElement height = (HTMLInputElement) Dom.byId("bitmap-height");
    private LcdModule characterModule = Modules.L1672;
    private LcdModule graphicModule = Modules.G1216;
    private @Nullable Raster image;
    private String name = "picture";

    BitmapPane(LivePanel panel, Toast toast, Runnable onEdit, Consumer<Work> onSketch) {
        this.panel = panel;
        this.onEdit = onEdit;
        Dom.on(width, "change", this::applySize);
        Dom.on(height, "change", this::applySize);
        Dom.on(Dom.byId("as-glyph"), "click", () -> resize(5, 8));
        Dom.on(Dom.byId("as-icon"), "click", () -> resize(16, 16));
        Dom.on(Dom.byId("bitmap-invert"), "click", () -> view.edit(view.grid().inverted()));
        Dom.on(Dom.byId("bitmap-clear"), "click", () -> view.edit(view.grid().cleared()));
        Dom.on(Dom.byId("bitmap-undo"), "click", view::undo);
        Dom.on(Dom.byId("image-options"), "change", this::applySize);
        Dom.on(
                Dom.byId("bitmap-sketch"),
                "click",
                () -> onSketch.accept(Work.java(view.grid().sketch(name))));
        Dom.on(
                Dom.byId("bitmap-copy"),
                "click",
                () -> Outbox.copy(
                        view.grid().java(name),
                        copied -> toast.show(copied ? "Java copied." : "Select the Java below and copy it.")));
    }

    @Override
    public void open(Work work) {
        view.open(Grid.parse(work.text()));
        setImage(null, "picture");
    }

    /** Converts an image, at its own size if that fits the panel. */
    void convert(String fileName, Raster raster) {
        setImage(raster, fileName);
        resize(Math.min(raster.width(), graphicModule.width()), Math.min(raster.height(), graphicModule.height()));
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
        Grid grid = view.grid();
        if (image == null) {
            showSize(grid);
        }
        Dom.setText(Dom.byId("bitmap-java"), grid.java(name));
        LcdModule wideEnough = grid.width() > graphicModule.width() ? Modules.KS0108_192X64 : graphicModule;
        panel.show(GridPreview.on(grid.isGlyph() ? characterModule : wideEnough, grid));
    }

    @Override
    public void leave() {}

    @Override
    public boolean accepts(LcdModule module) {
        return module instanceof GraphicModule != view.grid().isGlyph();
    }

    @Override
    public void choose(LcdModule module) {
        if (module instanceof GraphicModule) {
            graphicModule = module;
        } else {
            characterModule = module;
        }
        run();
    }

    private void setImage(@Nullable Raster raster, String newName) {
        image = raster;
        name = newName;
        Dom.byId("image-options").setHidden(raster == null);
    }

    private void applySize() {
        resize(Dom.number(width), Dom.number(height));
    }

    /** With an image the size is that of the box which it is fitted to, and the grid may be smaller. */
    private void resize(int newWidth, int newHeight) {
        Grid box = view.grid().resized(newWidth, newHeight);
        showSize(box);
        if (image == null) {
            view.edit(box);
            return;
        }
        boolean crop = ((HTMLSelectElement) Dom.byId("image-scaling")).getSelectedIndex() == 1;
        Raster scaled = crop ? image.crop(box.width(), box.height()) : image.fit(box.width(), box.height());
        Halftone halftone = Halftone.valueOf(((HTMLSelectElement) Dom.byId("image-dither")).getValue());
        view.edit(Grid.of(scaled.toBitmap(halftone, Dom.number(Dom.byId("image-threshold")))));
    }

    private void showSize(Grid grid) {
        width.setValue(String.valueOf(grid.width()));
        height.setValue(String.valueOf(grid.height()));
    }

    private void edited() {
        onEdit.run();
        run();
    }
}
