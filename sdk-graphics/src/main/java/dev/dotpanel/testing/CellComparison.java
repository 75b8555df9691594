package dev.dotpanel.testing;

import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.font.Align;
import dev.dotpanel.render.CellText;
import dev.dotpanel.ui.BigDigits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Compares a character module with text, by the shapes in its cells, whether from the ROM or from CG RAM. */
final class CellComparison implements Subject {
    private final CharacterModule module;
    private final CellText text;
    private final Dots dots;

    CellComparison(CharacterEmulator emulator) {
        module = emulator.module();
        text = new CellText(emulator);
        dots = Dots.of(emulator.glass().toString());
    }

    @Override
    public void check(String... rows) {
        List<int[]> expected = Arrays.stream(rows)
                .flatMap(row -> row.isEmpty() ? Stream.of("") : row.lines())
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
                boolean right = onGlass ? text.shows(column, row, codePoint) : codePoint == ' ';
                marks.append(right ? ' ' : '^');
                if (onGlass) {
                    shown.appendCodePoint(right ? codePoint : text.read(column, row));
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

    @Override
    public boolean contains(String sought) {
        if (sought.isBlank() || sought.contains("\n")) {
            throw new IllegalArgumentException("Look for some text of one row, not \"" + sought + "\"");
        }
        return new Wrapping(this::rowsWith, TextScreen::measure, module.columns(), 1, 0).finds(sought)
                || containsBigDigits(sought);
    }

    private List<Integer> rowsWith(String sought) {
        int[] wanted = codePoints(sought);
        var rows = new ArrayList<Integer>();
        for (int row = 0; row < module.rows(); row++) {
            for (int column = 0; column + wanted.length <= module.columns(); column++) {
                int i = 0;
                while (i < wanted.length && text.shows(column + i, row, wanted[i])) {
                    i++;
                }
                if (i == wanted.length) {
                    rows.add(row);
                    break;
                }
            }
        }
        return rows;
    }

    /** Draws the reading at each height on a spare module, and looks for those dots. */
    private boolean containsBigDigits(String reading) {
        if (reading.chars().noneMatch(Character::isDigit) || TextScreen.measure(reading) > module.columns()) {
            return false;
        }
        CharacterEmulator spare = Emulator.of(module);
        try (var lcd = TextDisplay.open(spare)) {
            for (int rows = 2; rows <= module.rows(); rows++) {
                int height = rows;
                lcd.draw(screen ->
                        BigDigits.of(reading).align(Align.LEFT).draw(screen.region(0, 0, module.columns(), height)));
                if (!dots.topsOf(Dots.of(spare.glass().toString()).trimmed()).isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public String missing(String sought) {
        var screen = new StringBuilder();
        text.rows().forEach(row -> screen.append('|').append(row).append("|\n"));
        return "\"" + sought + "\" is in no row of:\n\n" + screen;
    }

    /** A row that is two longer than the glass and has a bar at each end is taken without them. */
    private int[] cellsOf(String row) {
        int[] cells = codePoints(row);
        boolean barred = cells.length == module.columns() + 2 && cells[0] == '|' && cells[cells.length - 1] == '|';
        return barred ? Arrays.copyOfRange(cells, 1, cells.length - 1) : cells;
    }

    /** A code point for each cell, as a text screen lays the line out: a voiced kana takes two. */
    private static int[] codePoints(String line) {
        int[] cells = new int[TextScreen.measure(line)];
        TextScreen screen = TextScreen.create(Math.max(1, cells.length), 1);
        screen.text(line, 0, 0);
        Arrays.setAll(cells, column -> screen.codePointAt(column, 0));
        return cells;
    }
}
