package dev.dotpanel.spelling;

import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.CharacterModule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a screen of Unicode text into a ROM code or a glyph for each cell. Cells are counted row by row. Nearly always
 * the glyphs fit in CG RAM. When they do not, {@link FormChooser} picks plainer forms and {@link RowWriter} lays them out.
 */
public final class Speller {
    private final Spellings spellings;
    private final CellRows cells;
    private final FormChooser chooser;
    private final RowWriter writer;
    private final int cellsPerController;
    private final List<Glyph> distinct = new ArrayList<>();
    private int slots;

    public Speller(CharacterModule module) {
        spellings = new Spellings(module);
        cells = new CellRows(module.columns(), module.rows(), spellings.of(' '));
        chooser = new FormChooser(cells, spellings);
        writer = new RowWriter(cells, spellings);
        cellsPerController = module.columns() * (module.controllers() == 1 ? module.rows() : 2);
        slots = module.cellHeight() == 8 ? 8 : 4;
    }

    /** Uses no more than so many of each controller's slots from the next {@link #spell} on. */
    public void limitSlots(int count) {
        if (count != slots) {
            slots = count;
            cells.forgetForms();
        }
    }

    /** Shows a character as this glyph from the next {@link #spell} on. */
    public void define(int codePoint, Glyph glyph) {
        if (!Character.isValidCodePoint(codePoint)) {
            throw new IllegalArgumentException(codePoint + " is not a Unicode code point");
        }
        spellings.define(codePoint, glyph);
        cells.forgetForms();
    }

    /** Takes a copy of the screen's cells, and tells whether they differ from the last copy. */
    public boolean accept(TextScreen screen) {
        return cells.accept(screen);
    }

    /** Works out the screen last accepted. No controller gets more different glyphs than it has slots. */
    public void spell() {
        int count = cells.codePoints.length;
        for (int cell = 0; cell < count; cell++) {
            Glyph own = cells.ownGlyphs[cell];
            int codePoint = cells.codePoints[cell];
            cells.spellings[cell] = own == null ? spellings.of(codePoint) : spellings.of(own, codePoint);
        }
        cells.followMotion();
        for (int start = 0; start < count; start += cellsPerController) {
            spell(start, Math.min(count, start + cellsPerController));
        }
        cells.endFrame();
    }

    private void spell(int start, int end) {
        if (fitsAsWritten(start, end) && mayBeAsWritten(start, end)) {
            Arrays.fill(cells.forms, start, end, WordForm.AS_WRITTEN);
            writer.copy(start, end);
            return;
        }
        chooser.choose(start, end, slots, writer.glyphs);
        for (int row = start; row < end; row += cells.columns) {
            writer.write(row, row + cells.columns);
        }
    }

    private boolean fitsAsWritten(int start, int end) {
        distinct.clear();
        for (int cell = start; cell < end; cell++) {
            Glyph glyph = cells.spellings[cell].glyph;
            if (glyph != null && !distinct.contains(glyph)) {
                distinct.add(glyph);
            }
            if (distinct.size() > slots || cells.spellings[cell].needsLatin()) {
                return false;
            }
        }
        return true;
    }

    /** Text that had to take a plainer form keeps it until the screen shows something new. */
    private boolean mayBeAsWritten(int start, int end) {
        for (int row = start; row < end; row += cells.columns) {
            if (cells.motionAt(row).form != WordForm.AS_WRITTEN) {
                return false;
            }
        }
        for (int cell = start; cell < end; cell++) {
            if (cells.forms[cell] != WordForm.AS_WRITTEN) {
                return cells.isNewScene(start, end);
            }
        }
        return true;
    }

    /** What a cell of the glass shows from CG RAM, or null if it shows its {@link #code}. */
    public @Nullable Glyph glyph(int cell) {
        return writer.glyphs[cell];
    }

    /** The ROM code for a cell of the glass that has no {@link #glyph}. */
    public int code(int cell) {
        return writer.codes[cell];
    }

    /** The cell of the glass that shows a cell of the screen, for the cursor. It is in the same row. */
    public int shownAt(int cell) {
        return writer.shownAt[cell];
    }

    /** The cells of the screen that are shown as a stand-in. */
    public List<Integer> substitutedCells() {
        var substituted = new ArrayList<Integer>();
        for (int cell = 0; cell < writer.substituted.length; cell++) {
            if (writer.substituted[cell]) {
                substituted.add(cell);
            }
        }
        return substituted;
    }

    /** The character asked for in a cell of the screen, or -1 if that was a glyph. */
    public int codePoint(int cell) {
        return cells.ownGlyphs[cell] == null ? cells.codePoints[cell] : -1;
    }
}
