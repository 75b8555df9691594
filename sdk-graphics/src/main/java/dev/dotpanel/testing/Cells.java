package dev.dotpanel.testing;

import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.CharacterState;
import dev.dotpanel.unicode.Letters;
import dev.dotpanel.unicode.SmallGlyphs;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads a character module as a person would: by the shapes in its cells, whether from the ROM or from CG RAM. */
final class Cells {
    /** Stands for any glyph from CG RAM. */
    static final int CUSTOM = '¤';

    private static final int FIRST_IN_ROM = 0x10;

    private final CharacterEmulator emulator;
    private final CharacterModule module;

    Cells(CharacterEmulator emulator) {
        this.emulator = emulator;
        module = emulator.module();
    }

    void check(String... rows) {
        List<int[]> expected = Arrays.stream(rows)
                .flatMap(row -> row.isEmpty() ? List.of("").stream() : row.lines())
                .map(this::cellsOf)
                .toList();
        var report = new StringBuilder();
        var actual = new StringBuilder();
        boolean same = true;
        for (int row = 0; row < Math.max(module.rows(), expected.size()); row++) {
            int[] wanted = row < expected.size() ? expected.get(row) : new int[0];
            var marks = new StringBuilder();
            var shown = new StringBuilder();
            for (int column = 0; column < Math.max(module.columns(), wanted.length); column++) {
                int codePoint = column < wanted.length ? wanted[column] : ' ';
                boolean onGlass = column < module.columns() && row < module.rows();
                boolean right = onGlass ? shows(column, row, codePoint) : codePoint == ' ';
                marks.append(right ? ' ' : '^');
                if (onGlass) {
                    shown.appendCodePoint(right ? codePoint : read(column, row));
                }
            }
            String padded = new String(wanted, 0, wanted.length) + " ".repeat(marks.length() - wanted.length);
            report.append("  |" + padded + "|  " + (shown.isEmpty() ? "(no such row)" : "|" + shown + "|") + "\n");
            if (marks.indexOf("^") >= 0) {
                report.append("   " + marks + "    " + marks.toString().stripTrailing() + "\n");
                same = false;
            }
            actual.append(shown.isEmpty() ? "" : "|" + shown + "|\n");
        }
        if (!same) {
            throw new AssertionError("The text differs. Expected on the left, shown on the right:\n\n" + report
                    + "\nTo accept it, expect:\n\n" + actual);
        }
    }

    void checkContains(String text) {
        int[] wanted = codePoints(text);
        var screen = new StringBuilder();
        for (int row = 0; row < module.rows(); row++) {
            screen.append('|');
            for (int column = 0; column < module.columns(); column++) {
                int i = 0;
                while (i < wanted.length && column + i < module.columns() && shows(column + i, row, wanted[i])) {
                    i++;
                }
                if (i == wanted.length) {
                    return;
                }
                screen.appendCodePoint(read(column, row));
            }
            screen.append("|\n");
        }
        throw new AssertionError("\"" + text + "\" is in no row of:\n\n" + screen);
    }

    /** A row that is two longer than the glass and has a bar at each end is taken without them. */
    private int[] cellsOf(String row) {
        int[] cells = codePoints(row);
        boolean barred = cells.length == module.columns() + 2 && cells[0] == '|' && cells[cells.length - 1] == '|';
        return barred ? Arrays.copyOfRange(cells, 1, cells.length - 1) : cells;
    }

    private static int[] codePoints(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray();
    }

    private boolean shows(int column, int row, int codePoint) {
        int code = emulator.code(column, row);
        int[] dots = dots(column, row);
        if (codePoint == ' ') {
            return Arrays.stream(dots).allMatch(bits -> bits == 0);
        }
        for (int shape = codePoint; shape >= 0; shape = Letters.lookalike(shape)) {
            boolean same = code < FIRST_IN_ROM
                    ? shape == CUSTOM || Arrays.equals(dots, SmallGlyphs.rows(shape))
                    : module.rom().code(shape) == code || read(column, row) == shape;
            if (same) {
                return true;
            }
        }
        return false;
    }

    private int read(int column, int row) {
        int code = emulator.code(column, row);
        if (code >= FIRST_IN_ROM) {
            return module.rom().text(code).codePointAt(0);
        }
        int[] dots = dots(column, row);
        var candidates = new ArrayList<>(SmallGlyphs.repertoire());
        candidates.removeIf(candidate -> !Arrays.equals(dots, SmallGlyphs.rows(candidate)));
        return candidates.isEmpty() ? CUSTOM : candidates.get(0);
    }

    /** The top eight rows of a cell's glyph, without the cursor. */
    private int[] dots(int column, int row) {
        int code = emulator.code(column, row);
        CharacterState chip = emulator.controller(module.controller(column, row));
        int address = chip.tallFont() ? (code & 6) * 8 : (code & 7) * 8;
        int[] dots = new int[8];
        Arrays.setAll(
                dots,
                y -> code < FIRST_IN_ROM
                        ? chip.cgRam(address + y) & 0x1F
                        : module.rom().row(code, y));
        return dots;
    }
}
