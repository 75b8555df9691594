package dev.dotpanel.plan.text;

import static dev.dotpanel.plan.text.DdRam.ANY;
import static dev.dotpanel.plan.text.DdRam.PLACES;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.instruction.Ks0066;
import dev.dotpanel.plan.Program;
import java.util.Arrays;

/** The writes that take one KS0066 to the next screen. Cells and places are as in {@link DdRam}. */
final class TextChipPlanner {
    private static final int NO_BOUND = Integer.MAX_VALUE;

    final Program program;
    final GlyphSlots slots;
    final DdRam ram;

    /** The code for each cell, for the planner to fill; {@link DdRam#ANY} where there is no cell, or one to leave alone. */
    final int[] wanted = new int[PLACES];

    private final TextCosts costs;
    private final Sweep sweep;
    private final DdRam cleared;
    private final int[] interim = new int[PLACES];
    private final boolean alone;

    private boolean known = true;
    private boolean on = true;
    private Cursor cursor = Cursor.NONE;
    private int cursorCell;

    /** Unless the module is this program's alone, it is never shifted or cleared. */
    TextChipPlanner(CharacterModule module, Program program, GlyphSlots slots, TextCosts costs, boolean alone) {
        this.program = program;
        this.slots = slots;
        this.costs = costs;
        this.alone = alone;
        sweep = new Sweep(costs);
        ram = new DdRam(module.lines(), program, costs);
        cleared = new DdRam(module.lines(), program, costs);
        Arrays.fill(wanted, ANY);
    }

    void forget() {
        known = false;
        ram.counter = ANY;
        slots.forget();
    }

    private static boolean isIn(int code, int codes) {
        return code >= 0 && code < 8 && (codes >> code & 1) != 0;
    }

    /** Plans the writes for {@link #wanted} and the glyphs claimed in {@link #slots}. */
    void plan(Cursor nextCursor, int nextCursorCell) {
        program.clear();
        boolean switches = nextCursor != cursor || !known;
        cursor = nextCursor;
        cursorCell = nextCursorCell;
        if (known) {
            vacateChangingSlots();
            loadGlyphs();
            sweep.send(ram, wanted, alone ? chooseShiftOrClear() : 0);
        } else {
            repair();
        }
        placeCursor();
        if (switches) {
            switchTo(on);
        }
    }

    void switchTo(boolean on) {
        this.on = on;
        ram.instruction(Ks0066.displayControl(on, cursor));
    }

    int cursorAddress() {
        return ram.address(ram.placeAt(cursorCell, ram.shift));
    }

    private void placeCursor() {
        if (cursor != Cursor.NONE) {
            ram.pointAt(ram.placeAt(cursorCell, ram.shift));
        }
    }

    /**
     * Only Home makes the shift known, and Home moves the picture of a healthy module. So the picture is first written to
     * where Home will show it, if that is out of view. If not, the old shift is put back at once.
     */
    private void repair() {
        known = true;
        int old = ram.shift;
        boolean writesFirst = isHomeOutOfView(old);
        ram.instruction(Ks0066.ENTRY_MODE | Ks0066.INCREMENT);
        if (!writesFirst) {
            ram.home();
            ram.shiftTo(old);
        }
        vacateChangingSlots();
        // Only now: the module may be healthy, and then what it held tells which glyphs were on the glass.
        Arrays.fill(ram.codes, ANY);
        loadGlyphs();
        if (writesFirst) {
            writeUnshifted(wanted);
            ram.home();
        } else {
            sweep.send(ram, wanted, old);
        }
    }

    /** Whether none of the places that Home brings into view is in view under this shift. */
    private boolean isHomeOutOfView(int shift) {
        for (int cell = 0; cell < PLACES; cell++) {
            if (wanted[cell] != ANY && wanted[ram.placeAt(cell, shift)] != ANY) {
                return false;
            }
        }
        return true;
    }

