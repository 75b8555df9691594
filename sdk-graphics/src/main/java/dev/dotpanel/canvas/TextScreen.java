package dev.dotpanel.canvas;

import dev.dotpanel.catalog.Cursor;
import dev.dotpanel.font.Align;
import dev.dotpanel.unicode.Letters;
import dev.dotpanel.unicode.Marks;
import dev.dotpanel.unicode.ReadingOrder;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a character module, to be filled with Unicode text and glyphs. Columns and rows count from 0 at the top
 * left. Any position is safe: anything outside the screen is cut off, and text never wraps by itself. Hebrew runs from
 * right to left within the cells that its line takes.
 */
public final class TextScreen {
    /** From a combining voicing mark to the one that takes a cell of its own. */
    private static final int SPACING = 0xFF9E - Marks.VOICED;

    /** Further out than any screen reaches, and near enough that sums cannot overflow. */
    private static final int FAR = 1 << 28;

    private final Cells cells;
    private final int originColumn;
    private final int originRow;
    private final int columns;
    private final int rows;

    // The part that can be drawn on, in this view's own coordinates; right and bottom are outside it.
    private final int left;
    private final int top;
    private final int right;
    private final int bottom;

    private TextScreen(Cells cells, int columns, int rows) {
        this.cells = cells;
        this.columns = columns;
        this.rows = rows;
        originColumn = 0;
        originRow = 0;
        left = 0;
        top = 0;
        right = columns;
        bottom = rows;
    }

    private TextScreen(TextScreen parent, int column, int row, int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        cells = parent.cells;
        originColumn = near(parent.originColumn + column);
        originRow = near(parent.originRow + row);
        left = Math.max(0, near(parent.left - column));
        top = Math.max(0, near(parent.top - row));
        right = Math.min(columns, near(parent.right - column));
        bottom = Math.min(rows, near(parent.bottom - row));
    }

    /** A blank screen that belongs to no display, up to 1,024 cells wide and high. */
    public static TextScreen create(int columns, int rows) {
        if (columns < 1 || rows < 1 || columns > 1024 || rows > 1024) {
            throw new IllegalArgumentException(
                    "A text screen is 1 to 1024 cells each way, not " + columns + "x" + rows);
        }
        var screen = new TextScreen(new Cells(columns, rows), columns, rows);
        screen.clear();
        return screen;
    }

    /**
     * How many cells the widest line of a text takes: one for a letter with its accents or an emoji, two for a Japanese
     * kana with a voicing mark.
     */
    public static int measure(CharSequence text) {
        int widest = 0;
        for (int start = 0; start <= text.length(); start = endOfLine(text, start) + 1) {
            widest = Math.max(widest, layOut(text, start, null, 0, 0));
        }
        return widest;
    }

    /** The number of columns. */
    public int columns() {
        return columns;
    }

    /** The number of rows. */
    public int rows() {
        return rows;
    }

    /** The time of this frame on the display's clock, for things that move. It is 0 until a frame is started. */
    public long millis() {
        return cells.clock.millis();
    }

    /**
     * How long a value has been shown, in milliseconds. The time starts at the first frame that calls this with an
     * equal value, and starts again after a frame that does not. A widget that is created in each frame can use it to
     * start moving when it appears or changes.
     */
    public long millisShown(Object thing) {
        return cells.clock.millisShown(thing);
    }

    /** Starts a frame at this time, here and in all views. A display does this; call it for a screen of your own. */
    public void startFrame(long millis) {
        cells.clock.startFrame(millis);
    }

    /** A view of a rectangle of these cells, with its own (0, 0). It draws nothing outside the rectangle. */
    public TextScreen region(int column, int row, int columns, int rows) {
        return new TextScreen(this, near(column), near(row), Math.max(0, columns), Math.max(0, rows));
    }

    /** Fills the cells with spaces, and hides the cursor if it is among them. */
    public void clear() {
        for (int row = top; row < bottom; row++) {
            for (int column = left; column < right; column++) {
                put(column, row, ' ', null);
                cells.cursor = index(column, row) == cells.cursorCell ? Cursor.NONE : cells.cursor;
            }
        }
    }

    /**
     * Writes text, starting at this cell. After a line feed, the text continues in the next row, at the same column.
     */
    public void text(CharSequence text, int column, int row) {
        text(text, column, row, Align.LEFT);
    }

