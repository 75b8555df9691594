package dev.dotpanel.canvas;

import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import java.util.Objects;

/**
 * A grid of dots to draw on, with (0, 0) at the top left. Any coordinates are safe: what falls outside is left out, at
 * no cost, and a shape with a negative size is empty.
 *
 * <p>A canvas has no settings to change and restore. Methods that return a canvas give a <em>view</em>: the same dots,
 * with another style, origin or clip. So {@code canvas.with(Ink.INVERT).fillRect(0, 0, 128, 9)} affects no later call.
 *
 * <p>A canvas and its views are for one thread at a time.
 */
public final class Canvas {
    private final Pen pen;
    private final Stroke stroke;
    private final int width;
    private final int height;

    private Canvas(Pen pen, Stroke stroke, int width, int height) {
        this.pen = pen;
        this.stroke = stroke;
        this.width = width;
        this.height = height;
    }

    /**
     * Creates a blank off-screen canvas.
     *
     * @throws IllegalArgumentException if a side is negative or over 32,768, or there are over 16,777,216 dots
     */
    public static Canvas create(int width, int height) {
        return new Canvas(new Pen(new Sheet(width, height)), Stroke.PLAIN, width, height);
    }

    /** The width in dots. */
    public int width() {
        return width;
    }

    /** The height in dots. */
    public int height() {
        return height;
    }

    /** The time of this frame on the display's clock, for things that move. It is 0 until a frame is started. */
    public long millis() {
        return pen.sheet.clock().millis();
    }

    /**
     * How long a value has been shown, in milliseconds. The time starts at the first frame that calls this with an
     * equal value, and starts again after a frame that does not. A widget that is created in each frame can use it to
     * start moving when it appears or changes.
     */
    public long millisShown(Object thing) {
        return pen.sheet.clock().millisShown(thing);
    }

    /** Starts a frame at this time, here and in all views. A display does this; call it for a canvas of your own. */
    public void startFrame(long millis) {
        pen.sheet.clock().startFrame(millis);
    }

    /** A view that draws with another ink. */
    public Canvas with(Ink ink) {
        return new Canvas(pen.with(Objects.requireNonNull(ink, "ink")), stroke, width, height);
    }

    /** A view that draws everything through a pattern, which is laid from this canvas's (0, 0). */
    public Canvas with(Fill fill) {
        return new Canvas(pen.with(Objects.requireNonNull(fill, "fill")), stroke, width, height);
    }

    /**
     * A view with thicker outlines. Lines and polygons grow to both sides; the other shapes grow inwards.
     *
     * @throws IllegalArgumentException if the thickness is less than 1
     */
    public Canvas thick(int dots) {
        if (dots < 1) {
            throw new IllegalArgumentException("A thickness is at least 1 dot, not " + dots);
        }
        return new Canvas(pen, new Stroke(dots, stroke.dash(), stroke.gap()), width, height);
    }

    /**
     * A view whose outlines draw {@code dash} dots and leave out {@code gap}, in turn. A gap of 0 is a solid line.
     *
     * @throws IllegalArgumentException if the dash is less than 1 or the gap is negative
     */
    public Canvas dashed(int dash, int gap) {
        if (dash < 1 || gap < 0) {
            throw new IllegalArgumentException(
                    "A dash is at least 1 dot and a gap at least 0, not " + dash + " and " + gap);
        }
        return new Canvas(pen, new Stroke(stroke.thickness(), dash, gap), width, height);
    }

    /** A view of a rectangle as a canvas of its own: it has that size, starts at (0, 0) and draws nothing outside. */
    public Canvas region(int x, int y, int width, int height) {
        Pen inner = pen.translated(x, y).clipped(0, 0, width, height);
        return new Canvas(inner, stroke, Math.max(width, 0), Math.max(height, 0));
    }

    /** A view with the same coordinates that draws nothing outside a rectangle. */
    public Canvas clipped(int x, int y, int width, int height) {
        Pen inner = pen.clipped(x, y, Pen.plus(x, width), Pen.plus(y, height));
        return new Canvas(inner, stroke, this.width, this.height);
    }

