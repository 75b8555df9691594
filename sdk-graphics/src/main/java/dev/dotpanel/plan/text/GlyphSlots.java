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
    private int frame;
    private int used;

    /** The slots whose content is known to be {@link #held}. */
    private int trusted;

    GlyphSlots(int cellHeight) {
        rows = cellHeight;
        stride = cellHeight == 8 ? 8 : 16;
        held = new Glyph[64 / stride];
        wanted = new Glyph[held.length];
        lastUsed = new int[held.length];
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

    /** Gives a glyph the slot that has been idle longest, sparing those on the glass now; false if all are taken. */
    boolean claim(Glyph glyph, int onGlass) {
        int best = -1;
        int bestRank = -1;
        for (int slot = 0; slot < held.length; slot++) {
            int rank = (onGlass >> code(slot) & 1) != 0 ? 0 : Math.max(1, frame - lastUsed[slot]);
            if ((used >> code(slot) & 1) == 0 && rank > bestRank) {
                best = slot;
                bestRank = rank;
            }
        }
        if (best >= 0) {
            wanted[best] = glyph;
            keep(glyph);
        }
        return best >= 0;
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
    boolean load(Program program, int controller) {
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
                        program.add(controller, Ks0066.SET_CG_ADDRESS | address);
                    }
                    program.add(controller, Program.DATA | glyph.row(y));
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
