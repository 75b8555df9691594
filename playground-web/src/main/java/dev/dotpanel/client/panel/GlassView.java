package dev.dotpanel.client.panel;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.client.dom.Dom;
import dev.dotpanel.client.family.Area;
import dev.dotpanel.client.history.Moment;
import dev.dotpanel.render.PanelLayout;
import dev.dotpanel.render.PanelRenderer;
import dev.dotpanel.render.PixelOrder;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.browser.Window;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.canvas.ImageData;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.typedarrays.Int32Array;
import org.teavm.jso.typedarrays.Uint8ClampedArray;

/** Paints a module as large as its element allows, in the screen's own pixels. */
public final class GlassView {
    private static final int SAVED_PITCH = 8;
    private static final double FRAME_MILLIS = 16;

    /** Below this a dot has no gap around it, so the module is painted larger and left to the browser to shrink. */
    private static final int LEAST_PITCH = 3;

    private final HTMLElement room;
    private final HTMLElement holder;
    private final HTMLCanvasElement canvas;
    private final GlassMarks marks;
    private Appearance appearance = Appearance.USUAL;
    private @Nullable Supplier<Moment> next;
    private boolean nextAtOnce;
    private @Nullable Moment shown;
    private @Nullable Picture picture;
    private double paintedAt;
    private double ratio;
    private boolean paintIsDue;
    private boolean descriptionIsDue;

    /** A renderer and the canvas that it fills. */
    private static final class Picture {
        final PanelRenderer renderer;
        private final CanvasRenderingContext2D context;
        private final ImageData image;

        Picture(PanelLayout layout, HTMLCanvasElement canvas) {
            renderer = new PanelRenderer(layout, PixelOrder.ABGR);
            canvas.setWidth(layout.width());
            canvas.setHeight(layout.height());
            context = (CanvasRenderingContext2D) canvas.getContext("2d");
            var bytes = new Uint8ClampedArray(
                    Int32Array.fromJavaArray(renderer.pixels()).getBuffer());
            image = new ImageData(bytes, layout.width(), layout.height());
        }

        void paint() {
            if (renderer.paint()) {
                context.putImageData(
                        image,
                        0,
                        0,
                        renderer.dirtyX(),
                        renderer.dirtyY(),
                        renderer.dirtyWidth(),
                        renderer.dirtyHeight());
            }
        }
    }

    public GlassView(HTMLElement room) {
        this.room = room;
        holder = Dom.add(room, "div", "module");
        holder.setHidden(true);
        canvas = (HTMLCanvasElement) Dom.add(holder, "canvas", "").withAttr("role", "img");
        marks = new GlassMarks(holder);
        Dom.onResize(room, visible -> rebuild());
    }

    /** Shows what the source gives at the next animation frame; {@code atOnce} skips the liquid crystal's lag. */
    public void show(Supplier<Moment> source, boolean atOnce) {
        nextAtOnce = atOnce || (next != null && nextAtOnce);
        next = source;
        paint();
    }

    private void take(Moment snapshot) {
        boolean sameGlass = shown != null && looksAlike(shown.module(), snapshot.module());
        shown = snapshot;
        if (picture == null || !sameGlass || ratio != Window.current().getDevicePixelRatio()) {
            rebuild();
        } else {
            if (picture.renderer.isSettled()) {
                paintedAt = Performance.now() - FRAME_MILLIS;
            }
            drive(picture.renderer, snapshot);
            if (nextAtOnce) {
                picture.renderer.settle();
            }
        }
        describeSoon();
    }

    /** Null before anything is. */
    public @Nullable Moment shown() {
        return shown;
    }

    public Appearance appearance() {
        return appearance;
    }

    public void setAppearance(Appearance newAppearance) {
        appearance = newAppearance;
        if (picture != null && shown != null) {
            dress(picture.renderer, shown);
            paint();
        }
    }

    /** Tints the first areas and outlines the second. */
    public void highlight(List<Area> tinted, List<Area> outlined) {
        marks.highlight(tinted, outlined);
    }

    /** Names the dot or the cell under the pointer from now on. */
    void offerCoordinates() {
        marks.offerCoordinates(() -> shown);
    }

    /** A data URL of what is shown, at a size that does not depend on the window; null before anything is. */
    public @Nullable String toPng() {
        if (shown == null) {
            return null;
        }
        var sheet = (HTMLCanvasElement) HTMLDocument.current().createElement("canvas");
        var saved = new Picture(PanelLayout.withPitch(shown.module(), SAVED_PITCH), sheet);
        dress(saved.renderer, shown);
        saved.renderer.settle();
        saved.paint();
        return sheet.toDataURL("image/png");
    }

    private static boolean looksAlike(LcdModule a, LcdModule b) {
        return a.equals(b) && a.look().equals(b.look());
    }

    private void rebuild() {
        if (shown == null || room.getClientWidth() == 0) {
            picture = null;
            return;
        }
        ratio = Window.current().getDevicePixelRatio();
        int width = (int) (room.getClientWidth() * ratio);
        int height = (int) (room.getClientHeight() * ratio);
        PanelLayout layout = PanelLayout.fitting(shown.module(), width, height);
        double scale = 1;
        if (layout.columns().pitch() < LEAST_PITCH) {
            layout = PanelLayout.withPitch(shown.module(), LEAST_PITCH + 1);
            scale = Math.min((double) width / layout.width(), (double) height / layout.height());
        }
        picture = new Picture(layout, canvas);
        setSize(canvas, layout.width() * scale / ratio, layout.height() * scale / ratio);
        marks.fit(layout);
        holder.setHidden(false);
        dress(picture.renderer, shown);
        picture.renderer.settle();
        picture.paint();
    }

    private void dress(PanelRenderer renderer, Moment snapshot) {
        renderer.colors(appearance.lookOf(snapshot.module()));
        renderer.contrast(appearance.contrast());
        renderer.lag(appearance.lag());
        drive(renderer, snapshot);
    }

    private void drive(PanelRenderer renderer, Moment snapshot) {
        renderer.drive(
                snapshot.glass(), appearance.backlight() ? snapshot.glass().backlight() : Backlight.OFF);
    }

    private void turnCrystal(PanelRenderer renderer) {
        double now = Performance.now();
        renderer.advance(now - paintedAt);
        paintedAt = now;
    }

    /** Paints at the next animation frame, and again until the crystal rests. */
    private void paint() {
        if (paintIsDue) {
            return;
        }
        paintIsDue = true;
        Window.requestAnimationFrame(time -> {
            if (next != null) {
                take(next.get());
                next = null;
            }
            paintIsDue = false;
            if (picture != null) {
                turnCrystal(picture.renderer);
                picture.paint();
                if (!picture.renderer.isSettled()) {
                    paint();
                }
            }
        });
    }

    /** In JavaScript, since TeaVM builds large tables before it prints its first double. */
    @JSBody(
            params = {"element", "width", "height"},
            script = "element.style.width = width + 'px'; element.style.height = height + 'px';")
    private static native void setSize(HTMLElement element, double width, double height);

    private void describeSoon() {
        if (!descriptionIsDue) {
            descriptionIsDue = true;
            Window.setTimeout(
                    () -> {
                        descriptionIsDue = false;
                        if (shown != null) {
                            canvas.setAttribute("aria-label", shown.describe());
                        }
                    },
                    canvas.hasAttribute("aria-label") ? 200 : 0);
        }
    }
}