    /** A view in which everything drawn is moved right by x and down by y. */
    public Canvas translated(int x, int y) {
        return new Canvas(pen.translated(x, y), stroke, width, height);
    }

    /** Turns off every dot that this view can reach, whatever its ink and fill. */
    public void clear() {
        pen.clear();
    }

    /** Whether a dot is on. Those that this view cannot reach are not. */
    public boolean isOn(int x, int y) {
        return pen.isOn(x, y);
    }

    /** Draws one dot. */
    public void dot(int x, int y) {
        pen.dot(x, y);
    }

    /** Draws a line that includes both its ends. */
    public void line(int x0, int y0, int x1, int y1) {
        Lines.draw(pen, stroke, x0, y0, x1, y1, 0);
    }

    /** Outlines a rectangle, on the outermost of its width by height dots. */
    public void rect(int x, int y, int width, int height) {
        roundRect(x, y, width, height, 0);
    }

    /** Fills a rectangle. */
    public void fillRect(int x, int y, int width, int height) {
        pen.box(x, y, Pen.plus(x, width), Pen.plus(y, height));
    }

    /** Outlines a rectangle with round corners. A radius too large to fit gives round ends. */
    public void roundRect(int x, int y, int width, int height, int radius) {
        Oval.within(x, y, width, height, radius).outline(pen, stroke, null);
    }

    /** Fills a rectangle with round corners. */
    public void fillRoundRect(int x, int y, int width, int height, int radius) {
        Oval.within(x, y, width, height, radius).fill(pen);
    }

    /** Outlines a circle round the dot (x, y). It is {@code 2 * radius + 1} dots across. */
    public void circle(int x, int y, int radius) {
        ellipse(x, y, radius, radius);
    }

    /** Fills a circle round the dot (x, y). */
    public void fillCircle(int x, int y, int radius) {
        fillEllipse(x, y, radius, radius);
    }

    /** Outlines an ellipse round the dot (x, y). */
    public void ellipse(int x, int y, int radiusX, int radiusY) {
        Oval.around(x, y, radiusX, radiusY).outline(pen, stroke, null);
    }

    /** Fills an ellipse round the dot (x, y). */
    public void fillEllipse(int x, int y, int radiusX, int radiusY) {
        Oval.around(x, y, radiusX, radiusY).fill(pen);
    }

    /**
     * Draws part of a circle. Angles are degrees clockwise from twelve o'clock, as on a dial; a negative sweep runs
     * anticlockwise from the start.
     */
    public void arc(int x, int y, int radius, double start, double sweep) {
        Oval.around(x, y, radius, radius).outline(pen, stroke, Sector.of(start, sweep));
    }

    /** Fills the slice of pie under an {@linkplain #arc arc}. */
    public void fillArc(int x, int y, int radius, double start, double sweep) {
        Oval.around(x, y, radius, radius).fill(pen, Sector.of(start, sweep));
    }

    /** Outlines a triangle. */
    public void triangle(int x0, int y0, int x1, int y1, int x2, int y2) {
        polygon(x0, y0, x1, y1, x2, y2);
    }

    /** Fills a triangle, its outline included. */
    public void fillTriangle(int x0, int y0, int x1, int y1, int x2, int y2) {
        fillPolygon(x0, y0, x1, y1, x2, y2);
    }

    /** Draws lines through points given as x, y, x, y and so on. */
    public void polyline(int... points) {
        Polygons.outline(pen, stroke, points, false);
    }

    /** Draws lines through points given as x, y, x, y and so on, and back to the first. */
    public void polygon(int... points) {
        Polygons.outline(pen, stroke, points, true);
    }

    /** Fills a polygon, its outline included. Where it overlaps itself, the even-odd rule decides what is inside. */
    public void fillPolygon(int... points) {
        Polygons.fill(pen, points);
    }

    /** Draws text in {@link Fonts#STANDARD}, with the top left corner of its first line at (x, y). */
    public void text(CharSequence text, int x, int y) {
        text(text, x, y, Fonts.STANDARD);
    }

    /** Draws text with the top left corner of its first line at (x, y). A line feed starts a new line. */
    public void text(CharSequence text, int x, int y, Font font) {
        text(text, x, y, font, Align.LEFT);
    }

