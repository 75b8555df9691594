package dev.dotpanel.spelling;

/** Cells that take one form together, and the glyphs that each form needs. A set of glyphs is bits of {@link SlotBudget}. */
@SuppressWarnings("EnumOrdinal") // The forms are declared from best to worst.
final class Claim {
    private static final WordForm[] FORMS = WordForm.values();

    private final long[] needs = new long[FORMS.length];

    /** How much it matters that these cells can be read. */
    int weight;

    /** They take no better form than this. */
    WordForm best = WordForm.AS_WRITTEN;

    WordForm form = WordForm.STAND_IN;

    /** A claim that can take this form or better ones, and a stand-in. */
    Claim(WordForm plainest) {
        for (int i = plainest.ordinal() + 1; i < WordForm.STAND_IN.ordinal(); i++) {
            needs[i] = SlotBudget.IMPOSSIBLE;
        }
    }

    void need(WordForm form, long glyphs) {
        needs[form.ordinal()] |= glyphs;
    }

    long needs(WordForm form) {
        return needs[form.ordinal()];
    }

    /** The best form that these glyphs allow. */
    WordForm formWith(long glyphs) {
        int i = best.ordinal();
        while ((needs[i] & ~glyphs) != 0) {
            i++;
        }
        return FORMS[i];
    }
}
