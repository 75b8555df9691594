package dev.dotpanel.display;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.driver.GraphicDriver;
import dev.dotpanel.emulator.GraphicEmulator;
import dev.dotpanel.plan.Opening;
import dev.dotpanel.plan.Pace;
import dev.dotpanel.plan.graphic.GraphicPlanner;
import dev.dotpanel.plan.graphic.Turns;
import dev.dotpanel.ui.Widget;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * A graphic module to draw on. Draw the whole picture for each frame; only what changed is sent.
 *
 * <pre>{@code
 * try (var display = GraphicDisplay.open(Modules.G1216)) {
 *     display.draw(canvas -> canvas.text("21.5°C", 4, 4));
 * }
 * }</pre>
 */
public final class GraphicDisplay extends Display {
    private static final int ROW_HEIGHT = 8;

    private final GraphicDriver driver;
    private final Opening opening;
    private final GraphicPlanner planner;
    private final Turns turns = new Turns();

    /** The last whole frame, as the glass has it. */
    private final int[] frame;

    private final int[] upright;
    private Canvas canvas;
    private Rotation rotation = Rotation.NONE;
    private boolean autoScroll = true;

    private GraphicDisplay(GraphicDriver driver, Wiring wiring, GraphicPlanner planner, Opening opening) {
        super(driver, wiring, planner, opening);
        this.driver = driver;
        this.planner = planner;
        this.opening = opening;
        GraphicModule module = driver.module();
        canvas = Canvas.create(module.width(), module.height());
        frame = new int[module.width() * module.height() / 32];
        upright = new int[frame.length];
    }

    private static GraphicDisplay open(GraphicDriver driver, Wiring wiring, Opening opening) {
        Pace pace = Pace.of(driver.module(), wiring, driver.writeNanos());
        return new GraphicDisplay(driver, wiring, new GraphicPlanner(driver.module(), pace, opening), opening);
    }

    /** Opens and clears the module, on the {@linkplain Display#connect default wiring}. */
    public static GraphicDisplay open(GraphicModule module) {
        return open(module, connect(module));
    }

    /** Opens and clears the module on this wiring. The module may be in any state. */
    public static GraphicDisplay open(GraphicModule module, Wiring wiring) {
        return open(GraphicDriver.open(module, wiring), wiring, Opening.CLEARED);
    }

    /** Opens the module as {@link Display#openWithoutClearing(LcdModule, int...)} does. */
    public static GraphicDisplay openWithoutClearing(GraphicModule module, int... rows) {
        return openWithoutClearing(module, connect(module), rows);
    }

    /** Opens the module as {@link Display#openWithoutClearing(LcdModule, Wiring, int...)} does. */
    public static GraphicDisplay openWithoutClearing(GraphicModule module, Wiring wiring, int... rows) {
        Opening opening = OwnRows.of(module, module.height() / ROW_HEIGHT, wiring, rows);
        return open(GraphicDriver.attach(module, wiring), wiring, opening);
    }

    /** Opens an emulated module, as a test does. */
    public static GraphicDisplay open(GraphicEmulator emulator) {
        return open(emulator.module(), emulator.wiring());
    }

    @Override
    public GraphicModule module() {
        return driver.module();
    }

    /** The width of the canvas in dots, after any rotation. */
    public int width() {
        synchronized (lock) {
            return canvas.width();
        }
    }

    /** The height of the canvas in dots, after any rotation. */
    public int height() {
        synchronized (lock) {
            return canvas.height();
        }
    }

    /** Rotates all later frames. */
    public void setRotation(Rotation rotation) {
        synchronized (lock) {
            if (!isIdle()) {
                return;
            }
            mistakes.betweenFrames(this);
            boolean sideways = rotation.quarters % 2 == 1;
            GraphicModule module = module();
            canvas = Canvas.create(
                    sideways ? module.height() : module.width(), sideways ? module.width() : module.height());
            this.rotation = rotation;
        }
    }

    /** Sets whether the module's own scrolling is used when a picture moves up or down. The default is true. */
    public void setAutoScroll(boolean on) {
        synchronized (lock) {
            autoScroll = on;
        }
    }

    /**
     * Shows one frame, drawn on a blank canvas that is valid only during this call. If the drawing throws an exception,
     * the module keeps the last frame.
     */
    public void draw(Consumer<Canvas> drawing) {
        show(false, 0, drawing);
    }

    /** Moves the picture up by this many lines of dots, or down if negative. The lines that come in are blank. */
    public void scroll(int lines) {
        scroll(lines, moved -> {});
    }

    /** Moves the picture as {@link #scroll(int)} does and draws on the result, all in one frame. */
    public void scroll(int lines, Consumer<Canvas> drawing) {
        show(true, lines, drawing);
    }

    private void show(boolean keeps, int lines, Consumer<Canvas> drawing) {
        synchronized (lock) {
            if (!beginDrawing()) {
                return;
            }
            try {
                if (keeps) {
                    loadMoved(Math.max(-canvas.height(), Math.min(canvas.height(), lines)));
                } else {
                    canvas.clear();
                }
                canvas.startFrame(millis());
                drawing.accept(canvas);
            } finally {
                endDrawing();
            }
            if (rotation == Rotation.NONE) {
                canvas.copyBits(frame);
            } else {
                canvas.copyBits(upright);
                turns.turn(upright, canvas.width(), canvas.height(), rotation.quarters, frame);
            }
            int scrolled = rotation == Rotation.NONE ? lines : rotation == Rotation.DEGREES_180 ? -lines : 0;
            planner.accept(frame, autoScroll, scrolled);
            send();
        }
    }

    private void loadMoved(int lines) {
        turns.turn(frame, module().width(), module().height(), -rotation.quarters & 3, upright);
        canvas.loadBits(upright);
        canvas.paste(canvas, 0, -lines);
        canvas.region(0, lines > 0 ? canvas.height() - lines : 0, canvas.width(), Math.abs(lines))
                .clear();
    }

    @Override
    void drawWidget(Widget widget) {
        draw(whole -> widget.draw(opening.rows() == Opening.ALL_ROWS ? whole : ownPart(whole)));
    }

    /** Rows are counted on the glass, however the canvas is turned. */
    private Canvas ownPart(Canvas whole) {
        int size = ROW_HEIGHT * OwnRows.span(opening, module().height() / ROW_HEIGHT);
        int above = ROW_HEIGHT * OwnRows.first(opening);
        int below = module().height() - above - size;
        return switch (rotation) {
            case NONE -> whole.region(0, above, whole.width(), size);
            case DEGREES_90 -> whole.region(above, 0, size, whole.height());
            case DEGREES_180 -> whole.region(0, below, whole.width(), size);
            case DEGREES_270 -> whole.region(below, 0, size, whole.height());
        };
    }

    @Override
    boolean ramMatches() {
        return ReadBack.matches(driver, planner, isOn());
    }

    @Override
    int fingerprint() {
        int[] dots = new int[frame.length];
        canvas.copyBits(dots);
        return Arrays.hashCode(dots);
    }
}