    /** Writes cells to the places that they show without a shift, and leaves the shift as it is. */
    private void writeUnshifted(int[] codes) {
        int shift = ram.shift;
        ram.shift = 0;
        sweep.send(ram, codes, 0);
        ram.shift = shift;
    }

    /** Takes the shift back to 0. One line is rewritten before that and one after, so each is out of place only briefly. */
    void planHandOver() {
        program.clear();
        if (ram.shift == 0) {
            return;
        }
        if (isHomeOutOfView(ram.shift)) {
            writeUnshifted(wanted);
            ram.home();
        } else if (shiftCost(ram.shift) + firstLineCost() <= costs.longestJump()) {
            for (int cell = 0; cell < PLACES; cell++) {
                interim[cell] = cell < ram.lineLength ? wanted[cell] : ANY;
            }
            ram.counter = ANY;
            writeUnshifted(interim);
            ram.shiftTo(0);
            sweep.send(ram, wanted, 0);
        }
        placeCursor();
    }

    /** The most that writing a line takes: an address, and each cell. No line has more cells than the first. */
    private int firstLineCost() {
        int cost = costs.write() + 2 * costs.turn();
        for (int cell = 0; cell < ram.lineLength; cell++) {
            cost += wanted[cell] == ANY ? 0 : costs.write();
        }
        return cost;
    }

    private int shiftCost(int shift) {
        return ram.distance(0, shift) * costs.write();
    }

    /** Takes glyphs off the glass before their slots are redefined, so that no cell flashes the wrong one. */
    private void vacateChangingSlots() {
        int changing = slots.changing();
        if (changing == 0) {
            return;
        }
        for (int cell = 0; cell < PLACES; cell++) {
            boolean leaves = wanted[cell] != ANY && isIn(ram.shown(cell), changing);
            boolean ready = wanted[cell] >= 8 || isIn(wanted[cell], ~changing);
            interim[cell] = !leaves ? ANY : ready ? wanted[cell] : ' ';
        }
        sweep.send(ram, interim, ram.shift);
    }

    private void loadGlyphs() {
        if (slots.load(program)) {
            ram.counter = ANY;
            ram.lastWasData = true;
        }
    }

    /** The cheapest shift that looks right. If Clear is cheaper still, it is sent here. */
    private int chooseShiftOrClear() {
        int best = ram.shift;
        int least = sweep.find(ram, wanted, best, NO_BOUND);
        int lineLength = ram.lineLength;
        for (int distance = 1; distance <= lineLength / 2 && distance * costs.write() < least; distance++) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                int to = (ram.shift + sign * distance + lineLength) % lineLength;
                int cost = sweep.find(ram, wanted, to, least);
                if (cost < least && (cost <= costs.longestJump() || keepsStillCells(ram, to)) && canRepairAnyShift()) {
                    best = to;
                    least = cost;
                }
            }
        }
        int clearing = ram.clearCost() + (ram.lastWasData ? costs.turn() : 0);
        clearing += sweep.find(cleared, wanted, 0, least - clearing);
        if (clearing < least && (clearing <= costs.longestJump() || keepsStillCells(cleared, 0))) {
            ram.clear();
            return 0;
        }
        return best;
    }

    /** Whether each cell that does not change is right with this RAM under this shift, before anything is written. */
    private boolean keepsStillCells(DdRam after, int shift) {
        if (after == ram && ram.distance(ram.shift, shift) * costs.write() > costs.longestJump()) {
            // The steps on the way show other places.
            return false;
        }
        for (int cell = 0; cell < PLACES; cell++) {
            boolean still = wanted[cell] != ANY && wanted[cell] == ram.shown(cell);
            if (still && after.codes[ram.placeAt(cell, shift)] != wanted[cell]) {
                return false;
            }
        }
        return true;
    }

    /** A marquee goes through every shift, and a repair may come at any of them. */
    private boolean canRepairAnyShift() {
        int shift = ram.lineLength / 2;
        while (shift > 0 && isHomeOutOfView(shift)) {
            shift--;
        }
        return 2 * costs.clear() + shiftCost(shift) <= costs.longestJump();
    }
}
