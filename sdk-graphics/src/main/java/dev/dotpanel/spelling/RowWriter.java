package dev.dotpanel.spelling;

import dev.dotpanel.canvas.Glyph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Fills the cells of the glass with words in their chosen forms. A word that grows in Latin letters takes the nearest
 * blank cells that are not needed to part words, so that text in other columns stays where it is.
 */
final class RowWriter {
    private static final String PHRASE_ENDS = ".!?";
    private static final String WITHIN_PHRASES = " ,.:;!?-\"'";

    // By cell of the glass.
    final int[] codes;
    final @Nullable Glyph[] glyphs;

    // By cell of the screen.
    final int[] shownAt;
    final boolean[] substituted;
    private final boolean[] dropped;
    private final @Nullable String[] latin;
    private final int[] endOfLatin;

    private final CellRows cells;
    private final Spellings spellings;

    RowWriter(CellRows cells, Spellings spellings) {
        this.cells = cells;
        this.spellings = spellings;
        int count = cells.codePoints.length;
        codes = new int[count];
        glyphs = new Glyph[count];
        shownAt = new int[count];
        substituted = new boolean[count];
        dropped = new boolean[count];
        latin = new String[count];
        endOfLatin = new int[count];
    }

    /** Writes cells that are all as written. */
    void copy(int start, int end) {
        for (int cell = start; cell < end; cell++) {
            Spelling spelling = cells.spellings[cell];
            codes[cell] = spelling.code;
            glyphs[cell] = spelling.glyph;
            shownAt[cell] = cell;
            substituted[cell] = !spelling.exact;
        }
    }

    /** Writes a row. Nothing is pushed across an application's glyph, or into or out of the part that scrolls. */
    void write(int start, int end) {
        Arrays.fill(latin, start, end, null);
        Arrays.fill(dropped, start, end, false);
        boolean inPlace = true;
        for (int cell = start; cell < end; cell++) {
            inPlace &= !wantsLatin(cell);
        }
        if (inPlace) {
            fill(start, end);
            return;
        }
        RowMotion motion = cells.motionAt(start);
        for (int from = start; from < end; ) {
            int to = endOfPiece(from);
            boolean scrolls = motion.covers(from, to);
            while (to < end
                    && cells.ownGlyphs[from] == null
                    && cells.ownGlyphs[to] == null
                    && motion.covers(to, endOfPiece(to)) == scrolls) {
                to = endOfPiece(to);
            }
            transliterate(from, to, scrolls);
            fill(from, to);
            from = to;
        }
    }

    private int endOfPiece(int cell) {
        return Math.max(cell + 1, cells.endOfWord(cell));
    }

    /** Finds the Latin letters for the words that need them, and room for those. Text that scrolls needs no room. */
    private void transliterate(int from, int to, boolean scrolls) {
        int room = scrolls ? Integer.MAX_VALUE : spareBlanks(cells, from, to);
        for (int start = from, end; start < to; start = end) {
            end = endOfPiece(start);
            // The stop that ends a Hebrew sentence stands at its left.
            boolean stop = end < to && PHRASE_ENDS.indexOf(cells.spellings[start].code) >= 0 && isReversedLatin(end);
            if (stop || isReversedLatin(start)) {
                end = endOfPhrase(end, to);
            } else if (!isLatin(start)) {
                continue;
            }
            boolean reversed = stop || isReversedLatin(start);
            String word = inLatin(start, end, reversed, false);
            word = word.length() - (end - start) > room ? inLatin(start, end, reversed, true) : word;
            int growth = Math.max(0, Math.min(room, word.length() - (end - start)));
            latin[start] = (word + " ".repeat(end - start)).substring(0, end - start + growth);
            endOfLatin[start] = end;
            if (!scrolls) {
                room -= growth;
                dropBlanks(growth, from, start, to);
            }
        }
    }

    private boolean isLatin(int cell) {
        return wantsLatin(cell) && (cells.spellings[cell].alphabet == Alphabet.NONE || cells.endOfWord(cell) > cell);
    }

    private boolean wantsLatin(int cell) {
        return cells.forms[cell] == WordForm.STAND_IN && cells.spellings[cell].transliterable;
    }

