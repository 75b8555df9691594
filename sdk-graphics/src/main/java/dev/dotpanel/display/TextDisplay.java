package dev.dotpanel.display;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.instruction.Ks0066;
import dev.dotpanel.plan.Program;
import dev.dotpanel.plan.text.TextPlanner;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A character module to show Unicode text on. Give the whole screen for each frame; only what changed is sent, and
 * characters that the ROM lacks are loaded into CG RAM.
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
    private final TextScreen screen;

    private TextDisplay(CharacterDriver driver, Wiring wiring) {
        super(driver, wiring);
        this.driver = driver;
        planner = new TextPlanner(driver.module(), wiring);
        screen = TextScreen.create(driver.module().columns(), driver.module().rows());
    }

    /** Opens the module, blank, on whatever the {@linkplain Display#connect surroundings offer}. */
    public static TextDisplay open(CharacterModule module) {
        return open(module, connect(module));
    }

    /** Opens the module, blank, on this wiring, from whatever state it was left in. */
    public static TextDisplay open(CharacterModule module, Wiring wiring) {
        return new TextDisplay(CharacterDriver.open(module, wiring), wiring);
    }

    /** Opens an emulated module, as a test does. */
    public static TextDisplay open(CharacterEmulator emulator) {
        return open(emulator.module(), emulator.wiring());
    }

    @Override
    public CharacterModule module() {
        return driver.module();
    }

    /** Cells across. */
    public int columns() {
        return screen.columns();
    }

    /** Cells down. */
    public int rows() {
        return screen.rows();
    }

    /** Shows one frame with these rows from the top, and the rest blank. What does not fit is cut off. */
    public void show(String... rows) {
        draw(blank -> blank.text(String.join("\n", rows), 0, 0));
    }

    /**
     * Shows one frame, drawn on a blank screen that is good for this call only. If the drawing throws, the glass keeps the
     * last frame.
     */
    public void draw(Consumer<TextScreen> drawing) {
        synchronized (lock) {
            beginDrawing();
            try {
                screen.clear();
                drawing.accept(screen);
            } finally {
                endDrawing();
            }
            planner.accept(screen);
            send();
        }
    }

    /** The cells of the latest frame that show a stand-in, such as z for ż. Usually there are none. */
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
    Program plan() {
        return planner.plan();
    }

    @Override
    void forget() {
        planner.forget();
    }

    @Override
    boolean ramMatches() {
        for (int controller = 0; controller < module().controllers(); controller++) {
            driver.select(controller);
            if (!matches(controller, Ks0066.SET_CG_ADDRESS) || !matches(controller, Ks0066.SET_DD_ADDRESS)) {
                return false;
            }
            // Reading has moved the cursor.
            driver.setDdAddress(Math.max(0, planner.addressCounter(controller)));
        }
        return true;
    }

    /** Compares the RAM that this instruction addresses, which has as many addresses as the instruction's code. */
    private boolean matches(int controller, int setAddress) {
        boolean glyphs = setAddress == Ks0066.SET_CG_ADDRESS;
        int counter = -1;
        for (int address = 0; address < setAddress; address++) {
            int expected = glyphs ? planner.cgRam(controller, address) : planner.ddRam(controller, address);
            if (expected >= 0) {
                if (counter != address) {
                    driver.instruction(setAddress | address);
                }
                if ((driver.read() & (glyphs ? 0x1F : 0xFF)) != expected) {
                    return false;
                }
                counter = address + 1;
            }
        }
        return true;
    }

    @Override
    int dirtyPages(int controller) {
        return 0;
    }

    @Override
    String describe(int instruction) {
        return Ks0066.describe(instruction);
    }
}
