package dev.dotpanel.plan.text;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.instruction.Ks0066;
import dev.dotpanel.plan.Program;
import java.util.Arrays;

/**
 * What one KS0066 holds, and the writes that take it to the next screen.
 *
 * <p>DD RAM is a ring of 80 places in the order that the address counter walks it. A cell is named by the place that it
 * shows while the display is not shifted.
 */
final class TextChipPlanner {
    static final int PLACES = 80;

    /** In {@link #wanted}, a place with no cell or one to leave alone; elsewhere, what is not known. */
    static final int ANY = -1;

    final Program program = new Program();
    final GlyphSlots slots;

    /** The code for each cell, for the planner to fill. */
    final int[] wanted = new int[PLACES];

    private final int index;
    private final int lines;
    private final int lineLength;
    private final TextCosts costs;
    private final int[] ram = new int[PLACES];
    private final int[] interim = new int[PLACES];

    private boolean known = true;
    private int shift;
    private boolean everShifted;
    private int counter;
    private Cursor cursor = Cursor.NONE;
    private boolean lastWasData;

    TextChipPlanner(CharacterModule module, int index, TextCosts costs) {
        this.index = index;
        this.costs = costs;
        lines = module.lines();
        lineLength = Ks0066.lineLength(lines);
        slots = new GlyphSlots(module.cellHeight());
        Arrays.fill(ram, ' ');
        Arrays.fill(wanted, ANY);
    }

    int place(int address) {
        return lines == 2 && address >= 0x40 ? address - 0x40 + lineLength : address;
    }

    private int address(int place) {
        return place >= lineLength ? place - lineLength + 0x40 : place;
    }

    /** The place in view at a cell, under a shift from 0 to the line's length. */
    private int shifted(int cell, int by) {
        int lineEnd = cell < lineLength ? lineLength : PLACES;
        return cell + by >= lineEnd ? cell + by - lineLength : cell + by;
    }

    void forget() {
        known = false;
        counter = ANY;
        slots.forget();
    }

    /** The DD RAM address that the counter should be at, or {@link #ANY}. */
    int counterAddress() {
        return counter == ANY ? ANY : address(counter);
    }

    /** The code that a DD RAM address should hold, or {@link #ANY}. */
    int expected(int address) {
        return Ks0066.valid(address, lines) == address ? ram[place(address)] : ANY;
    }

    /** The custom codes on the glass now, as bits. */
    int codesOnGlass() {
        int codes = 0;
        for (int cell = 0; cell < PLACES; cell++) {
            int code = ram[shifted(cell, shift)];
            codes |= wanted[cell] != ANY && isIn(code, 0xFF) ? 1 << code : 0;
        }
        return codes;
    }

    private static boolean isIn(int code, int codes) {
        return code >= 0 && code < 8 && (codes >> code & 1) != 0;
    }

    /** Plans the writes for {@link #wanted} and the glyphs claimed in {@link #slots}. */
    void plan(Cursor nextCursor, int cursorCell) {
        program.clear();
        boolean repairing = !known;
        if (repairing) {
            restore();
        }
        int changing = slots.changing();
        if ((changing & codesOnGlass()) != 0) {
            vacate(changing);
        }
        if (repairing) {
            // Only now: the module may be healthy, and then what it held tells which glyphs were on the glass.
            Arrays.fill(ram, ANY);
        }
        if (slots.load(program, index)) {
            counter = ANY;
            lastWasData = true;
        }
        sweep(wanted, repairing ? shift : chooseShift(), true, Integer.MAX_VALUE);
        if (nextCursor != Cursor.NONE && counter != shifted(cursorCell, shift)) {
            counter = shifted(cursorCell, shift);
            instruction(Ks0066.SET_DD_ADDRESS | address(counter));
        }
        if (nextCursor != cursor || repairing) {
            cursor = nextCursor;
            instruction(Ks0066.displayControl(true, cursor));
        }
    }

    /** Only Home makes the shift known. The old shift is then put back, so that a healthy module shows what it did. */
    private void restore() {
        int old = shift;
        instruction(Ks0066.ENTRY_MODE | Ks0066.INCREMENT);
        instruction(Ks0066.HOME);
        shift = 0;
        counter = 0;
        everShifted = false;
        shiftTo(old);
        known = true;
    }

