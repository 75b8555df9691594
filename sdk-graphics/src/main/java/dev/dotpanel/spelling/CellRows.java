package dev.dotpanel.spelling;

import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.TextScreen;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A screen's cells, row by row, as they are to be spelled and as they were in the last frame. */
final class CellRows {
    /** Greek letters that are words when they stand alone. Any other is a sign, as in 5 kΩ. */
    private static final String GREEK_WORDS = "ηήοΗΉΟ";

    final int columns;
    final int[] codePoints;
    final @Nullable Glyph[] ownGlyphs;
    final Spelling[] spellings;
    final WordForm[] forms;
    final RowMotion[] motions;
    private final int[] lastCodePoints;
    private final Spelling[] lastSpellings;

    CellRows(int columns, int rows, Spelling space) {
        this.columns = columns;
        codePoints = new int[columns * rows];
        ownGlyphs = new Glyph[codePoints.length];
        spellings = new Spelling[codePoints.length];
        forms = new WordForm[codePoints.length];
        motions = new RowMotion[rows];
        Arrays.fill(codePoints, ' ');
        Arrays.fill(spellings, space);
        lastCodePoints = codePoints.clone();
        lastSpellings = spellings.clone();
        forgetForms();
    }

    void forgetForms() {
        Arrays.fill(forms, WordForm.AS_WRITTEN);
        for (int row = 0; row < motions.length; row++) {
            motions[row] = new RowMotion();
        }
    }

    /** Copies a screen, and tells whether it differs from the last copy. */
    boolean accept(TextScreen screen) {
        boolean same = true;
        for (int row = 0, cell = 0; row < motions.length; row++) {
            for (int column = 0; column < columns; column++, cell++) {
                int codePoint = screen.codePointAt(column, row);
                Glyph own = screen.glyphAt(column, row).orElse(null);
                same &= codePoint == codePoints[cell]
                        && (own == null ? ownGlyphs[cell] == null : own.equals(ownGlyphs[cell]));
                codePoints[cell] = codePoint;
                ownGlyphs[cell] = own;
            }
        }
        return !same;
    }

    void followMotion() {
        for (int row = 0; row < motions.length; row++) {
            motions[row].follow(lastCodePoints, codePoints, row * columns, (row + 1) * columns);
        }
    }

    void endFrame() {
        System.arraycopy(codePoints, 0, lastCodePoints, 0, codePoints.length);
        System.arraycopy(spellings, 0, lastSpellings, 0, spellings.length);
    }

    RowMotion motionAt(int cell) {
        return motions[cell / columns];
    }

    /** Whether any text scrolled in this frame. */
    private boolean stepped() {
        for (RowMotion motion : motions) {
            if (motion.stepped) {
                return true;
            }
        }
        return false;
    }

    /** Whether these cells of one row hold the text that they held in the last frame. */
    boolean standsStill(int start, int end) {
        for (int cell = start; cell < end; cell++) {
            if (spellings[cell].codePoint != lastSpellings[cell].codePoint) {
                return false;
            }
        }
        return !(motionAt(start).stepped && motionAt(start).covers(start, end));
    }

    /**
     * Whether these cells show something new, so that text that stayed may be spelled afresh: letters that need slots
     * have come or gone, or a picture of several glyphs has gone. Scrolling, counting and a moving bar are not new.
     */
    boolean isNewScene(int start, int end) {
        boolean letters = false;
        boolean pictured = false;
        int pictures = 0;
        for (int cell = start; cell < end; cell++) {
            Spelling now = spellings[cell];
            Spelling last = lastSpellings[cell];
            letters |= now.codePoint != last.codePoint && (isLoadedLetter(now) || isLoadedLetter(last));
            pictured |= now.codePoint < 0;
            pictures += last.codePoint < 0 && last.glyph != null ? 1 : 0;
        }
        return !stepped() && (letters || (pictures > motions.length && !pictured));
    }

    private static boolean isLoadedLetter(Spelling spelling) {
        return spelling.codePoint >= 0 && spelling.glyph != null;
    }

    /** Where the word that starts in a cell ends; the cell itself if none does. */
    int endOfWord(int start) {
        Alphabet alphabet = spellings[start].alphabet;
        if (alphabet == Alphabet.NONE) {
            return start;
        }
        int limit = (start / columns + 1) * columns;
        int end = start;
        while (end < limit && spellings[end].alphabet == alphabet) {
            end++;
            // Ukrainian has an apostrophe inside words.
            boolean inside = end + 1 < limit && spellings[end].code == '\'' && spellings[end + 1].alphabet == alphabet;
            end += inside ? 1 : 0;
        }
        boolean sign = alphabet == Alphabet.GREEK
                && (end == start + 1
                        ? GREEK_WORDS.indexOf(codePoints[start]) < 0
                        : codePoints[end - 1] == 'Ω' && codePoints[start] == 'μ');
        return sign ? start : end;
    }

    boolean isBlank(int cell) {
        return codePoints[cell] == ' ' && ownGlyphs[cell] == null;
    }
}
