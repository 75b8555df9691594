package dev.dotpanel.plan.text;

import dev.dotpanel.instruction.Ks0066;
import dev.dotpanel.plan.Program;
import java.util.Arrays;

/**
 * One KS0066's DD RAM, shift and address counter, as they will be once a program has been sent. Each change adds its
 * writes to that program.
 *
 * <p>DD RAM is a ring of 80 places in the order that the address counter walks it. A cell is named by the place that it
 * shows while the display is not shifted.
 */
final class DdRam {
    static final int PLACES = 80;

    /** A code or a place that is not known, or does not matter. */
    static final int ANY = -1;

    final int[] codes = new int[PLACES];
    final int lineLength;
    int shift;
    int counter;
    boolean lastWasData;

    private final Program program;
    private final TextCosts costs;
    private final int lines;
    private boolean everShifted;

    DdRam(int lines, Program program, TextCosts costs) {
        this.lines = lines;
        this.program = program;
        this.costs = costs;
        lineLength = Ks0066.lineLength(lines);
        Arrays.fill(codes, ' ');
    }

    int place(int address) {
        return lines == 2 && address >= 0x40 ? address - 0x40 + lineLength : address;
    }

    int address(int place) {
        return place >= lineLength ? place - lineLength + 0x40 : place;
    }

    /** The code that an address should hold, or {@link #ANY}. */
    int expected(int address) {
        return Ks0066.valid(address, lines) == address ? codes[place(address)] : ANY;
    }

    /** The place in view at a cell, under a shift from 0 to the line's length. */
    int placeAt(int cell, int under) {
        int lineEnd = cell < lineLength ? lineLength : PLACES;
        return cell + under >= lineEnd ? cell + under - lineLength : cell + under;
    }

    /** The cell that shows a place under a shift. */
    int cellAt(int place, int under) {
        return placeAt(place, lineLength - under);
    }

    /** The code that a cell shows now. */
    int shown(int cell) {
        return codes[placeAt(cell, shift)];
    }

    /** The fewest steps from one shift to another. */
    int distance(int from, int to) {
        int apart = Math.abs(to - from);
        return Math.min(apart, lineLength - apart);
    }

    /** What Clear or Home costs now. The driver follows either with Home if the display was ever shifted. */
    int clearCost() {
        return (everShifted ? 2 : 1) * costs.clear();
    }

    void instruction(int code) {
        program.instruction(code);
        lastWasData = false;
    }

    void pointAt(int place) {
        if (counter != place) {
            counter = place;
            instruction(Ks0066.SET_DD_ADDRESS | address(place));
        }
    }

    void write(int code) {
        program.data(code);
        codes[counter] = code;
        counter = (counter + 1) % PLACES;
        lastWasData = true;
    }

    void shiftTo(int to) {
        while (shift != to) {
            boolean left = (to - shift + lineLength) % lineLength <= lineLength / 2;
            instruction(Ks0066.SHIFT | Ks0066.WHOLE_DISPLAY | (left ? 0 : Ks0066.RIGHT));
            shift = (shift + (left ? 1 : lineLength - 1)) % lineLength;
            everShifted = true;
        }
    }

    void home() {
        // After a repair the driver cannot know whether the display was shifted.
        everShifted = true;
        reset(Ks0066.HOME);
    }

    void clear() {
        Arrays.fill(codes, ' ');
        reset(Ks0066.CLEAR);
    }

    private void reset(int instruction) {
        program.slowInstruction(instruction, clearCost() / costs.write() + 1);
        shift = 0;
        counter = 0;
        everShifted = false;
        lastWasData = false;
    }
}
