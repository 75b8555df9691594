package dev.dotpanel.spelling;

import dev.dotpanel.canvas.Glyph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the form of each word and sign in one controller's rows, for a frame that needs more glyphs than fit. */
@SuppressWarnings("EnumOrdinal") // The turns are declared in their order.
final class FormChooser {
    /** Punctuation that loses little as its stand-in. */
    private static final String PUNCTUATION = "“”„«»…·•¡¿¦¨´¸¯×";

    /** Quotation marks that must match, so they get their slots together or not at all. */
    private static final String QUOTES = "“”„«»";

    // Weights.
    private static final int LETTER = 8;
    private static final int SIGN = 5;
    private static final int SIGN_WITHOUT_STAND_IN = 12;

    /** Who gets slots first. */
    private enum Turn {
        /** An application's glyphs that are loaded already or have no stand-in. */
        VITAL_GLYPHS,
        STILL_TEXT,
        OTHER_GLYPHS,
        /** Latin letters and signs keep the slots that they have, which saves writes and keeps moving text steady. */
        LOADED_LETTERS,
        LETTERS,
        /** It gives way to the letters of a new scene, and otherwise counts as still text. */
        STILL_PUNCTUATION,
        PUNCTUATION
    }

    private static final int TURNS = Turn.values().length;

    private final CellRows cells;
    private final Spellings spellings;
    private final List<Glyph> loaded = new ArrayList<>();
    private final SlotBudget slots = new SlotBudget();
    private final List<List<Claim>> turns = new ArrayList<>();
    private final @Nullable Claim[] claimOf;

    /** Single cells with the same glyph and the same turn share a claim. */
    private final @Nullable Claim[] shared = new Claim[TURNS * (SlotBudget.MOST_GLYPHS + 2)];

    /** So do the words that scroll in a row. */
    private final @Nullable Claim[] scrolling;

    private boolean newScene;

    FormChooser(CellRows cells, Spellings spellings) {
        this.cells = cells;
        this.spellings = spellings;
        claimOf = new Claim[cells.forms.length];
        scrolling = new Claim[cells.motions.length];
        for (int i = 0; i < TURNS; i++) {
            turns.add(new ArrayList<>());
        }
    }

    /** Sets the forms of these cells, which are whole rows, given the glyphs that the glass shows now. */
    void choose(int start, int end, int slotCount, @Nullable Glyph[] shown) {
        slots.reset(slotCount);
        Arrays.fill(claimOf, null);
        Arrays.fill(shared, null);
        Arrays.fill(scrolling, null);
        turns.forEach(List::clear);
        loaded.clear();
        for (int cell = start; cell < end && loaded.size() < slotCount; cell++) {
            Glyph glyph = shown[cell];
            if (glyph != null && !loaded.contains(glyph)) {
                loaded.add(glyph);
            }
        }
        newScene = cells.isNewScene(start, end);
        for (int cell = start; cell < end; ) {
            int wordEnd = cells.endOfWord(cell);
            if (wordEnd > cell) {
                claimWord(cell, wordEnd);
                cell = wordEnd;
            } else {
                claimCell(cell++);
            }
        }
        slots.share(claims(Turn.VITAL_GLYPHS));
        for (Claim claim : claims(Turn.STILL_TEXT)) {
            if (!slots.grant(claim, claim.best)) {
                claims(Turn.LETTERS).add(claim);
            }
        }
        for (List<Claim> claims : turns.subList(Turn.OTHER_GLYPHS.ordinal(), TURNS)) {
            slots.share(claims);
        }
        for (int row = start; row < end; row += cells.columns) {
            harmonize(row, row + cells.columns);
            Claim moving = scrolling[row / cells.columns];
            if (moving != null) {
                cells.motionAt(row).form = moving.form;
            }
        }
        for (int cell = start; cell < end; cell++) {
            Claim claim = claimOf[cell];
            cells.forms[cell] = claim != null
                    ? claim.form
                    : cells.spellings[cell].glyph == null ? WordForm.AS_WRITTEN : WordForm.STAND_IN;
        }
    }

    private List<Claim> claims(Turn turn) {
        return turns.get(turn.ordinal());
    }

