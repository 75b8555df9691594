package dev.dotpanel.plan.text;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.catalog.Rom;
import dev.dotpanel.plan.Merger;
import dev.dotpanel.plan.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plans the frames of a character module, from the state in which its driver opens it. */
public final class TextPlanner {
    private static final Glyph BLANK = Glyph.ofRows();
    private static final Glyph SOLID = Glyph.ofRows(31, 31, 31, 31, 31, 31, 31, 31);

    /** Outweighs any count of cells, so that the application's own glyphs get slots before letters do. */
    private static final int OWN_GLYPH = 1000;

    private final CharacterModule module;
    private final TextChipPlanner[] controllers;
    private final Program[] programs;
    private final Merger merger;
    private final @Nullable Spelling[] spellings = new Spelling[512];

    // For each cell of the screen, row by row.
    private final int[] controllerOf;
    private final int[] placeOf;
    private final int[] codePoints;
    private final @Nullable Glyph[] ownGlyphs;
    private final @Nullable Glyph[] glyphs;
    private final boolean[] substituted;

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
        codePoints = new int[cells];
        ownGlyphs = new Glyph[cells];
        glyphs = new Glyph[cells];
        substituted = new boolean[cells];
        Arrays.fill(codePoints, ' ');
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
                int codePoint = screen.codePointAt(column, row);
                Glyph own = screen.glyphAt(column, row).orElse(null);
                settled &= codePoint == codePoints[cell]
                        && (own == null ? ownGlyphs[cell] == null : own.equals(ownGlyphs[cell]));
                codePoints[cell] = codePoint;
                ownGlyphs[cell] = own;
                if (screen.cursorAt(column, row) != Cursor.NONE) {
                    nextCursor = screen.cursorAt(column, row);
                    nextCursorCell = cell;
                }
            }
        }
        settled &= nextCursor == cursor && nextCursorCell == cursorCell;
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
        for (int cell = 0; cell < codePoints.length; cell++) {
            spell(cell);
        }
        for (int i = 0; i < controllers.length; i++) {
            assignSlots(i);
            controllers[i].plan(controllerOf[cursorCell] == i ? cursor : Cursor.NONE, placeOf[cursorCell]);
        }
        return merger.merge(programs);
    }

    /** Gives a cell its ROM code and, if that is only a stand-in, the glyph that it would rather have. */
    private void spell(int cell) {
        int key = codePoints[cell] % spellings.length;
        Spelling spelling = spellings[key];
        if (spelling == null || spelling.codePoint() != codePoints[cell]) {
            spelling = Spelling.of(codePoints[cell], module.rom());
            spellings[key] = spelling;
        }
        Glyph own = ownGlyphs[cell];
        boolean solid = module.rom() == Rom.A00 && module.cellHeight() == 8 && SOLID.equals(own);
        boolean inRom = solid || BLANK.equals(own);
        glyphs[cell] = inRom ? null : own != null ? own : spelling.glyph();
        substituted[cell] = own == null && !spelling.exact();
        controllers[controllerOf[cell]].wanted[placeOf[cell]] = solid ? 0xFF : inRom ? ' ' : spelling.code();
    }

    /** Glyphs that are loaded keep their slots; the rest get what is left, the most needed first. */
    private void assignSlots(int index) {
        TextChipPlanner controller = controllers[index];
        int onGlass = controller.codesOnGlass();
        Glyph next = settle(index);
        while (next != null && controller.slots.claim(next, onGlass)) {
            next = settle(index);
        }
        for (int cell = 0; cell < glyphs.length; cell++) {
            substituted[cell] |= controllerOf[cell] == index && glyphs[cell] != null;
        }
    }

    /** Gives their codes to the cells whose glyphs have slots, and returns the most needed of the other glyphs. */
    private @Nullable Glyph settle(int index) {
        TextChipPlanner controller = controllers[index];
        Glyph mostNeeded = null;
        int most = 0;
        for (int cell = 0; cell < glyphs.length; cell++) {
            Glyph glyph = glyphs[cell];
            if (glyph == null || controllerOf[cell] != index) {
                continue;
            }
            int code = controller.slots.keep(glyph);
            if (code >= 0) {
                controller.wanted[placeOf[cell]] = code;
                glyphs[cell] = null;
                continue;
            }
            int need = ownGlyphs[cell] != null ? OWN_GLYPH : 0;
            for (int other = cell; other < glyphs.length && controllerOf[other] == index; other++) {
                need += glyph.equals(glyphs[other]) ? 1 : 0;
            }
            mostNeeded = need > most ? glyph : mostNeeded;
            most = Math.max(need, most);
        }
        return mostNeeded;
    }

    /** The cells, counted row by row, that show a stand-in for what was asked. */
    public List<Integer> substitutedCells() {
        var cells = new ArrayList<Integer>();
        for (int cell = 0; cell < substituted.length; cell++) {
            if (substituted[cell]) {
                cells.add(cell);
            }
        }
        return cells;
    }

    /** The character asked for in a cell, or -1 if that was a glyph. */
    public int codePoint(int cell) {
        return ownGlyphs[cell] == null ? codePoints[cell] : -1;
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
