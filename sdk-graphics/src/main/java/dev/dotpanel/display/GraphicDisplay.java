package dev.dotpanel.display;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.driver.GraphicDriver;
import dev.dotpanel.emulator.GraphicEmulator;
import dev.dotpanel.instruction.Hd61202;
import dev.dotpanel.plan.Program;
import dev.dotpanel.plan.graphic.GraphicPlanner;
import dev.dotpanel.plan.graphic.Turns;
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
    private final GraphicDriver driver;
    private final GraphicPlanner planner;
    private final Turns turns = new Turns();

    /** The last whole frame, as the glass has it. */
    private final int[] frame;

    private final int[] upright;
    private Canvas canvas;
    private Rotation rotation = Rotation.NONE;
    private boolean autoScroll = true;
    private int scrolled;

    private GraphicDisplay(GraphicDriver driver, Wiring wiring) {
        super(driver, wiring);
        this.driver = driver;
        GraphicModule module = driver.module();
        planner = new GraphicPlanner(module, wiring.backpack().isPresent());
        canvas = Canvas.create(module.width(), module.height());
        frame = new int[module.width() * module.height() / 32];
        upright = new int[frame.length];
    }

    /** Opens the module, blank, on whatever the {@linkplain Display#connect surroundings offer}. */
    public static GraphicDisplay open(GraphicModule module) {
        return open(module, connect(module));
    }

    /** Opens the module, blank, on this wiring, from whatever state it was left in. */
    public static GraphicDisplay open(GraphicModule module, Wiring wiring) {
        return new GraphicDisplay(GraphicDriver.open(module, wiring), wiring);
    }

    /** Opens an emulated module, as a test does. */
    public static GraphicDisplay open(GraphicEmulator emulator) {
        return open(emulator.module(), emulator.wiring());
    }

    @Override
    public GraphicModule module() {
        return driver.module();
    }

    /** Dots across the canvas, as the module is mounted. */
    public int width() {
        synchronized (lock) {
            return canvas.width();
        }
    }

    /** Dots down the canvas, as the module is mounted. */
    public int height() {
        synchronized (lock) {
            return canvas.height();
        }
    }

    /** Turns the frames that follow. */
    public void setRotation(Rotation rotation) {
        synchronized (lock) {
            checkIdle();
            boolean sideways = rotation.quarters % 2 == 1;
            GraphicModule module = module();
            canvas = Canvas.create(
                    sideways ? module.height() : module.width(), sideways ? module.width() : module.height());
            this.rotation = rotation;
        }
    }

    /** Sets whether a redraw that is a vertical move is sent by changing the start line. At first it is. */
    public void setAutoScroll(boolean on) {
        synchronized (lock) {
            autoScroll = on;
        }
    }

    /**
     * Shows one frame, drawn on a blank canvas that is good for this call only. If the drawing throws, the glass keeps the
     * last frame.
     */
    public void draw(Consumer<Canvas> drawing) {
        show(false, 0, drawing);
    }

    /** Moves the picture up by so many lines, or down if negative. The lines that come in are blank. */
    public void scroll(int lines) {
        scroll(lines, moved -> {});
    }

    /** Moves the picture as {@link #scroll(int)} does and draws on the result, all in one frame. */
    public void scroll(int lines, Consumer<Canvas> drawing) {
        show(true, lines, drawing);
    }

    private void show(boolean keeps, int lines, Consumer<Canvas> drawing) {
        synchronized (lock) {
            beginDrawing();
            try {
                if (keeps) {
                    loadMoved(Math.max(-canvas.height(), Math.min(canvas.height(), lines)));
                } else {
                    canvas.clear();
                }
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
            scrolled = rotation == Rotation.NONE ? lines : rotation == Rotation.DEGREES_180 ? -lines : 0;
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
    Program plan() {
        return planner.plan(frame, autoScroll, scrolled);
    }

    @Override
    void forget() {
        planner.forget();
    }

    @Override
    boolean ramMatches() {
        planner.forgetAddresses();
        for (int controller = 0; controller < module().controllers(); controller++) {
            driver.select(controller);
            boolean matches = (driver.status() & (Hd61202.STATUS_OFF | Hd61202.STATUS_RESET)) == 0;
            for (int page = 0; matches && page < Hd61202.PAGES; page++) {
                driver.setPage(page);
                driver.setColumn(0);
                driver.read();
                for (int column = 0; column < Hd61202.COLUMNS; column++) {
                    matches &= driver.read() == planner.ram(controller, page, column);
                }
            }
            if (!matches) {
                return false;
            }
        }
        return true;
    }

    @Override
    int dirtyPages(int controller) {
        return planner.dirtyPages(controller);
    }

    @Override
    String describe(int instruction) {
        return Hd61202.describe(instruction);
    }
}
