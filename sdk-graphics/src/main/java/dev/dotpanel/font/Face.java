package dev.dotpanel.font;

import dev.dotpanel.literal.Packer;
import dev.dotpanel.literal.Unpacker;
import dev.dotpanel.unicode.Letters;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A font's glyphs at their own size, and how a run of text picks and places them. */
final class Face {
    private static final int SOFT_HYPHEN = 0xAD;
    private static final int FIRST_COMBINING = 0x300;
    // Far beyond any canvas, and far enough from the ends of int that one more glyph cannot wrap round.
    static final int FARTHEST = Integer.MAX_VALUE - (1 << 17);

    final int ascent;
    final int descent;
    private final int[] codePoints;
    private final Shape[] shapes;
    private final Shape missing;
    private final Shape[] ascii = new Shape[128];

    /** The code points are in order, and the shapes are theirs. */
    Face(int ascent, int descent, int[] codePoints, Shape[] shapes, @Nullable Shape missing) {
        this.ascent = ascent;
        this.descent = descent;
        this.codePoints = codePoints;
        this.shapes = shapes;
        this.missing = missing != null ? missing : box(ascent + descent, ascent, lookUp(codePoints, shapes, '0'));
        for (int c = 0; c < ascii.length; c++) {
            Shape shape = similar(c);
            ascii[c] = shape != null ? shape : this.missing;
        }
    }

    static void checkHeight(int ascent, int descent) {
        if (ascent < 0 || descent < 0 || ascent > Shape.LARGEST - descent || ascent + descent == 0) {
            throw new IllegalArgumentException("A font is 1 to " + Shape.LARGEST + " dots high, but its ascent is "
                    + ascent + " and its descent " + descent);
        }
    }

    /** An empty frame, as wide as a digit. */
    private static Shape box(int lineHeight, int ascent, @Nullable Shape digit) {
        int advance = Math.max(3, digit != null ? digit.advance : (lineHeight + 1) / 2);
        int width = advance - 1;
        int height = ascent >= 3 ? ascent : lineHeight;
        return Shape.of(advance, 0, 0, width, height, (x, y) -> x == 0 || y == 0 || x == width - 1 || y == height - 1);
    }

    private static @Nullable Shape lookUp(int[] codePoints, Shape[] shapes, int codePoint) {
        int index = Arrays.binarySearch(codePoints, codePoint);
        return index < 0 ? null : shapes[index];
    }

    @Nullable
    Shape exact(int codePoint) {
        return lookUp(codePoints, shapes, codePoint);
    }

    private @Nullable Shape similar(int codePoint) {
        Shape shape = exact(codePoint);
        return shape != null || codePoint < 0 ? shape : similar(Letters.lookalike(codePoint));
    }

    /** Sets part of a line from x on, drawing it if there is a target, and returns where the pen ends. */
    int set(CharSequence text, int start, int end, int x, int y, int scale, Font.@Nullable Target target) {
        for (int i = start; i < end && x < FARTHEST; ) {
            char c = text.charAt(i);
            if (c < ascii.length && (i + 1 == end || text.charAt(i + 1) < FIRST_COMBINING)) {
                x = place(ascii[c], x, y, scale, target);
                i++;
            } else {
                int next = Math.min(end, Letters.endOfCharacter(text, i));
                x = setCharacter(text, i, next, x, y, scale, target);
                i = next;
            }
        }
        return x;
    }

    private int setCharacter(
            CharSequence text, int start, int end, int x, int y, int scale, Font.@Nullable Target target) {
        int letter = Character.codePointAt(text, start);
        int i = start + Character.charCount(letter);
        for (; i < end && Letters.compose(letter, text.charAt(i)) >= 0; i++) {
            letter = Letters.compose(letter, text.charAt(i));
        }
        int pen = setLetter(letter, x, y, scale, target);
        while (i < end && pen < FARTHEST) {
            int mark = Character.codePointAt(text, i);
            pen = setMark(mark, x, pen, y, scale, target);
            i += Character.charCount(mark);
        }
        return pen;
    }

    /** A composed letter that the face lacks is taken apart, so that at least its base is read. */
    private int setLetter(int letter, int x, int y, int scale, Font.@Nullable Target target) {
        Shape shape = similar(letter);
        if (shape != null) {
            return place(shape, x, y, scale, target);
        }
        int base = Letters.base(letter);
        if (base >= 0) {
            return setMark(Letters.mark(letter), x, setLetter(base, x, y, scale, target), y, scale, target);
        }
        return Letters.isMark(letter) ? x : place(missing, x, y, scale, target);
    }

    /** Adds a mark to the letter that runs from x to the pen. */
    private int setMark(int mark, int x, int pen, int y, int scale, Font.@Nullable Target target) {
        Shape shape = exact(mark);
        if (shape == null) {
            // The voicing marks of kana have forms that stand after the letter, and the A00 ROM has only those.
            Shape after = mark == 0x3099 || mark == 0x309A ? exact(mark + 2) : null;
            return after == null ? pen : place(after, pen, y, scale, target);
        }
        if (shape.advance == 0 || mark == SOFT_HYPHEN) {
            return place(shape, pen, y, scale, target);
        }
        // A font of fixed cells draws its marks in a cell of their own, to be laid over the letter's.
        place(shape, x + ((pen - x) / scale - shape.advance) / 2 * scale, y, scale, target);
        return pen;
    }

    private static int place(Shape shape, int x, int y, int scale, Font.@Nullable Target target) {
        if (target != null) {
            shape.draw(target, x, y, scale);
        }
        return x + shape.advance * scale;
    }

    Face proportional() {
        int gap = Math.max(1, (ascent + descent) / 10);
        int digitWidth = 0;
        for (int digit = '0'; digit <= '9'; digit++) {
            Shape shape = exact(digit);
            digitWidth = Math.max(digitWidth, shape == null ? 0 : shape.width);
        }
        var narrowed = new Shape[shapes.length];
        for (int i = 0; i < shapes.length; i++) {
            Shape shape = shapes[i];
            if (shape.advance == 0) {
                narrowed[i] = shape;
            } else if (shape.width == 0) {
                narrowed[i] = shape.respaced(0, (shape.advance + 1) / 2);
            } else {
                int room = codePoints[i] >= '0' && codePoints[i] <= '9' ? digitWidth : shape.width;
                narrowed[i] = shape.respaced((room - shape.width) / 2, room + gap);
            }
        }
        return new Face(ascent, descent, codePoints, narrowed, missing);
    }

    void write(Packer out) {
        out.number(ascent);
        out.number(descent);
        missing.write(out);
        out.number(shapes.length);
        for (int i = 0; i < shapes.length; i++) {
            out.number(codePoints[i] - (i == 0 ? 0 : codePoints[i - 1] + 1));
            shapes[i].write(out);
        }
    }

    static Face read(Unpacker in) {
        int ascent = in.number();
        int descent = in.number();
        checkHeight(ascent, descent);
        Shape missing = Shape.read(in);
        int count = in.number(Character.MAX_CODE_POINT + 1);
        var codePoints = new int[count];
        var shapes = new Shape[count];
        for (int i = 0, next = 0; i < count; i++) {
            codePoints[i] = next + in.number(Character.MAX_CODE_POINT - next);
            shapes[i] = Shape.read(in);
            next = codePoints[i] + 1;
        }
        return new Face(ascent, descent, codePoints, shapes, missing);
    }
}
