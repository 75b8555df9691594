package dev.dotpanel.canvas;

import dev.dotpanel.font.Font;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Puts ink on a sheet, for one view of it. Everything is in the view's own coordinates, the clip too, so a shape is
 * clipped before the origin is added and that sum cannot overflow. Right and bottom edges are exclusive.
 */
final class Pen implements Font.Target {
    final Sheet sheet;
    final int originX;
    final int originY;
    final int left;
    final int top;
    final int right;
    final int bottom;
    final Ink ink;

    private final int[] words;
    private final int stride;
    // Any ink is "clear these bits, then flip those", which needs no branch.
    private final int clears;
    private final int flips;
    private final @Nullable Anchored fill;

    /** A fill, and the dot of the sheet that its top left corner lies on. */
    private record Anchored(Fill pattern, int x, int y) {}

    Pen(Sheet sheet) {
        this(sheet, 0, 0, 0, 0, sheet.width, sheet.height, Ink.SET, null);
    }

    private Pen(
            Sheet sheet,
            int originX,
            int originY,
            int left,
            int top,
            int right,
            int bottom,
            Ink ink,
            @Nullable Anchored fill) {
        boolean empty = left >= right || top >= bottom;
        this.sheet = sheet;
        this.originX = empty ? 0 : originX;
        this.originY = empty ? 0 : originY;
        this.left = empty ? 0 : left;
        this.top = empty ? 0 : top;
        this.right = empty ? 0 : right;
        this.bottom = empty ? 0 : bottom;
        this.ink = ink;
        this.fill = fill;
        words = sheet.words;
        stride = sheet.width;
        clears = ink == Ink.INVERT ? 0 : -1;
        flips = ink == Ink.CLEAR ? 0 : -1;
    }

    /** a + b, stopping at the ends of int. */
    static int plus(int a, int b) {
        int sum = a + b;
        return ((a ^ sum) & (b ^ sum)) < 0 ? (a >> 31) ^ Integer.MAX_VALUE : sum;
    }

    /** a - b, stopping at the ends of int. */
    static int minus(int a, int b) {
        int difference = a - b;
        return ((a ^ b) & (a ^ difference)) < 0 ? (a >> 31) ^ Integer.MAX_VALUE : difference;
    }

    Pen with(Ink other) {
        return new Pen(sheet, originX, originY, left, top, right, bottom, other, fill);
    }

    Pen with(Fill pattern) {
        Anchored anchored = pattern == Fill.SOLID ? null : new Anchored(pattern, originX, originY);
        return new Pen(sheet, originX, originY, left, top, right, bottom, ink, anchored);
    }

    /** The same view of a sheet of the same size, with no fill. */
    Pen on(Sheet other, Ink otherInk) {
        return new Pen(other, originX, originY, left, top, right, bottom, otherInk, null);
    }

    Pen translated(int x, int y) {
        return new Pen(
                sheet,
                originX + x,
                originY + y,
                minus(left, x),
                minus(top, y),
                minus(right, x),
                minus(bottom, y),
                ink,
                fill);
    }

    Pen clipped(int x0, int y0, int x1, int y1) {
        return new Pen(
                sheet,
                originX,
                originY,
                Math.max(left, x0),
                Math.max(top, y0),
                Math.min(right, x1),
                Math.min(bottom, y1),
                ink,
                fill);
    }

    boolean contains(int x, int y) {
        return x >= left && x < right && y >= top && y < bottom;
    }

    boolean isOn(int x, int y) {
        return contains(x, y) && sheet.isOn(x + originX, y + originY);
    }

    /** The nearest of the clip's columns, or its right edge. A cast alone would wrap in a browser. */
    int clampX(double x) {
        return x <= left ? left : x >= right ? right : (int) x;
    }

    /** The nearest of the clip's rows, or its bottom edge. */
    int clampY(double y) {
        return y <= top ? top : y >= bottom ? bottom : (int) y;
    }

    void dot(int x, int y) {
        if (contains(x, y)) {
            dotInside(x, y);
        }
    }

