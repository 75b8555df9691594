package dev.dotpanel.render;

import dev.dotpanel.catalog.Rom;
import dev.dotpanel.catalog.RomTable;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.CharacterState;
import dev.dotpanel.instruction.Ks0066;
import dev.dotpanel.unicode.Letters;
import dev.dotpanel.unicode.SmallGlyphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a character module as a person would, knowing the letters that a text display loads into CG RAM. */
public final class CellText {
    /** What any other glyph from CG RAM reads as. */
    public static final int CUSTOM = '¤';

    private static final int FIRST_IN_ROM = 0x10;

    /** A class of its own, so that the table is made only when a cell shows CG RAM. */
    private static final class LettersByShape {
        static final Map<String, Integer> LETTERS = letters();
    }

    private final CharacterEmulator emulator;

    public CellText(CharacterEmulator emulator) {
        this.emulator = emulator;
    }

    /** The character of each shape: one that is drawn just so, before one that is moved there. */
    private static Map<String, Integer> letters() {
        var codePoints = new ArrayList<>(SmallGlyphs.repertoire());
        for (Rom rom : Rom.values()) {
            for (int code = FIRST_IN_ROM; code <= 0xFF; code++) {
                codePoints.add(rom.text(code).codePointAt(0));
            }
        }
        var letters = new HashMap<String, Integer>();
        for (int codePoint : codePoints) {
            shapes(codePoint).forEach(rows -> letters.putIfAbsent(Arrays.toString(rows), codePoint));
        }
        for (int codePoint : codePoints) {
            placings(codePoint).forEach(shape -> letters.putIfAbsent(shape, codePoint));
        }
        return letters;
    }

    /** A02 sets its letters a row below the other ROMs, and a glyph is moved to match the one that it stands beside. */
    private static List<String> placings(int codePoint) {
        var placings = new ArrayList<String>();
        for (int[] rows : shapes(codePoint)) {
            int[] padded = new int[10];
            System.arraycopy(rows, 0, padded, 1, 8);
            for (int top = rows[7] == 0 ? 0 : 1; top <= (rows[0] == 0 ? 2 : 1); top++) {
                placings.add(Arrays.toString(Arrays.copyOfRange(padded, top, top + 8)));
            }
        }
        return placings;
    }

    /** The glyphs that there are of a character: ours, and each ROM's. */
    private static List<int[]> shapes(int codePoint) {
        var shapes = new ArrayList<int[]>();
        int[] ours = SmallGlyphs.rows(codePoint);
        if (ours != null) {
            shapes.add(ours);
        }
        for (Rom rom : Rom.values()) {
            if (rom.code(codePoint) >= 0) {
                shapes.add(SmallGlyphs.rows(rom, rom.code(codePoint)));
            }
        }
        return shapes;
    }

    /** Every row, a code point to a cell. */
    public List<String> rows() {
        var rows = new ArrayList<String>();
        for (int row = 0; row < emulator.module().rows(); row++) {
            var line = new StringBuilder();
            for (int column = 0; column < emulator.module().columns(); column++) {
                line.appendCodePoint(read(column, row));
            }
            rows.add(line.toString());
        }
        return rows;
    }

    public int read(int column, int row) {
        int code = emulator.code(column, row);
        if (code >= FIRST_IN_ROM) {
            return emulator.module().romTable().text(code).codePointAt(0);
        }
        return LettersByShape.LETTERS.getOrDefault(customShape(column, row), CUSTOM);
    }

    /** Whether a cell looks like this character. Several may share a shape, and {@link #CUSTOM} is any in CG RAM. */
    public boolean shows(int column, int row, int codePoint) {
        int code = emulator.code(column, row);
        RomTable rom = emulator.module().romTable();
        for (int letter = codePoint; letter >= 0; letter = Letters.lookalike(letter)) {
            boolean same = code >= FIRST_IN_ROM
                    ? rom.code(letter) == code
                            || rom.code(Letters.reverseLookalike(letter)) == code
                            || read(column, row) == letter
                    : letter == CUSTOM || placings(letter).contains(customShape(column, row));
            if (same) {
                return true;
            }
        }
        return false;
    }

    /** The top eight rows of a cell's glyph in CG RAM. */
    private String customShape(int column, int row) {
        CharacterState chip = emulator.controller(emulator.module().controller(column, row));
        int address = Ks0066.glyphAddress(emulator.code(column, row), chip.tallFont());
        int[] rows = new int[8];
        for (int y = 0; y < rows.length; y++) {
            rows[y] = chip.cgRam(address + y) & 0x1F;
        }
        return Arrays.toString(rows);
    }
}
