package dev.dotpanel.ui;

import dev.dotpanel.unicode.Letters;
import java.util.ArrayList;
import java.util.List;

/** The lines that a terminal would show for a stream of characters. Only the last line can still change. */
final class Teletype {
    private static final int KEPT = 128;
    private static final int LONGEST = 1024;
    private static final int LONGEST_CELL = 16;
    private static final int TAB = 8;
    private static final char ESCAPE = 0x1B;
    private static final char BELL = 0x07;

    /** The parts of an escape sequence, as ECMA-48 lays them out. */
    private enum Reading {
        TEXT,
        AFTER_ESCAPE,
        /** After {@code ESC [}: numbers, then one letter. */
        CONTROL_SEQUENCE,
        /** After {@code ESC ]} and the like: any text, such as a window's title, up to a bell or the next escape. */
        CONTROL_STRING
    }

    private final List<String> lines = new ArrayList<>();

    /** The last line: a character with its accents in each. */
    private final List<String> cells = new ArrayList<>();

    private Reading reading = Reading.TEXT;
    private int parameter;
    private int column;
    private boolean returned;
    private boolean home;

    int lineCount() {
        return lines.size() + (cells.isEmpty() ? 0 : 1);
    }

    String line(int index) {
        return index < lines.size() ? lines.get(index) : String.join("", cells);
    }

    void clear() {
        lines.clear();
        cells.clear();
        column = 0;
    }

    void put(char c) {
        if (c == ESCAPE) {
            reading = Reading.AFTER_ESCAPE;
            parameter = 0;
        } else if (c == '\n') {
            // A line feed also ends a sequence that was cut off, so that it cannot swallow the rest of the log.
            reading = Reading.TEXT;
            endLine();
        } else {
            reading = switch (reading) {
                case TEXT -> text(c);
                case AFTER_ESCAPE -> afterEscape(c);
                case CONTROL_SEQUENCE -> controlSequence(c);
                case CONTROL_STRING -> c == BELL ? Reading.TEXT : Reading.CONTROL_STRING;
            };
        }
    }

    private Reading text(char c) {
        switch (c) {
            case '\r' -> {
                returned = true;
                column = 0;
            }
            case '\b' -> column = Math.max(0, column - 1);
            case '\t' -> column = Math.min(LONGEST, (column / TAB + 1) * TAB);
            case '\f' -> clear();
            default -> {
                if (c >= ' ' && (c < 0x7F || c > 0x9F)) {
                    print(c);
                }
            }
        }
        return Reading.TEXT;
    }

    private void print(char c) {
        if (returned) {
            cells.clear();
            returned = false;
        }
        boolean joins = Character.isLowSurrogate(c) || Letters.isMark(c);
        if (joins && column > 0 && column <= cells.size()) {
            String cell = cells.get(column - 1);
            cells.set(column - 1, cell.length() < LONGEST_CELL ? cell + c : cell);
            return;
        }
        if (column == LONGEST) {
            endLine();
        }
        while (cells.size() <= column) {
            cells.add(" ");
        }
        cells.set(column++, String.valueOf(c));
    }

    private Reading afterEscape(char c) {
        if (c == 'c') {
            clear();
        }
        if (c == '[') {
            return Reading.CONTROL_SEQUENCE;
        }
        return "]PX^_".indexOf(c) >= 0 ? Reading.CONTROL_STRING : c < '0' ? Reading.AFTER_ESCAPE : Reading.TEXT;
    }

    private Reading controlSequence(char c) {
        if (c < '@') {
            parameter = c >= '0' && c <= '9' ? Math.min(LONGEST, 10 * parameter + c - '0') : 0;
            return Reading.CONTROL_SEQUENCE;
        }
        int count = Math.max(1, parameter);
        switch (c) {
            case 'H' -> column = 0;
            case 'G' -> column = count - 1;
            case 'C' -> column = Math.min(LONGEST, column + count);
            case 'D' -> column = Math.max(0, column - count);
            case 'K' -> eraseFrom(parameter == 0 ? column : 0);
            default -> {}
        }
        // Some terminals' "clear" is "go home" and then "erase to the end", which is J with no number.
        if (c == 'J' && (parameter > 0 || home)) {
            clear();
        }
        home = c == 'H';
        return Reading.TEXT;
    }

    private void eraseFrom(int start) {
        cells.subList(Math.min(start, cells.size()), cells.size()).clear();
    }

    private void endLine() {
        if (lines.size() == KEPT) {
            lines.remove(0);
        }
        lines.add(String.join("", cells));
        cells.clear();
        column = 0;
        returned = false;
        home = false;
    }
}
