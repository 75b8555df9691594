package dev.dotpanel.spelling;

/** Cells that take one form together, and the glyphs that each form needs. A set of glyphs is bits of {@link SlotBudget}. */
@SuppressWarnings("EnumOrdinal") // The forms are declared from best to worst.
final class Claim {
    private static final WordForm[] FORMS = WordForm.values();

    private final long[] needs = new long[FORMS.length];
    private long mentioned;

    /** How much it matters that these cells can be read. */
    int weight;

    /** They take no better form than this. */
    WordForm best = WordForm.AS_WRITTEN;

    WordForm form = WordForm.STAND_IN;

    /** A word can take every form. Anything else is shown as it is or as its stand-in. */
    Claim(boolean word) {
        needs[WordForm.PLAIN.ordinal()] = word ? 0 : SlotBudget.IMPOSSIBLE;
        needs[WordForm.CAPITALS.ordinal()] = word ? 0 : SlotBudget.IMPOSSIBLE;
    }

    void need(WordForm form, long glyphs) {
        needs[form.ordinal()] |= glyphs;
        mentioned |= glyphs;
    }

    long needs(WordForm form) {
        return needs[form.ordinal()];
    }

    /** How much better these cells read with more glyphs than those chosen so far. */
    int gain(long chosen, long more) {
        return (mentioned & more) == 0 ? 0 : weight * (formWith(chosen | more).worth - formWith(chosen).worth);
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