    /** Writes text that starts at this column, is centred on its left edge, or ends just before it. */
    public void text(CharSequence text, int column, int row, Align align) {
        Objects.requireNonNull(text, "text");
        for (int start = 0, line = row; start <= text.length() && line < bottom; line++) {
            int width = align == Align.LEFT ? 0 : layOut(text, start, null, 0, 0);
            layOut(text, start, this, near(column) - (align == Align.RIGHT ? width : (width + 1) / 2), line);
            start = endOfLine(text, start) + 1;
        }
    }

    /** Puts a custom character in a cell. */
    public void glyph(Glyph glyph, int column, int row) {
        put(column, row, glyph.standIn(), glyph);
    }

    /** Shows the module's one cursor in this cell; it is hidden if the cell is outside. */
    public void cursor(Cursor cursor, int column, int row) {
        boolean inside = reaches(column, row);
        cells.cursor = inside ? cursor : Cursor.NONE;
        cells.cursorCell = inside ? index(column, row) : 0;
    }

    /** The character in a cell: for a glyph, its {@link Glyph#orElse} character; outside the screen, a space. */
    public int codePointAt(int column, int row) {
        return reaches(column, row) ? cells.codePoints[index(column, row)] : ' ';
    }

    /** The glyph in a cell, if it holds one. */
    public Optional<Glyph> glyphAt(int column, int row) {
        return Optional.ofNullable(reaches(column, row) ? cells.glyphs[index(column, row)] : null);
    }

    /** The cursor in a cell, which is {@link Cursor#NONE} in all cells but one at most. */
    public Cursor cursorAt(int column, int row) {
        return reaches(column, row) && index(column, row) == cells.cursorCell ? cells.cursor : Cursor.NONE;
    }

    /** The rows between bars, each ended by a line feed. A glyph is written as its {@link Glyph#orElse} character. */
    @Override
    public String toString() {
        var text = new StringBuilder();
        for (int row = top; row < bottom; row++) {
            text.append('|');
            for (int column = left; column < right; column++) {
                text.appendCodePoint(codePointAt(column, row));
            }
            text.append("|\n");
        }
        return text.toString();
    }

    /** Counts the cells of the line at {@code start} and, given a screen, fills them. */
    private static int layOut(CharSequence text, int start, @Nullable TextScreen screen, int column, int row) {
        int end = endOfLine(text, start);
        ReadingOrder order = screen == null ? null : ReadingOrder.of(text, start, end);
        int width = 0;
        for (int i = 0, at = start; order != null ? i < order.size() : at < end; i++) {
            int from = order != null ? order.start(i) : at;
            at = Marks.isInvisible(text.charAt(from)) ? from + 1 : Letters.endOfCharacter(text, from);
            int letter = composed(text, from, at);
            boolean reversed = order != null && order.isReversed(i);
            width += layOut(reversed ? ReadingOrder.mirrored(letter) : letter, screen, column + width, row);
        }
        return width;
    }

    private static int composed(CharSequence text, int start, int end) {
        int letter = Character.codePointAt(text, start);
        for (int at = start + Character.charCount(letter); at < end; at++) {
            int composed = Letters.compose(letter, text.charAt(at));
            letter = composed < 0 ? letter : composed;
        }
        return letter;
    }

    /** Counts the cells of one letter and, given a screen, fills them. */
    private static int layOut(int letter, @Nullable TextScreen screen, int column, int row) {
        if (letter == '\r' || Letters.isMark(letter)) {
            return 0;
        }
        int mark = letter >= 'か' ? Letters.mark(letter) : -1;
        boolean voiced = mark == Marks.VOICED || mark == Marks.SEMI_VOICED;
        if (screen != null) {
            screen.put(column, row, voiced ? Letters.base(letter) : letter == '\t' ? ' ' : letter, null);
            if (voiced) {
                screen.put(column + 1, row, mark + SPACING, null);
            }
        }
        return voiced ? 2 : 1;
    }

    private static int endOfLine(CharSequence text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n') {
            end++;
        }
        return end;
    }

    private void put(int column, int row, int codePoint, @Nullable Glyph glyph) {
        if (reaches(column, row)) {
            cells.codePoints[index(column, row)] = codePoint;
            cells.glyphs[index(column, row)] = glyph;
        }
    }

    private boolean reaches(int column, int row) {
        return column >= left && column < right && row >= top && row < bottom;
    }

    private int index(int column, int row) {
        return (originRow + row) * cells.columns + originColumn + column;
    }

    private static int near(int position) {
        return Math.max(-FAR, Math.min(FAR, position));
    }
}
