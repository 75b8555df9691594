package dev.dotpanel.plan.text;

import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.instruction.Ks0066;
import dev.dotpanel.plan.Program;
import org.jspecify.annotations.Nullable;

/** One controller's CG RAM: which glyph each slot holds, and which it is to hold in this frame. Sets of slots are bits. */
final class GlyphSlots {
    private final int rows;
    private final int stride;
    private final @Nullable Glyph[] held;
    private final @Nullable Glyph[] wanted;
    private final int[] lastUsed;
    private final int allowed;
    private int frame;
    private int used;

    /** The slots whose content is known to be {@link #held}. */
    private int trusted;

    /** Only the allowed slots are used. */
    GlyphSlots(int cellHeight, int allowed) {
        this.allowed = allowed;
        rows = cellHeight;
        stride = cellHeight == 8 ? 8 : 16;
        held = new Glyph[64 / stride];
        wanted = new Glyph[held.length];
        lastUsed = new int[held.length];
    }

    /** The share of one of a controller's rows. Programs that own a row each cannot ask each other, so they keep to these. */
    static int shareOf(int row, int rows) {
        int each = 8 / rows;
        return ((1 << each) - 1) << row * each;
    }

    /** How many glyphs there is room for. */
    int room() {
        return Integer.bitCount(allowed & (stride == 8 ? 0xFF : 0x55));
    }

    void forget() {
        trusted = 0;
    }

    void beginFrame() {
        frame++;
        used = 0;
    }

    /** The character code of a slot, which is also its bit in a set. */
    private int code(int slot) {
        return slot * stride / 8;
    }

    /** The code of this glyph if a slot holds it or is about to, which keeps the slot for this frame; else -1. */
    int keep(Glyph glyph) {
        for (int slot = 0; slot < held.length; slot++) {
            if (glyph.equals(wanted[slot])) {
                used |= 1 << code(slot);
                lastUsed[slot] = frame;
                return code(slot);
            }
        }
        return -1;
    }

    /**
     * Gives a glyph the slot that has been idle longest, which spares those on the glass now. Among equals it takes one of the
     * share given, which a program that later takes over another row will leave alone. There must be room.
     */
    void claim(Glyph glyph, int share) {
        int best = -1;
        long bestRank = -1;
        for (int slot = 0; slot < held.length; slot++) {
            int bit = 1 << code(slot);
            int idle = frame - lastUsed[slot];
            long rank = 2L * idle + ((share & bit) != 0 ? 1 : 0);
            if ((allowed & ~used & bit) != 0 && rank > bestRank) {
                best = slot;
                bestRank = rank;
            }
        }
        if (best >= 0) {
            wanted[best] = glyph;
        }
    }

    /** The slots that get another glyph in this frame. */
    int changing() {
        int changing = 0;
        for (int slot = 0; slot < held.length; slot++) {
            Glyph glyph = wanted[slot];
            changing |= glyph != null && !glyph.equals(held[slot]) ? 1 << code(slot) : 0;
        }
        return changing;
    }

    /** Writes the rows of the slots in use that are not right yet, and tells whether there were any. */
    boolean load(Program program) {
        int counter = -1;
        for (int slot = 0; slot < held.length; slot++) {
            Glyph glyph = wanted[slot];
            Glyph old = (trusted >> code(slot) & 1) != 0 ? held[slot] : null;
            if (glyph == null || (used >> code(slot) & 1) == 0 || glyph.equals(old)) {
                continue;
            }
            for (int y = 0; y < rows; y++) {
                int address = slot * stride + y;
                // Rewriting one row costs less than setting the address again.
                boolean bridges = counter == address && old != null && old.row(y + 1) != glyph.row(y + 1);
                if (old == null || old.row(y) != glyph.row(y) || bridges) {
                    if (counter != address) {
                        program.instruction(Ks0066.SET_CG_ADDRESS | address);
                    }
                    program.data(glyph.row(y));
                    counter = address + 1;
                }
            }
            held[slot] = glyph;
            trusted |= 1 << code(slot);
        }
        return counter >= 0;
    }

    /** The five bits that a CG RAM address should hold, or -1 if it does not matter. */
    int expected(int address) {
        int slot = address / stride;
        Glyph glyph = held[slot];
        boolean matters = (used >> code(slot) & 1) != 0 && address % stride < rows;
        return glyph != null && matters ? glyph.row(address % stride) : -1;
    }
}
