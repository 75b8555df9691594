package dev.dotpanel.spelling;

import dev.dotpanel.canvas.Glyph;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shares out one controller's slots of CG RAM for a frame. Each glyph that is asked for gets a bit, to make sets of. */
final class SlotBudget {
    /** In a set of glyphs, one that can never be had. */
    static final long IMPOSSIBLE = 1L << 63;

    /** How many different glyphs are considered. That is plenty from which to choose eight. */
    static final int MOST_GLYPHS = 63;

    private static final WordForm[] NEEDING_SLOTS = {WordForm.AS_WRITTEN, WordForm.PLAIN, WordForm.CAPITALS};

    private final int count;
    private final List<Glyph> glyphs = new ArrayList<>();
    private long taken;

    SlotBudget(int count) {
        this.count = count;
    }

    /** The set of just this glyph; the empty one for null. */
    long setOf(@Nullable Glyph glyph) {
        if (glyph == null) {
            return 0;
        }
        int index = glyphs.indexOf(glyph);
        if (index < 0 && glyphs.size() < MOST_GLYPHS) {
            index = glyphs.size();
            glyphs.add(glyph);
        }
        return index < 0 ? IMPOSSIBLE : 1L << index;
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
    void share(List<Claim> claims) {
        long chosen = taken;
        for (long more = bestAddition(claims, chosen); more != 0; more = bestAddition(claims, chosen)) {
            chosen |= more;
        }
        for (Claim claim : claims) {
            grant(claim, claim.formWith(chosen));
        }
    }

    /** The glyphs that one claim lacks for some form, and that give all the claims the most for each slot; or none. */
    private long bestAddition(List<Claim> claims, long chosen) {
        if (Long.bitCount(chosen) == count) {
            return 0;
        }
        int worth = worth(claims, chosen);
        long best = 0;
        int bestGain = 0;
        for (Claim claim : claims) {
            for (WordForm form : NEEDING_SLOTS) {
                long more = claim.needs(form) & ~chosen;
                if (more != 0 && fits(chosen | more)) {
                    int gain = worth(claims, chosen | more) - worth;
                    if (gain * Math.max(1, Long.bitCount(best)) > bestGain * Long.bitCount(more)) {
                        best = more;
                        bestGain = gain;
                    }
                }
            }
        }
        return best;
    }

    private static int worth(List<Claim> claims, long glyphs) {
        int worth = 0;
        for (int i = 0; i < claims.size(); i++) {
            worth += claims.get(i).weight * claims.get(i).formWith(glyphs).worth;
        }
        return worth;
    }

    private boolean fits(long glyphs) {
        return (glyphs & IMPOSSIBLE) == 0 && Long.bitCount(glyphs) <= count;
    }
}
