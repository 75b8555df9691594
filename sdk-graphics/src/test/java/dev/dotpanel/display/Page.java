package dev.dotpanel.display;

import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A screen of letters and glyphs whose dots are worked out here, with no planner. Digits stand for glyphs. */
final class Page {
    private final CharacterModule module;
    private final char[][] cells;
    private final int glyphFamily;
    private final int cursor;

    private Page(CharacterModule module, char[][] cells, int glyphFamily, int cursor) {
        this.module = module;
        this.cells = cells;
        this.glyphFamily = glyphFamily;
        this.cursor = cursor;
    }

    static Page blank(CharacterModule module) {
        char[][] cells = new char[module.rows()][];
        for (int row = 0; row < cells.length; row++) {
            cells[row] = " ".repeat(module.columns()).toCharArray();
        }
        return new Page(module, cells, 0, -1);
    }

    /** A likely successor: moved sideways, nearly blank, or with some cells or its glyphs changed. */
    Page next(Random random) {
        String alphabet = module.cellHeight() == 8 ? "   abcXYZ01234567" : "   abcXYZ0123";
        int move = random.nextInt(3) == 0 ? random.nextInt(7) - 3 : 0;
        double change = new double[] {0, 0.03, 0.3, 1}[random.nextInt(4)];
        boolean wipe = random.nextInt(8) == 0;
        char[][] next = blank(module).cells;
        for (int row = 0; row < next.length; row++) {
            for (int column = 0; column < module.columns(); column++) {
                int from = column + move;
                if (from < 0 || from >= module.columns() || random.nextDouble() < change) {
                    next[row][column] = alphabet.charAt(random.nextInt(alphabet.length()));
                } else if (!wipe) {
                    next[row][column] = cells[row][from];
                }
            }
        }
        int family = random.nextInt(4) == 0 ? random.nextInt(12) : glyphFamily;
        return new Page(module, next, family, random.nextInt(-40, module.rows() * module.columns()));
    }

    private int glyphRow(char digit, int y) {
        return y >= 8 ? 0 : y == 0 ? glyphFamily + digit - '0' + 1 : (glyphFamily + digit) * y / 3 % 32;
    }

    void draw(TextScreen screen) {
        for (int row = 0; row < cells.length; row++) {
            screen.text(new String(cells[row]), 0, row);
            for (int column = 0; column < module.columns(); column++) {
                if (Character.isDigit(cells[row][column])) {
                    int[] rows = new int[8];
                    for (int y = 0; y < 8; y++) {
                        rows[y] = glyphRow(cells[row][column], y);
                    }
                    screen.glyph(Glyph.ofRows(rows), column, row);
                }
            }
        }
        if (cursor >= 0) {
            screen.cursor(Cursor.UNDERLINE, cursor % module.columns(), cursor / module.columns());
        }
    }

    List<String> dots() {
        var dots = new ArrayList<String>();
        for (int y = 0; y < module.height(); y++) {
            var line = new StringBuilder();
            int row = y / module.cellHeight();
            int inCell = y % module.cellHeight();
            for (int column = 0; column < module.columns(); column++) {
                char cell = cells[row][column];
                int bits = Character.isDigit(cell)
                        ? glyphRow(cell, inCell)
                        : module.rom().row(cell, inCell);
                boolean underlined = row * module.columns() + column == cursor && inCell == module.cellHeight() - 1;
                for (int x = 0; x < 5; x++) {
                    line.append(underlined || (bits & 0x10 >> x) != 0 ? '#' : '.');
                }
            }
            dots.add(line.toString());
        }
        return dots;
    }
}