    /** Takes glyphs off the glass before their slots are redefined, so that no cell flashes the wrong one. */
    private void vacate(int changing) {
        for (int cell = 0; cell < PLACES; cell++) {
            boolean leaves = wanted[cell] != ANY && isIn(ram[shifted(cell, shift)], changing);
            boolean ready = wanted[cell] >= 8 || isIn(wanted[cell], ~changing);
            interim[cell] = !leaves ? ANY : ready ? wanted[cell] : ' ';
        }
        sweep(interim, shift, true, Integer.MAX_VALUE);
    }

    /** The cheapest shift. If Clear is cheaper still, it is sent here. */
    private int chooseShift() {
        int best = shift;
        int least = sweep(wanted, shift, false, Integer.MAX_VALUE);
        for (int distance = 1; distance <= lineLength / 2 && distance * costs.write() < least; distance++) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                int to = (shift + sign * distance + lineLength) % lineLength;
                int cost = sweep(wanted, to, false, least);
                best = cost < least ? to : best;
                least = Math.min(cost, least);
            }
        }
        return clearIfCheaper(least) ? 0 : best;
    }

    private boolean clearIfCheaper(int least) {
        // The driver follows a Clear with Home if the display was ever shifted.
        int cost = (everShifted ? 2 : 1) * costs.clear() + (lastWasData ? costs.turn() : 0);
        if (cost >= least) {
            return false;
        }
        int oldShift = shift;
        int oldCounter = counter;
        boolean wasData = lastWasData;
        System.arraycopy(ram, 0, interim, 0, PLACES);
        Arrays.fill(ram, ' ');
        shift = 0;
        counter = 0;
        lastWasData = false;
        if (cost + sweep(wanted, 0, false, least) < least) {
            instruction(Ks0066.CLEAR);
            everShifted = false;
            return true;
        }
        System.arraycopy(interim, 0, ram, 0, PLACES);
        shift = oldShift;
        counter = oldCounter;
        lastWasData = wasData;
        return false;
    }

    /**
     * Goes once round DD RAM from the address counter, through the cells that differ under this shift, and returns the
     * cost, or any figure from the bound up. It sends the writes only if told to. The shift goes out with the first
     * address, since RS is low then anyway.
     */
    private int sweep(int[] codes, int to, boolean sends, int bound) {
        int distance = Math.min((to - shift + lineLength) % lineLength, (shift - to + lineLength) % lineLength);
        int cost = distance * costs.write();
        boolean shiftOwed = distance > 0;
        boolean data = lastWasData;
        int at = counter;
        int place = Math.max(counter, 0);
        for (int i = 0; i < PLACES && cost < bound; i++, place = place == PLACES - 1 ? 0 : place + 1) {
            int code = codes[shifted(place, lineLength - to)];
            if (code == ANY || code == ram[place]) {
                continue;
            }
            if (at != place && at != ANY && (at + 1) % PLACES == place && canRewrite(codes, at, to)) {
                cost += costs.write();
                data(sends, at, ram[at]);
            } else if (at != place) {
                cost += costs.write() + (data ? costs.turn() : 0);
                data = false;
                shiftOwed = false;
                if (sends) {
                    shiftTo(to);
                    instruction(Ks0066.SET_DD_ADDRESS | address(place));
                }
            }
            cost += costs.write() + (data ? 0 : costs.turn());
            data = true;
            at = (place + 1) % PLACES;
            data(sends, place, code);
        }
        if (sends) {
            shiftTo(to);
        }
        return cost + (shiftOwed && data ? costs.turn() : 0);
    }

    /** Rewriting one place costs less than stepping over it, but text is never written out of view. */
    private boolean canRewrite(int[] codes, int place, int to) {
        return ram[place] == ' ' || codes[shifted(place, lineLength - to)] != ANY;
    }

    private void shiftTo(int to) {
        while (shift != to) {
            boolean left = (to - shift + lineLength) % lineLength <= lineLength / 2;
            instruction(Ks0066.SHIFT | Ks0066.WHOLE_DISPLAY | (left ? 0 : Ks0066.RIGHT));
            shift = (shift + (left ? 1 : lineLength - 1)) % lineLength;
            everShifted = true;
        }
    }

    private void instruction(int code) {
        program.add(index, code);
        lastWasData = false;
    }

    private void data(boolean sends, int place, int code) {
        if (sends) {
            program.add(index, Program.DATA | code);
            ram[place] = code;
            counter = (place + 1) % PLACES;
            lastWasData = true;
        }
    }
}