    /** Draws a dot that is known to be within the clip. */
    void dotInside(int x, int y) {
        int row = y + originY;
        put(x + originX, row >> 5, 1 << row);
    }

    /** Draws rows y0 to y1 of a column, all known to be within the clip. */
    void spanInside(int x, int y0, int y1) {
        if (y0 < y1) {
            int last = y1 - 1 + originY;
            int dots = -1 << (y0 + originY);
            for (int band = (y0 + originY) >> 5; band < last >> 5; band++) {
                put(x + originX, band, dots);
                dots = -1;
            }
            put(x + originX, last >> 5, dots & -1 >>> ~last);
        }
    }

    void box(int x0, int y0, int x1, int y1) {
        if (Math.max(x0, left) >= Math.min(x1, right) || Math.max(y0, top) >= Math.min(y1, bottom)) {
            return;
        }
        int from = Math.max(x0, left) + originX;
        int to = Math.min(x1, right) + originX;
        int first = Math.max(y0, top) + originY;
        int last = Math.min(y1, bottom) - 1 + originY;
        for (int band = first >> 5; band <= last >> 5; band++) {
            int dots = (band == first >> 5 ? -1 << first : -1) & (band == last >> 5 ? -1 >>> ~last : -1);
            for (int x = from; x < to; x++) {
                put(x, band, dots);
            }
        }
    }

    @Override
    public boolean shows(int x, int y, int width, int height) {
        return x < right && y < bottom && plus(x, width) > left && plus(y, height) > top;
    }

    @Override
    public void column(int x, int y, int dots) {
        if (x < left || x >= right || y >= bottom) {
            return;
        }
        if (y < top) {
            int hidden = minus(top, y);
            dots = hidden < 32 ? dots >>> hidden : 0;
            y = top;
        }
        if (bottom - y < 32) {
            dots &= (1 << (bottom - y)) - 1;
        }
        int row = y + originY;
        put(x + originX, row >> 5, dots << row);
        int spill = dots >>> 1 >>> ~row;
        if (spill != 0) {
            put(x + originX, (row >> 5) + 1, spill);
        }
    }

    /**
     * Draws a sheet's dots that are on, or else those that are off, over all of the clip. The clip's top left corner
     * takes dot (fromX, fromY).
     */
    void transfer(Sheet source, int fromX, int fromY, boolean on) {
        int negate = on ? 0 : -1;
        for (int y = 0; y < bottom - top; y += 32) {
            for (int x = 0; x < right - left; x++) {
                column(left + x, top + y, source.column(fromX + x, fromY + y) ^ negate);
            }
        }
    }

    /** Draws the dots of a sheet that are on, with its corner at (x, y). */
    void stamp(Sheet source, int x, int y) {
        int from = Math.max(x, left);
        int to = Math.min(plus(x, source.width), right);
        int end = Math.min(plus(y, source.height), bottom);
        for (int row = Math.max(y, top); row < end; row = plus(row, 32)) {
            for (int column = from; column < to; column++) {
                column(column, row, source.column(column - x, row - y));
            }
        }
    }

    /** Draws what was gathered on the spare sheet between two of the clip's columns, and leaves it blank. */
    void drawSpare(int x0, int x1) {
        int[] gathered = sheet.spare().words;
        for (int band = (top + originY) >> 5; band <= (bottom - 1 + originY) >> 5; band++) {
            for (int x = x0 + originX; x < x1 + originX; x++) {
                put(x, band, gathered[band * stride + x]);
                gathered[band * stride + x] = 0;
            }
        }
    }

    /** Whether the view is the whole sheet, unmoved. */
    boolean isWhole() {
        return originX == 0 && originY == 0 && right - left == sheet.width && bottom - top == sheet.height;
    }

    void clear() {
        if (isWhole()) {
            Arrays.fill(words, 0);
        } else {
            on(sheet, Ink.CLEAR).box(left, top, right, bottom);
        }
    }

    private void put(int x, int band, int dots) {
        if (fill != null) {
            dots &= fill.pattern.column(x - fill.x, fill.y);
        }
        int at = band * stride + x;
        words[at] = (words[at] & ~(dots & clears)) ^ (dots & flips);
    }
}
