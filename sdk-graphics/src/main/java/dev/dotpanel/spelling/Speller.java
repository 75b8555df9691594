package dev.dotpanel.spelling;

import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Rom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a screen of Unicode text into a ROM code or a glyph for each cell. Cells are counted row by row. */
public final class Speller {
    private static final Glyph BLANK = Glyph.ofRows();
    private static final Glyph SOLID = Glyph.ofRows(31, 31, 31, 31, 31, 31, 31, 31);

    private final CharacterModule module;
    private final Map<Integer, Spelling> spellings = new HashMap<>();
    private final int[] codePoints;
    private final @Nullable Glyph[] ownGlyphs;
    private final int[] codes;
    private final @Nullable Glyph[] glyphs;
    private final boolean[] substituted;
    private int slots;

    public Speller(CharacterModule module) {
        this.module = module;
        int cells = module.columns() * module.rows();
        codePoints = new int[cells];
        ownGlyphs = new Glyph[cells];
        codes = new int[cells];
        glyphs = new Glyph[cells];
        substituted = new boolean[cells];
        Arrays.fill(codePoints, ' ');
        slots = module.cellHeight() == 8 ? 8 : 4;
    }

    /** Uses no more than so many of each controller's slots from the next {@link #spell} on. */
    public void limitSlots(int count) {
        slots = count;
    }

    /** Shows a character as this glyph from the next {@link #spell} on. */
    public void define(int codePoint, Glyph glyph) {
        spellings.put(
                codePoint,
                new Spelling(
                        codePoint, glyph, Spelling.of(codePoint, module.rom()).code(), true));
    }

    /** Takes a copy of the screen's cells, and tells whether they differ from the last copy. */
    public boolean accept(TextScreen screen) {
        boolean same = true;
        for (int row = 0, cell = 0; row < module.rows(); row++) {
            for (int column = 0; column < module.columns(); column++, cell++) {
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

    /** Works out the screen last accepted. No controller gets more different glyphs than it has slots. */
    public void spell() {
        var chosen = new ArrayList<Glyph>();
        int each = codes.length / module.rows() * (module.controllers() == 1 ? module.rows() : 2);
        for (int first = 0; first < codes.length; first += each) {
            chosen.clear();
            for (int pass = 0; pass < 2; pass++) {
                for (int cell = first; cell < Math.min(codes.length, first + each); cell++) {
                    if ((ownGlyphs[cell] != null) == (pass == 0)) {
                        spell(cell, chosen);
                    }
                }
            }
        }
    }

    private void spell(int cell, List<Glyph> chosen) {
        Spelling spelling = spellings.computeIfAbsent(codePoints[cell], c -> Spelling.of(c, module.rom()));
        Glyph own = ownGlyphs[cell];
        boolean solid = module.rom() == Rom.A00 && module.cellHeight() == 8 && SOLID.equals(own);
        boolean inRom = solid || BLANK.equals(own);
        Glyph glyph = inRom ? null : own != null ? own : spelling.glyph();
        if (glyph != null && !chosen.contains(glyph) && chosen.size() < slots) {
            chosen.add(glyph);
        }
        boolean fits = glyph == null || chosen.contains(glyph);
        glyphs[cell] = fits ? glyph : null;
        substituted[cell] = !fits || (own == null && !spelling.exact());
        codes[cell] = solid ? 0xFF : inRom ? ' ' : spelling.code();
    }

    /** What a cell of the glass shows from CG RAM, or null if it shows its {@link #code}. */
    public @Nullable Glyph glyph(int cell) {
        return glyphs[cell];
    }

    /** The ROM code for a cell of the glass that has no {@link #glyph}. */
    public int code(int cell) {
        return codes[cell];
    }

    /** The cell of the glass that shows a cell of the screen, for the cursor. It is in the same row. */
    public int shownAt(int cell) {
        return cell;
    }

    /** The cells of the screen that are shown as a stand-in. */
    public List<Integer> substitutedCells() {
        var cells = new ArrayList<Integer>();
        for (int cell = 0; cell < substituted.length; cell++) {
            if (substituted[cell]) {
                cells.add(cell);
            }
        }
        return cells;
    }

    /** The character asked for in a cell of the screen, or -1 if that was a glyph. */
    public int codePoint(int cell) {
        return ownGlyphs[cell] == null ? codePoints[cell] : -1;
    }
}
