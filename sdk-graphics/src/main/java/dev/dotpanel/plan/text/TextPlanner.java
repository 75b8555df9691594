package dev.dotpanel.plan.text;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.plan.Merger;
import dev.dotpanel.plan.Program;
import dev.dotpanel.spelling.Speller;
import java.util.List;

/** Plans the frames of a character module, from the state in which its driver opens it. */
public final class TextPlanner {
    private final CharacterModule module;
    private final TextChipPlanner[] controllers;
    private final Program[] programs;
    private final Merger merger;
    private final Speller speller;

    // For each cell of the screen, row by row.
    private final int[] controllerOf;
    private final int[] placeOf;

    private Cursor cursor = Cursor.NONE;
    private int cursorCell;
    private boolean settled = true;

    public TextPlanner(CharacterModule module, Wiring wiring) {
        this.module = module;
        controllers = new TextChipPlanner[module.controllers()];
        programs = new Program[controllers.length];
        for (int i = 0; i < controllers.length; i++) {
            controllers[i] = new TextChipPlanner(module, i, TextCosts.of(wiring));
            programs[i] = controllers[i].program;
        }
        merger = new Merger(true, wiring.backpack().isEmpty(), 2 * TextChipPlanner.PLACES);
        int cells = module.columns() * module.rows();
        controllerOf = new int[cells];
        placeOf = new int[cells];
        speller = new Speller(module);
        for (int cell = 0; cell < cells; cell++) {
            int column = cell % module.columns();
            int row = cell / module.columns();
            controllerOf[cell] = module.controller(column, row);
            placeOf[cell] = controllers[controllerOf[cell]].place(module.address(column, row));
        }
    }

    /** Takes a copy of the screen as the one to show. */
    public void accept(TextScreen screen) {
        Cursor nextCursor = Cursor.NONE;
        int nextCursorCell = 0;
        for (int row = 0, cell = 0; row < module.rows(); row++) {
            for (int column = 0; column < module.columns(); column++, cell++) {
                if (screen.cursorAt(column, row) != Cursor.NONE) {
                    nextCursor = screen.cursorAt(column, row);
                    nextCursorCell = cell;
                }
            }
        }
        settled &= !speller.accept(screen) && nextCursor == cursor && nextCursorCell == cursorCell;
        cursor = nextCursor;
        cursorCell = nextCursorCell;
    }

    /** The writes for the screen last accepted, which are taken as sent and are valid until the next call. */
    public Program plan() {
        if (settled) {
            programs[0].clear();
            return programs[0];
        }
        settled = true;
        for (TextChipPlanner controller : controllers) {
            controller.slots.beginFrame();
        }
        speller.spell();
        assignSlots();
        int cursorAt = speller.shownAt(cursorCell);
        for (int i = 0; i < controllers.length; i++) {
            controllers[i].plan(controllerOf[cursorAt] == i ? cursor : Cursor.NONE, placeOf[cursorAt]);
        }
        return merger.merge(programs);
    }

    /** Gives each cell its code. Glyphs that are loaded keep their slots, and the others get the slots that are left. */
    private void assignSlots() {
        boolean loading = false;
        for (int cell = 0; cell < placeOf.length; cell++) {
            TextChipPlanner controller = controllers[controllerOf[cell]];
            Glyph glyph = speller.glyph(cell);
            int code = glyph == null ? speller.code(cell) : controller.slots.keep(glyph);
            controller.wanted[placeOf[cell]] = code < 0 ? ' ' : code;
            loading |= code < 0;
        }
        for (int i = 0; loading && i < controllers.length; i++) {
            TextChipPlanner controller = controllers[i];
            int onGlass = controller.codesOnGlass();
            for (int cell = 0; cell < placeOf.length; cell++) {
                Glyph glyph = speller.glyph(cell);
                if (glyph != null && controllerOf[cell] == i) {
                    if (controller.slots.keep(glyph) < 0) {
                        controller.slots.claim(glyph, onGlass);
                    }
                    controller.wanted[placeOf[cell]] = controller.slots.keep(glyph);
                }
            }
        }
    }

    /** Shows a character as this glyph from the next plan on. */
    public void define(int codePoint, Glyph glyph) {
        speller.define(codePoint, glyph);
        settled = false;
    }

    /** The cells, counted row by row, that show a stand-in for what was asked. */
    public List<Integer> substitutedCells() {
        return speller.substitutedCells();
    }

    /** The character asked for in a cell, or -1 if that was a glyph. */
    public int codePoint(int cell) {
        return speller.codePoint(cell);
    }

    /** The code that a DD RAM address should hold, or -1 if it does not matter. */
    public int ddRam(int controller, int address) {
        return controllers[controller].expected(address);
    }

    /** The five bits that a CG RAM address should hold, or -1 if it does not matter. */
    public int cgRam(int controller, int address) {
        return controllers[controller].slots.expected(address);
    }

    /** The DD RAM address that a controller's counter should be at, or -1 if it does not matter. */
    public int addressCounter(int controller) {
        return controllers[controller].counterAddress();
    }

    /** Trusts nothing about the module any more, so that the next frame sets everything. */
    public void forget() {
        settled = false;
        for (TextChipPlanner controller : controllers) {
            controller.forget();
        }
    }
}
