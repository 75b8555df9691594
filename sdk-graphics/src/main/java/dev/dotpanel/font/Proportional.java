package dev.dotpanel.font;

import org.jspecify.annotations.Nullable;

/** A face's glyphs, each only as wide as its dots. The digits share one width. */
final class Proportional implements Shapes {
    private final Face face;

    Proportional(Face face) {
        this.face = face;
    }

    @Override
    public @Nullable Shape get(int codePoint) {
        if (codePoint == MISSING) {
            return face.missing();
        }
        Shape shape = face.exact(codePoint);
        if (shape == null || shape.advance == 0 || isJoiningForm(codePoint)) {
            return shape;
        }
        if (shape.width == 0) {
            return shape.respaced(0, (shape.advance + 1) / 2);
        }
        int room = codePoint >= '0' && codePoint <= '9' ? widestDigit() : shape.width;
        int gap = Math.max(1, (face.ascent + face.descent) / 10);
        return shape.respaced((room - shape.width) / 2, room + gap);
    }

    /** Arabic's joined letters must touch, so they get no gap. */
    private static boolean isJoiningForm(int c) {
        return c == 0x640 || (c >= 0xFB50 && c <= 0xFBFF) || (c >= 0xFE80 && c <= 0xFEFC);
    }

    private int widestDigit() {
        int widest = 0;
        for (int digit = '0'; digit <= '9'; digit++) {
            Shape shape = face.exact(digit);
            widest = Math.max(widest, shape == null ? 0 : shape.width);
        }
        return widest;
    }

    @Override
    public int end() {
        return face.end();
    }
}
