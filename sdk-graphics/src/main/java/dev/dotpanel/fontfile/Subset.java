package dev.dotpanel.fontfile;

import dev.dotpanel.unicode.Letters;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** The characters to keep of a font. It is immutable, and holds all of them until some are named. */
public final class Subset implements IntPredicate {
    public static final Subset ALL = new Subset(new BitSet());

    private final BitSet kept;

    private Subset(BitSet kept) {
        this.kept = kept;
    }

    /** Adds the space, the text's characters, and every other one that a font may draw in their place. */
    public Subset with(String text) {
        var more = new BitSet();
        more.set(' ');
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            addWithRelatives(text.codePointAt(at), more);
        }
        more.or(kept);
        return new Subset(more);
    }

    private static void addWithRelatives(int codePoint, BitSet kept) {
        if (!kept.get(codePoint)) {
            kept.set(codePoint);
            Letters.forEachRelative(codePoint, other -> addWithRelatives(other, kept));
        }
    }

    /** Adds these code points, both included. */
    public Subset with(int first, int last) {
        var more = new BitSet();
        more.set(first, last + 1);
        more.or(kept);
        return new Subset(more);
    }

    @Override
    public boolean test(int codePoint) {
        return kept.isEmpty() || kept.get(codePoint);
    }
}
