package dev.dotpanel.render;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.CharacterState;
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
    private static final Map<String, Integer> LETTERS = letters();

    private final CharacterEmulator emulator;

    public CellText(CharacterEmulator emulator) {
        this.emulator = emulator;
    }

    private static Map<String, Integer> letters() {
        var letters = new HashMap<String, Integer>();
        for (int codePoint : SmallGlyphs.repertoire()) {
            letters.putIfAbsent(Arrays.toString(SmallGlyphs.rows(codePoint)), codePoint);
        }
        return letters;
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
        return isCustom(column, row)
                ? LETTERS.getOrDefault(Arrays.toString(dots(column, row)), CUSTOM)
                : emulator.module().rom().text(emulator.code(column, row)).codePointAt(0);
    }

    /** Whether the cell's glyph comes from CG RAM. */
    public boolean isCustom(int column, int row) {
        return emulator.code(column, row) < FIRST_IN_ROM;
    }

    /** The top eight rows of a cell's glyph, without the cursor. */
    public int[] dots(int column, int row) {
        CharacterModule module = emulator.module();
        CharacterState chip = emulator.controller(module.controller(column, row));
        int code = emulator.code(column, row);
        int address = (code & (chip.tallFont() ? 6 : 7)) * 8;
        int[] dots = new int[8];
        for (int y = 0; y < dots.length; y++) {
            dots[y] = code < FIRST_IN_ROM
                    ? chip.cgRam(address + y) & 0x1F
                    : module.rom().row(code, y);
        }
        return dots;
    }
}