    /** Draws text whose lines each start at x, are centred on it or end just before it. The first line's top is y. */
    public void text(CharSequence text, int x, int y, Font font, Align align) {
        Objects.requireNonNull(text, "The text to draw is null");
        if (pen.ink == Ink.INVERT) {
            // Glyphs may overlap, and no dot is to be inverted twice.
            font.draw(text, x, y, align, pen.on(pen.sheet.spare(), Ink.SET));
            pen.drawSpare(pen.left, pen.right);
        } else {
            font.draw(text, x, y, align, pen);
        }
    }

    /**
     * Draws a bitmap with its top left corner at (x, y). The dots that it has off and opaque get the opposite ink, or
     * none when inverting.
     */
    public void bitmap(Bitmap bitmap, int x, int y) {
        pen.stamp(bitmap.on, x, y);
        if (bitmap.off.width > 0 && pen.ink != Ink.INVERT) {
            opposite(pen).stamp(bitmap.off, x, y);
        }
    }

    /**
     * Draws another canvas as an opaque bitmap, with its top left corner at (x, y). To copy part of this canvas, paste
     * a {@linkplain #region region} of it; the two places may overlap.
     */
    public void paste(Canvas source, int x, int y) {
        Pen from = source.pen.clipped(0, 0, source.width, source.height);
        Pen to = pen.translated(x, y).clipped(from.left, from.top, from.right, from.bottom);
        boolean shared = from.sheet == to.sheet;
        if (shared) {
            Pen copy = from.on(from.sheet.spare(), Ink.SET);
            copy.transfer(from.sheet, from.left + from.originX, from.top + from.originY, true);
            from = copy;
        }
        to.transfer(from.sheet, to.left + from.originX, to.top + from.originY, true);
        if (to.ink != Ink.INVERT) {
            opposite(to).transfer(from.sheet, to.left + from.originX, to.top + from.originY, false);
        }
        if (shared) {
            from.clear();
        }
    }

    private static Pen opposite(Pen pen) {
        return pen.with(pen.ink == Ink.SET ? Ink.CLEAR : Ink.SET);
    }

    /** A copy of the dots as they are now, with no mask. */
    public Bitmap toBitmap() {
        Canvas copy = create(width, height);
        copy.paste(this, 0, 0);
        return new Bitmap(copy.pen.sheet, new Sheet(0, 0));
    }

    /**
     * Copies all the dots out. Dot (x, y) is bit {@code y & 31} of word {@code (y >> 5) * width() + x}.
     *
     * @throws IllegalArgumentException if the array is too short
     */
    public void copyBits(int[] into) {
        int count = wordsIn(into);
        System.arraycopy(isWhole() ? pen.sheet.words : toBitmap().on.words, 0, into, 0, count);
    }

    /**
     * Replaces all the dots, whatever the ink and fill, with those laid out as by {@link #copyBits}.
     *
     * @throws IllegalArgumentException if the array is too short
     */
    public void loadBits(int[] from) {
        int count = wordsIn(from);
        if (count > 0 && !isWhole()) {
            Canvas whole = create(width, height);
            whole.loadBits(from);
            with(Ink.SET).with(Fill.SOLID).paste(whole, 0, 0);
            return;
        }
        System.arraycopy(from, 0, pen.sheet.words, 0, count);
        for (int i = count - width; height % 32 != 0 && i < count; i++) {
            pen.sheet.words[i] &= (1 << height) - 1;
        }
    }

    private boolean isWhole() {
        return pen.isWhole() && width == pen.sheet.width && height == pen.sheet.height;
    }

    private int wordsIn(int[] array) {
        Sheet.checkSize(width, height);
        int count = Sheet.wordsFor(width, height);
        if (array.length < count) {
            throw new IllegalArgumentException(
                    width + "x" + height + " dots take " + count + " words, but the array has " + array.length);
        }
        return count;
    }

    /** The dots as rows of {@code #} and {@code .}, each ending in a line feed. */
    @Override
    public String toString() {
        return toBitmap().toString();
    }
}
