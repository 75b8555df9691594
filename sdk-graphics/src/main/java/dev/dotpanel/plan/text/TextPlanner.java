package dev.dotpanel.plan.text;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.plan.Merger;
import dev.dotpanel.plan.Opening;
import dev.dotpanel.plan.Pace;
import dev.dotpanel.plan.Planner;
import dev.dotpanel.plan.Program;
import dev.dotpanel.spelling.Speller;
import java.util.List;

/** Plans the frames of a character module. */
public final class TextPlanner implements Planner {
    private final CharacterModule module;
    private final TextChipPlanner[] controllers;
    private final Program[] programs;
    private final Merger merger;
    private final Speller speller;
    private final Opening opening;

    // For each cell of the screen, row by row.
    private final int[] controllerOf;
    private final int[] placeOf;

    private Cursor cursor = Cursor.NONE;
    private int cursorCell;
    private boolean settled = true;

    public TextPlanner(CharacterModule module, Wiring wiring, Pace pace, Opening opening) {
        this.module = module;
        this.opening = opening;
        controllers = new TextChipPlanner[module.controllers()];
        programs = new Program[controllers.length];
        TextCosts costs = TextCosts.of(wiring, pace, controllers.length);
        for (int i = 0; i < controllers.length; i++) {
            programs[i] = new Program(i, pace);
            var slots = new GlyphSlots(module.cellHeight(), ownSlots(i));
            controllers[i] = new TextChipPlanner(module, programs[i], slots, costs, opening.cleared());
        }
        merger = new Merger(true, pace, Math.min(2 * DdRam.PLACES, costs.longestJump() / costs.write()));
        int cells = module.columns() * module.rows();
        controllerOf = new int[cells];
        placeOf = new int[cells];
        speller = new Speller(module);
        for (int cell = 0; cell < cells; cell++) {
            int column = cell % module.columns();
            int row = cell / module.columns();
            controllerOf[cell] = module.controller(column, row);
            placeOf[cell] = controllers[controllerOf[cell]].ram.place(module.address(column, row));
        }
        int room = Integer.MAX_VALUE;
        for (TextChipPlanner controller : controllers) {
            room = controller.slots.room() > 0 ? Math.min(room, controller.slots.room()) : room;
        }
        speller.limitSlots(room);
        if (!opening.cleared()) {
            forget();
        }
    }

    private int ownSlots(int controller) {
        int slots = 0;
        for (int row = 0; row < module.rows(); row++) {
            slots |= module.controller(0, row) == controller && opening.owns(row) ? slotShare(row) : 0;
        }
        return slots;
    }

    private int slotShare(int row) {
        int rowsEach = module.rows() / controllers.length;
        return GlyphSlots.shareOf(row % rowsEach, rowsEach);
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

    @Override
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

    @Override
    public Program planSwitch(boolean on) {
        for (TextChipPlanner controller : controllers) {
            controller.program.clear();
            controller.switchTo(on);
        }
        return merger.merge(programs);
    }

    @Override
    public boolean isMoved() {
        for (TextChipPlanner controller : controllers) {
            if (controller.ram.shift != 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Program planHandOver() {
        for (TextChipPlanner controller : controllers) {
            controller.planHandOver();
        }
        return merger.merge(programs);
    }

    /** Gives each cell its code. Glyphs that are loaded keep their slots, and the others get the slots that are left. */
    private void assignSlots() {
        boolean loading = false;
        for (int cell = 0; cell < placeOf.length; cell++) {
            if (!opening.owns(cell / module.columns())) {
                continue;
            }
            TextChipPlanner controller = controllers[controllerOf[cell]];
            Glyph glyph = speller.glyph(cell);
            int code = glyph == null ? speller.code(cell) : controller.slots.keep(glyph);
            controller.wanted[placeOf[cell]] = code < 0 ? ' ' : code;
            loading |= code < 0;
        }
        for (int i = 0; loading && i < controllers.length; i++) {
            TextChipPlanner controller = controllers[i];
            for (int cell = 0; cell < placeOf.length; cell++) {
                Glyph glyph = speller.glyph(cell);
                if (glyph != null && controllerOf[cell] == i) {
                    if (controller.slots.keep(glyph) < 0) {
                        controller.slots.claim(glyph, slotShare(cell / module.columns()));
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
        return controllers[controller].ram.expected(address);
    }

    /** The five bits that a CG RAM address should hold, or -1 if it does not matter. */
    public int cgRam(int controller, int address) {
        return controllers[controller].slots.expected(address);
    }

    /** The DD RAM address at which a controller shows its cursor, if it shows one. */
    public int cursorAddress(int controller) {
        return controllers[controller].cursorAddress();
    }

    @Override
    public int dirtyPages(int controller) {
        return 0;
    }

    @Override
    public void forgetAddresses() {
        for (TextChipPlanner controller : controllers) {
            controller.ram.counter = DdRam.ANY;
        }
    }

    @Override
    public void forget() {
        settled = false;
        for (TextChipPlanner controller : controllers) {
            controller.forget();
        }
    }
}