    private boolean isReversedLatin(int cell) {
        return cells.spellings[cell].alphabet.runsFromTheRight() && isLatin(cell);
    }

    /** Hebrew words in Latin letters are read from the left, so those that follow each other are turned round as one. */
    private int endOfPhrase(int from, int to) {
        int end = from;
        for (int cell = from; cell < to; cell = endOfPiece(cell)) {
            Spelling spelling = cells.spellings[cell];
            boolean within = spelling.alphabet == Alphabet.NONE
                    && (isDigit(spelling.code) || WITHIN_PHRASES.indexOf(spelling.code) >= 0);
            if (isReversedLatin(cell)) {
                end = endOfPiece(cell);
            } else if (!within || spelling.glyph != null || isSpare(cells, cell, to)) {
                break;
            }
        }
        return end;
    }

    private String inLatin(int start, int end, boolean reversed, boolean narrow) {
        if (!reversed) {
            return Transliteration.of(cells.codePoints, start, end, narrow);
        }
        var text = new int[end - start];
        for (int last = end, at = 0; last > start; ) {
            // A number already runs from the left.
            int first = last - 1;
            while (first > start && isInNumber(first, end) && isInNumber(first - 1, end)) {
                first--;
            }
            System.arraycopy(cells.codePoints, first, text, at, last - first);
            at += last - first;
            last = first;
        }
        return Transliteration.of(text, 0, text.length, narrow);
    }

    private boolean isInNumber(int cell, int end) {
        int code = cells.spellings[cell].code;
        return isDigit(code)
                || (".,:-".indexOf(code) >= 0
                        && cell > 0
                        && cell + 1 < end
                        && isDigit(cells.spellings[cell - 1].code)
                        && isDigit(cells.spellings[cell + 1].code));
    }

    private static boolean isDigit(int code) {
        return code >= '0' && code <= '9';
    }

    static int spareBlanks(CellRows cells, int from, int to) {
        int count = 0;
        for (int cell = from; cell < to; cell++) {
            count += isSpare(cells, cell, to) ? 1 : 0;
        }
        return count;
    }

    /** The last blank before more text or a glyph is not spare. */
    private static boolean isSpare(CellRows cells, int cell, int to) {
        return cells.isBlank(cell) && ((cell + 1) % cells.columns == 0 || (cell + 1 < to && cells.isBlank(cell + 1)));
    }

    /** Gives up so many spare blanks: those after a word first, and then those before it. */
    private void dropBlanks(int count, int from, int word, int to) {
        for (int i = 0; count > 0; i++) {
            int cell = word + i < to ? word + i : to - 1 - i;
            if (cell >= from && !dropped[cell] && isSpare(cells, cell, to)) {
                dropped[cell] = true;
                count--;
            }
        }
    }

    private void fill(int from, int to) {
        for (int cell = from, at = from; cell < to; ) {
            String word = latin[cell];
            if (word == null) {
                shownAt[cell] = Math.min(at, to - 1);
                at = put(cell++, at, to);
                continue;
            }
            for (int first = cell; cell < endOfLatin[first]; cell++) {
                shownAt[cell] = Math.min(at + cell - first, to - 1);
                substituted[cell] = cells.codePoints[cell] > '~';
            }
            for (int i = 0; i < word.length() && at < to; i++, at++) {
                codes[at] = spellings.of(word.charAt(i)).code;
                glyphs[at] = null;
            }
        }
    }

    /** Writes one cell of the screen at a cell of the glass, if that is before the end, and returns the next. */
    private int put(int cell, int at, int to) {
        Spelling wanted = cells.spellings[cell];
        boolean standIn = cells.forms[cell] == WordForm.STAND_IN;
        Spelling shown = standIn ? wanted : spellings.inForm(wanted, cells.forms[cell]);
        substituted[cell] = standIn || shown.codePoint != wanted.codePoint || !shown.exact;
        if (dropped[cell] || at >= to) {
            return at;
        }
        codes[at] = shown.code;
        glyphs[at] = standIn ? null : shown.glyph;
        return at + 1;
    }
}
