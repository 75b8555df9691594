package dev.dotpanel.spelling;

import dev.dotpanel.canvas.Glyph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shares out one controller's slots of CG RAM for a frame. Each glyph that is asked for gets a bit, to make sets of. */
final class SlotBudget {
    /** In a set of glyphs, one that can never be had. */
    static final long IMPOSSIBLE = 1L << 63;

    /** How many different glyphs are considered. That is plenty from which to choose eight. */
    static final int MOST_GLYPHS = 63;

    private static final WordForm[] NEEDING_SLOTS = {WordForm.AS_WRITTEN, WordForm.PLAIN, WordForm.CAPITALS};

    private final Glyph[] glyphs = new Glyph[MOST_GLYPHS];
    private int known;
    private int count;
    private long taken;

    /** Starts a frame with so many free slots. */
    void reset(int count) {
        this.count = count;
        known = 0;
        taken = 0;
    }

    /** The set of just this glyph; the empty one for null. */
    long setOf(@Nullable Glyph glyph) {
        if (glyph == null) {
            return 0;
        }
        for (int i = 0; i < known; i++) {
            if (glyph.equals(glyphs[i])) {
                return 1L << i;
            }
        }
        if (known == MOST_GLYPHS) {
            return IMPOSSIBLE;
        }
        glyphs[known] = glyph;
        return 1L << known++;
    }

    /** Gives a claim this form if there is room, and tells whether there was. */
    boolean grant(Claim claim, WordForm form) {
        boolean fits = fits(taken | claim.needs(form));
        if (fits) {
            taken |= claim.needs(form);
            claim.form = form;
        }
        return fits;
    }

    /** Gives the claims the best forms that the free slots allow, spending each slot where it helps readers most. */
    void share(List<Claim> list) {
        Claim[] claims = list.toArray(new Claim[0]);
        long chosen = taken;
        for (long more = bestAddition(claims, chosen); more != 0; more = bestAddition(claims, chosen)) {
            chosen |= more;
        }
        for (Claim claim : claims) {
            grant(claim, claim.formWith(chosen));
        }
    }

    /** The glyphs that one claim lacks for some form, and that give all the claims the most for each slot; or none. */
    private long bestAddition(Claim[] claims, long chosen) {
        if (Long.bitCount(chosen) == count) {
            return 0;
        }
        long best = 0;
        int bestGain = 0;
        for (Claim claim : claims) {
            for (WordForm form : NEEDING_SLOTS) {
                long more = claim.needs(form) & ~chosen;
                if (more != 0 && fits(chosen | more)) {
                    int gain = gain(claims, chosen, more);
                    if (gain * Math.max(1, Long.bitCount(best)) > bestGain * Long.bitCount(more)) {
                        best = more;
                        bestGain = gain;
                    }
                }
            }
        }
        return best;
    }

    private static int gain(Claim[] claims, long chosen, long more) {
        int gain = 0;
        for (Claim claim : claims) {
            gain += claim.gain(chosen, more);
        }
        return gain;
    }

    private boolean fits(long glyphs) {
        return (glyphs & IMPOSSIBLE) == 0 && Long.bitCount(glyphs) <= count;
    }
}
