package dev.dotpanel.font;

import dev.dotpanel.literal.Packer;
import dev.dotpanel.literal.Unpacker;
import dev.dotpanel.unicode.Letters;
import org.jspecify.annotations.Nullable;

/** A font's glyphs at their own size. Threads may share it: a race for one of its caches only makes a glyph twice. */
final class Face {
    // Far beyond any canvas, and far enough from the ends of int that one more glyph cannot wrap round.
    static final int FARTHEST = Integer.MAX_VALUE - (1 << 17);

    private static final int ASCII = 128;
    private static final int FIRST_HEBREW = 0x590;
    private static final int REMEMBERED = 1024;

    private static final class Lookup {
        final int codePoint;
        final @Nullable Shape shape;

        Lookup(int codePoint, @Nullable Shape shape) {
            this.codePoint = codePoint;
            this.shape = shape;
        }
    }

    final int ascent;
    final int descent;
    private final Shapes shapes;
    private final @Nullable Shape[] ascii = new Shape[ASCII];
    private final @Nullable Lookup[] recent = new Lookup[REMEMBERED];
    private @Nullable Shape missing;

    Face(int ascent, int descent, Shapes shapes) {
        this.ascent = ascent;
        this.descent = descent;
        this.shapes = shapes;
    }

    static void checkHeight(int ascent, int descent) {
        if (ascent < 0 || descent < 0 || ascent > Shape.LARGEST - descent || ascent + descent == 0) {
            throw new IllegalArgumentException("A font is 1 to " + Shape.LARGEST + " dots high, but its ascent is "
                    + ascent + " and its descent " + descent);
        }
    }

    /** The glyph of this very character. */
    @Nullable
    Shape exact(int codePoint) {
        if (codePoint < 0) {
            return null;
        }
        Lookup lookup = recent[codePoint % REMEMBERED];
        if (lookup == null || lookup.codePoint != codePoint) {
            lookup = new Lookup(codePoint, shapes.get(codePoint));
            recent[codePoint % REMEMBERED] = lookup;
        }
        return lookup.shape;
    }

    /** The glyph of this character, or of one with the same shape. */
    @Nullable
    Shape similar(int codePoint) {
        Shape shape = exact(codePoint);
        return shape != null || codePoint < 0 ? shape : similar(Letters.lookalike(codePoint));
    }

    /** What is drawn for a character that the face lacks. */
    Shape missing() {
        Shape shape = missing;
        if (shape == null) {
            Shape own = shapes.get(Shapes.MISSING);
            shape = own != null ? own : frame();
            missing = shape;
        }
        return shape;
    }

    /** An empty frame, as wide as a digit. */
    private Shape frame() {
        Shape digit = exact('0');
        int advance = Math.max(3, digit != null ? digit.advance : (ascent + descent + 1) / 2);
        int width = advance - 1;
        int height = ascent >= 3 ? ascent : ascent + descent;
        return Shape.of(advance, 0, 0, width, height, (x, y) -> x == 0 || y == 0 || x == width - 1 || y == height - 1);
    }

    int end() {
        return shapes.end();
    }

    /** Sets part of a line from x on, drawing it if there is a target, and returns where the pen ends. */
    int set(CharSequence text, int start, int end, int x, int y, int scale, Font.@Nullable Target target) {
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            if (c >= ASCII && !standsAlone(c)) {
                return new Typesetter(this, x, y, scale, target).set(text, start, end);
            }
        }
        for (int i = start; i < end && x < FARTHEST; i++) {
            char c = text.charAt(i);
            Shape shape = c < ASCII ? ascii(c) : orMissing(exact(c));
            if (target != null) {
                shape.draw(target, x, y, scale);
            }
            x += shape.advance * scale;
        }
        return x;
    }

    /** Whether a char is simply one glyph after the one before, as nearly all Latin, Greek and Cyrillic are. */
    private boolean standsAlone(char c) {
        return c < FIRST_HEBREW && !Letters.isMark(c) && exact(c) != null;
    }

    private Shape orMissing(@Nullable Shape shape) {
        return shape != null ? shape : missing();
    }

    private Shape ascii(char c) {
        Shape shape = ascii[c];
        if (shape == null) {
            shape = orMissing(similar(c));
            ascii[c] = shape;
        }
        return shape;
    }

    void write(Packer out) {
        out.number(ascent);
        out.number(descent);
        missing().write(out);
        int count = 0;
        for (int codePoint = 0; codePoint < end(); codePoint++) {
            count += shapes.get(codePoint) != null ? 1 : 0;
        }
        out.number(count);
        for (int codePoint = 0, next = 0; count > 0; codePoint++) {
            Shape shape = shapes.get(codePoint);
            if (shape != null) {
                out.number(codePoint - next);
                shape.write(out);
                next = codePoint + 1;
                count--;
            }
        }
    }

    static Face read(Unpacker in) {
        int ascent = in.number();
        int descent = in.number();
        checkHeight(ascent, descent);
        Shape missing = Shape.read(in);
        var table = new ShapeTable();
        for (int count = in.number(Character.MAX_CODE_POINT + 1), next = 0; count > 0; count--) {
            int codePoint = next + in.number(Character.MAX_CODE_POINT - next);
            table.put(codePoint, Shape.read(in).trimmed());
            next = codePoint + 1;
        }
        return new Face(ascent, descent, table.snapshot(missing));
    }
}
