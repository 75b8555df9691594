package dev.dotpanel.display;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.plan.Opening;
import dev.dotpanel.plan.Pace;
import dev.dotpanel.plan.text.TextPlanner;
import dev.dotpanel.ui.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A character module to show Unicode text on. Give the whole screen for each frame; only what changed is sent, and
 * characters that the ROM lacks are loaded as custom characters.
 *
 * <pre>{@code
 * try (var lcd = TextDisplay.open(Modules.L2034)) {
 *     lcd.show("Größe: 5 m²", "Żółć ✓");
 * }
 * }</pre>
 */
public final class TextDisplay extends Display {
    private final CharacterDriver driver;
    private final TextPlanner planner;
    private final Opening opening;
    private final TextScreen screen;

    private TextDisplay(CharacterDriver driver, Wiring wiring, TextPlanner planner, Opening opening) {
        super(driver, wiring, planner, opening);
        this.driver = driver;
        this.planner = planner;
        this.opening = opening;
        screen = TextScreen.create(driver.module().columns(), driver.module().rows());
    }

    private static TextDisplay open(CharacterDriver driver, Wiring wiring, Opening opening) {
        Pace pace = Pace.of(driver.module(), wiring, driver.writeNanos());
        return new TextDisplay(driver, wiring, new TextPlanner(driver.module(), wiring, pace, opening), opening);
    }

    /** Opens and clears the module, on the {@linkplain Display#connect default wiring}. */
    public static TextDisplay open(CharacterModule module) {
        return open(module, connect(module));
    }

    /** Opens and clears the module on this wiring. The module may be in any state. */
    public static TextDisplay open(CharacterModule module, Wiring wiring) {
        return open(CharacterDriver.open(module, wiring), wiring, Opening.CLEARED);
    }

    /** Opens the module as {@link Display#openWithoutClearing(LcdModule, int...)} does. */
    public static TextDisplay openWithoutClearing(CharacterModule module, int... rows) {
        return openWithoutClearing(module, connect(module), rows);
    }

    /** Opens the module as {@link Display#openWithoutClearing(LcdModule, Wiring, int...)} does. */
    public static TextDisplay openWithoutClearing(CharacterModule module, Wiring wiring, int... rows) {
        Opening opening = OwnRows.of(module, module.rows(), wiring, rows);
        return open(CharacterDriver.attach(module, wiring), wiring, opening);
    }

    /** Opens an emulated module, as a test does. */
    public static TextDisplay open(CharacterEmulator emulator) {
        return open(emulator.module(), emulator.wiring());
    }

    @Override
    public CharacterModule module() {
        return driver.module();
    }

    /** The number of columns. */
    public int columns() {
        return screen.columns();
    }

    /** The number of rows. */
    public int rows() {
        return screen.rows();
    }

    /**
     * Shows one frame with these rows from the top, and the rest blank. What does not fit is cut off. A line break
     * starts a new row, unless it is the last thing in its string. A null row is blank. A display that was opened for
     * some rows only fills those.
     */
    public void show(String... rows) {
        draw(new RowsOfText(rows, opening, mistakes));
    }

    /**
     * Shows one frame, drawn on a blank screen that is valid only during this call. If the drawing throws an exception,
     * the module keeps the last frame.
     */
    public void draw(Consumer<TextScreen> drawing) {
        synchronized (lock) {
            if (!beginDrawing()) {
                return;
            }
            try {
                screen.clear();
                screen.startFrame(millis());
                drawing.accept(screen);
                clearOthersRows();
            } finally {
                endDrawing();
            }
            planner.accept(screen);
            send();
        }
    }

    /** What is drawn there is never sent, so it must take no glyph slot. */
    private void clearOthersRows() {
        for (int row = 0; row < rows(); row++) {
            if (!opening.owns(row)) {
                screen.region(0, row, columns(), 1).clear();
            }
        }
    }

    /**
     * Shows a character as this glyph from the next frame on, in place of what the ROM or the SDK has for it. It takes a
     * slot of CG RAM only while it is shown.
     */
    public void defineGlyph(int codePoint, Glyph glyph) {
        synchronized (lock) {
            planner.define(codePoint, Objects.requireNonNull(glyph, "glyph"));
        }
    }

    /** The cells of the latest frame that show a replacement, such as z for ż. Usually there are none. */
    public List<Substitution> substitutions() {
        synchronized (lock) {
            var substitutions = new ArrayList<Substitution>();
            for (int cell : planner.substitutedCells()) {
                int codePoint = planner.codePoint(cell);
                String wanted = codePoint < 0 ? "" : new String(Character.toChars(codePoint));
                substitutions.add(new Substitution(cell % columns(), cell / columns(), wanted));
            }
            return List.copyOf(substitutions);
        }
    }

    @Override
    void drawWidget(Widget widget) {
        draw(whole -> widget.draw(whole.region(0, OwnRows.first(opening), columns(), OwnRows.span(opening, rows()))));
    }

    @Override
    boolean ramMatches() {
        return ReadBack.matches(driver, planner);
    }

    @Override
    int fingerprint() {
        int hash = 0;
        for (int cell = 0; cell < columns() * rows(); cell++) {
            hash = 31 * hash + screen.codePointAt(cell % columns(), cell / columns());
        }
        return hash;
    }
}