    /** A glyph, a sign or a Latin letter. One that stands still as a stand-in claims nothing, and so stays one. */
    private void claimCell(int cell) {
        Spelling spelling = cells.spellings[cell];
        if (spelling.glyph == null) {
            return;
        }
        boolean own = spelling.codePoint < 0;
        boolean still = !own && cells.standsStill(cell, cell + 1);
        if (still && cells.forms[cell] == WordForm.STAND_IN) {
            return;
        }
        boolean letter = isLatinLetter(spelling.codePoint);
        boolean punctuation = !letter && PUNCTUATION.indexOf(spelling.codePoint) >= 0;
        Turn turn;
        if (own) {
            turn = loaded.contains(spelling.glyph) || spelling.code == '?' ? Turn.VITAL_GLYPHS : Turn.OTHER_GLYPHS;
        } else if (punctuation) {
            turn = !still ? Turn.PUNCTUATION : newScene ? Turn.STILL_PUNCTUATION : Turn.STILL_TEXT;
        } else {
            turn = still ? Turn.STILL_TEXT : loaded.contains(spelling.glyph) ? Turn.LOADED_LETTERS : Turn.LETTERS;
        }
        long glyph = slots.setOf(spelling.glyph);
        boolean quote = punctuation && QUOTES.indexOf(spelling.codePoint) >= 0;
        int index = (quote ? SlotBudget.MOST_GLYPHS + 1 : Long.numberOfTrailingZeros(glyph)) * TURNS + turn.ordinal();
        Claim claim = shared[index];
        if (claim == null) {
            claim = new Claim(false);
            shared[index] = claim;
            claims(turn).add(claim);
        }
        claim.need(WordForm.AS_WRITTEN, glyph);
        claim.weight += spelling.code == '?' ? SIGN_WITHOUT_STAND_IN : letter ? LETTER : SIGN;
        claimOf[cell] = claim;
    }

    private static boolean isLatinLetter(int c) {
        return (c >= 'À' && c <= 'ʯ' && c != '×' && c != '÷') || (c >= 'Ḁ' && c <= 'ỿ');
    }

    private void claimWord(int start, int end) {
        RowMotion motion = cells.motionAt(start);
        boolean scrolls = motion.stepped && motion.covers(start, end);
        Claim claim = scrolls ? scrolling[start / cells.columns] : null;
        if (claim == null) {
            claim = new Claim(true);
            boolean still = cells.standsStill(start, end);
            claim.best = scrolls ? motion.form : still ? cells.forms[start] : WordForm.AS_WRITTEN;
            claims(still ? Turn.STILL_TEXT : Turn.LETTERS).add(claim);
            if (scrolls) {
                scrolling[start / cells.columns] = claim;
            }
        }
        for (int cell = start; cell < end; cell++) {
            need(claim, WordForm.AS_WRITTEN, cell);
            need(claim, WordForm.PLAIN, cell);
            need(claim, WordForm.CAPITALS, cell);
            claimOf[cell] = claim;
        }
        claim.weight += LETTER * (end - start) * (readsBadlyInLatin(start, end) ? 2 : 1);
    }

    private void need(Claim claim, WordForm form, int cell) {
        Spelling letter = spellings.inForm(cells.spellings[cell], form);
        claim.need(form, letter.needsLatin() ? SlotBudget.IMPOSSIBLE : slots.setOf(letter.glyph));
    }

    /** Hebrew has no vowels to read in Latin letters, and a word in a full row has no room to grow. */
    private boolean readsBadlyInLatin(int start, int end) {
        int row = start - start % cells.columns;
        int growth = Transliteration.of(cells.codePoints, start, end, false).length() - (end - start);
        return cells.spellings[start].alphabet == Alphabet.HEBREW
                || growth > RowWriter.spareBlanks(cells, row, row + cells.columns);
    }

    /** Makes a row's new words match its others, where the slots allow. */
    private void harmonize(int start, int end) {
        boolean capitals = false;
        boolean latin = false;
        for (int cell = start; cell < end; cell++) {
            Claim claim = claimOf[cell];
            if (claim != null && cells.spellings[cell].alphabet.hasCapitals() && cells.endOfWord(cell) > cell) {
                capitals |= claim.form == WordForm.CAPITALS;
                latin |= claim.form == WordForm.STAND_IN;
            }
        }
        for (int cell = start; cell < end && (capitals || latin); ) {
            int wordEnd = cells.endOfWord(cell);
            Claim claim = claimOf[cell];
            if (claim != null
                    && wordEnd > cell
                    && claim.form != WordForm.STAND_IN
                    && !cells.standsStill(cell, wordEnd)) {
                if (!latin) {
                    slots.grant(claim, WordForm.CAPITALS);
                } else if (looksLatin(cell, wordEnd, claim.form)) {
                    claim.form = WordForm.STAND_IN;
                }
            }
            cell = Math.max(wordEnd, cell + 1);
        }
    }

    /** Beside words in Latin letters, the Russian "сор" would be read as "cop". */
    private boolean looksLatin(int start, int end, WordForm form) {
        for (int cell = start; cell < end; cell++) {
            Spelling letter = spellings.inForm(cells.spellings[cell], form);
            if (letter.glyph != null || letter.code > 'z') {
                return false;
            }
        }
        return true;
    }
}
