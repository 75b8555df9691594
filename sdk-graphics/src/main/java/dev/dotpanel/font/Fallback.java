package dev.dotpanel.font;

import org.jspecify.annotations.Nullable;

/** The glyphs of one face and then those of another, each enlarged by a factor and moved to a common baseline. */
final class Fallback implements Shapes {
    private static final int SOFT_HYPHEN = 0xAD;

    private final Face first;
    private final Face second;
    private final int firstFactor;
    private final int secondFactor;
    private final int ascent;

    private Fallback(Face first, int firstFactor, Face second, int secondFactor) {
        this.first = first;
        this.second = second;
        this.firstFactor = firstFactor;
        this.secondFactor = secondFactor;
        ascent = Math.max(first.ascent * firstFactor, second.ascent * secondFactor);
    }

    static Face of(Face first, int firstFactor, Face second, int secondFactor) {
        var shapes = new Fallback(first, firstFactor, second, secondFactor);
        int descent = Math.max(first.descent * firstFactor, second.descent * secondFactor);
        Face.checkHeight(shapes.ascent, descent);
        return new Face(shapes.ascent, descent, shapes);
    }

    @Override
    public @Nullable Shape get(int codePoint) {
        Shape shape = codePoint == MISSING ? first.missing() : first.exact(codePoint);
        if (shape != null) {
            return shape.enlarged(firstFactor, ascent - first.ascent * firstFactor);
        }
        // Large fonts have boxes with names in them for these, which would show in place of a tab's space or of
        // nothing.
        shape = codePoint == '\t' || codePoint == SOFT_HYPHEN ? null : second.exact(codePoint);
        return shape == null ? null : shape.enlarged(secondFactor, ascent - second.ascent * secondFactor);
    }

    @Override
    public int end() {
        return Math.max(first.end(), second.end());
    }
}
