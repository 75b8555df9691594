package dev.dotpanel.font;

import dev.dotpanel.literal.Packer;
import dev.dotpanel.literal.Picture;
import dev.dotpanel.literal.Unpacker;
import org.jspecify.annotations.Nullable;

/** One glyph: how far it moves the pen, and its dots, held like a canvas's in bands of 32 rows with no blank border. */
final class Shape {
    static final int LARGEST = 1024;

    final int advance;
    final int left;
    final int top;
    final int width;
    final int height;
    private final int[] words;

    private Shape(int advance, int left, int top, int width, int height, int[] words) {
        this.advance = advance;
        this.left = left;
        this.top = top;
        this.width = width;
        this.height = height;
        this.words = words;
    }

    static Shape of(int advance, int left, int top, int width, int height, Font.Dots dots) {
        check(advance, left, top, width, height);
        int x0 = width;
        int y0 = height;
        int x1 = 0;
        int y1 = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (dots.isOn(x, y)) {
                    x0 = Math.min(x0, x);
                    y0 = Math.min(y0, y);
                    x1 = Math.max(x1, x + 1);
                    y1 = y + 1;
                }
            }
        }
        if (x1 == 0) {
            return space(advance);
        }
        check(advance, left + x0, top + y0, x1 - x0, y1 - y0);
        int[] words = blank(x1 - x0, y1 - y0);
        for (int y = 0; y < y1 - y0; y++) {
            for (int x = 0; x < x1 - x0; x++) {
                words[(y >> 5) * (x1 - x0) + x] |= dots.isOn(x0 + x, y0 + y) ? 1 << y : 0;
            }
        }
        return new Shape(advance, left + x0, top + y0, x1 - x0, y1 - y0, words);
    }

    /** A glyph of one of our charts, with so many blank columns after it; null if there is no picture. */
    static @Nullable Shape of(@Nullable Picture rows, int gap) {
        return rows == null
                ? null
                : of(rows.width() + gap, 0, 0, rows.width(), rows.height(), (x, y) -> rows.at(x, y) == '#');
    }

    static Shape space(int advance) {
        return new Shape(advance, 0, 0, 0, 0, new int[0]);
    }

    static void check(int advance, int left, int top, int width, int height) {
        if (Math.min(advance, Math.min(width, height)) < 0
                || Math.min(left, top) < -LARGEST
                || Math.max(Math.max(advance, Math.max(left, top)), Math.max(width, height)) > LARGEST) {
            throw new IllegalArgumentException("A glyph's size and advance are 0 to " + LARGEST
                    + " dots and its offsets have the same limit, but this one is " + width + "x" + height + " at ("
                    + left
                    + ", " + top + ") with an advance of " + advance);
        }
    }

    private static int[] blank(int width, int height) {
        return new int[width * ((height + 31) >> 5)];
    }

    static Shape read(Unpacker in) {
        int advance = in.number();
        int left = in.signed();
        int top = in.signed();
        int width = in.number();
        int height = in.number();
        check(advance, left, top, width, height);
        int[] words = blank(width, height);
        in.columns(words, 0, width, height);
        return new Shape(advance, left, top, width, height, words);
    }

    void write(Packer out) {
        out.number(advance);
        out.signed(left);
        out.signed(top);
        out.number(width);
        out.number(height);
        out.columns(words, 0, width, height);
    }

    Shape respaced(int newLeft, int newAdvance) {
        return new Shape(Math.min(newAdvance, LARGEST), newLeft, top, width, height, words);
    }

    Shape trimmed() {
        return of(advance, left, top, width, height, (x, y) -> isOn(left + x, top + y));
    }

    /** This glyph enlarged and then moved down, or null if that takes it beyond the limits of a glyph. */
    @Nullable
    Shape enlarged(int factor, int down) {
        int newTop = top * factor + down;
        int farthest = Math.max(Math.max(advance, Math.abs(left)), Math.max(width, height));
        if (farthest * factor > LARGEST || Math.abs(newTop) > LARGEST) {
            return null;
        }
        if (factor == 1) {
            return new Shape(advance, left, newTop, width, height, words);
        }
        Font.Dots dots = (x, y) -> isOn(left + x / factor, top + y / factor);
        return of(advance * factor, left * factor, newTop, width * factor, height * factor, dots);
    }

    /** Whether a dot is on, counting from the pen and from the top of the line. */
    boolean isOn(int x, int y) {
        int column = x - left;
        int row = y - top;
        return column >= 0
                && column < width
                && row >= 0
                && row < height
                && (words[(row >> 5) * width + column] >> row & 1) != 0;
    }

    /** Whether another glyph, moved right and down from this one's place, would share a dot with it. */
    boolean overlaps(Shape other, int right, int down) {
        for (int y = other.top; y < other.top + other.height; y++) {
            for (int x = other.left; x < other.left + other.width; x++) {
                if (other.isOn(x, y) && isOn(x + right, y + down)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Draws the glyph with the pen at x, on the line whose top is y. */
    void draw(Font.Target target, int x, int y, int scale) {
        int x0 = x + left * scale;
        int y0 = y + top * scale;
        if (!target.shows(x0, y0, width * scale, height * scale)) {
            return;
        }
        for (int row = 0, at = 0; row < height; row += 32) {
            for (int column = 0; column < width; column++) {
                if (scale == 1) {
                    target.column(x0 + column, y0 + row, words[at++]);
                } else {
                    enlarge(target, x0 + column * scale, y0 + row * scale, words[at++], scale);
                }
            }
        }
    }

    private static void enlarge(Font.Target target, int x, int y, int dots, int scale) {
        int block = -1 >>> (32 - scale);
        while (dots != 0) {
            int tall = 0;
            int rows = 0;
            for (; rows + scale <= 32; rows += scale, dots >>>= 1) {
                tall |= (block & -(dots & 1)) << rows;
            }
            for (int i = 0; i < scale; i++) {
                target.column(x + i, y, tall);
            }
            y += rows;
        }
    }
}
