package dev.dotpanel.font;

import dev.dotpanel.literal.Packer;
import dev.dotpanel.literal.Picture;
import dev.dotpanel.literal.Unpacker;
import dev.dotpanel.unicode.Breaks;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable bitmap font. {@link Fonts} has the built-in ones.
 *
 * <p>Any text can be drawn in any font. For a character that the font does not have, it draws the first of these that
 * it has: a character of the same shape, the letter without its accent, an empty box. Combining marks (separate
 * accents) are drawn on their letter and add no width. Hebrew and Arabic run from right to left, and Arabic letters
 * join if the font has their joined forms.
 */
public final class Font {
    private static final String FORMAT = "F1";
    private static final int LARGEST_SCALE = 32;

    private final Face face;
    private final int scale;
    // Kept so that asking for a variant in every frame allocates nothing. A race only builds one twice.
    private final @Nullable Font[] scaled = new Font[LARGEST_SCALE + 1];
    private @Nullable Font proportional;
    private @Nullable Extended extended;

    /** The last answer of {@link #orElse}. */
    private static final class Extended {
        final Font other;
        final Font font;

        Extended(Font other, Font font) {
            this.other = other;
            this.font = font;
        }
    }

    Font(int ascent, int descent, Shapes shapes) {
        this(new Face(ascent, descent, shapes), 1);
    }

    private Font(Face face, int scale) {
        this.face = face;
        this.scale = scale;
    }

    /**
     * Starts a font whose lines have {@code ascent} rows above the baseline and {@code descent} below it.
     *
     * @throws IllegalArgumentException unless that makes 1 to 1,024 rows
     */
    public static Builder builder(int ascent, int descent) {
        return new Builder(ascent, descent);
    }

    /**
     * Reads what {@link #encode()} wrote, in this release or an earlier one.
     *
     * @throws IllegalArgumentException if the text is damaged
     */
    public static Font decode(String... parts) {
        var in = new Unpacker("font", FORMAT, parts);
        int scale = in.number(LARGEST_SCALE - 1) + 1;
        Face face = Face.read(in);
        in.end();
        return new Font(face, scale);
    }

    /** The font as compact text, in parts that can each be a Java string literal with no escapes. */
    public List<String> encode() {
        var out = new Packer(FORMAT);
        out.number(scale - 1);
        face.write(out);
        return out.parts();
    }

    /** The distance in dots from the top of one line to the top of the next. */
    public int height() {
        return (face.ascent + face.descent) * scale;
    }

    /**
     * The distance in dots from the top of a line to its baseline, on which the letters stand. Text in two fonts lines
     * up when {@code y + ascent()} is the same for both.
     */
    public int ascent() {
        return face.ascent * scale;
    }

    /** Whether the font has a glyph (a picture) for exactly this character. */
    public boolean has(int codePoint) {
        return face.exact(codePoint) != null;
    }

    /** The width in dots of the text's widest line, with the space that follows its last glyph. */
    public int width(CharSequence text) {
        int widest = 0;
        for (int start = 0; start < text.length(); ) {
            int end = Breaks.endOfLine(text, start);
            widest = Math.max(widest, width(text, start, end));
            start = Breaks.nextLine(text, end);
        }
        return widest;
    }

    private int width(CharSequence text, int start, int end) {
        return face.set(text, start, end, 0, 0, scale, null);
    }

    /**
     * Breaks text into lines no wider than the given number of dots: at its own line breaks, at spaces, after hyphens
     * and between Chinese or Japanese characters. A word is split only if it is wider than a line, and a line holds at
     * least one character.
     */
    public List<String> wrap(CharSequence text, int width) {
        return Breaks.wrap(text, width, this::width);
    }

    /**
     * Shortens text to one line of the given width in dots, and ends it with "…". One line that fits is not changed.
     */
    public String ellipsize(CharSequence text, int width) {
        return Breaks.ellipsize(text, width, has('…') ? "…" : "...", this::width);
    }

    /**
     * This font with each dot a square of {@code factor} by {@code factor}.
     *
     * @throws IllegalArgumentException unless that is 1 to 32 times the font's own size
     */
    public Font scaled(int factor) {
        if (factor < 1 || factor > LARGEST_SCALE / scale) {
            throw new IllegalArgumentException(
                    "This font can be scaled by 1 to " + LARGEST_SCALE / scale + ", not " + factor);
        }
        Font font = factor == 1 ? this : scaled[factor];
        if (font == null) {
            font = new Font(face, scale * factor);
            scaled[factor] = font;
        }
        return font;
    }

    /**
     * This font with each glyph only as wide as its dots. All digits have the same width, so a number does not move
     * when it changes.
     */
    public Font proportional() {
        Font font = proportional;
        if (font == null) {
            font = new Font(new Face(face.ascent, face.descent, new Proportional(face)), scale);
            font.proportional = font;
            proportional = font;
        }
        return font;
    }

    /**
     * This font, with the other's glyphs for the characters that it lacks. Both keep their own size and share one
     * baseline, and a line is high enough for both.
     *
     * @throws IllegalArgumentException if that makes a line of more than 1,024 rows
     */
    public Font orElse(Font other) {
        Objects.requireNonNull(other, "other");
        Extended last = extended;
        if (last == null || last.other != other) {
            int common = scale == other.scale ? scale : 1;
            Face both = Fallback.of(face, scale / common, other.face, other.scale / common);
            last = new Extended(other, new Font(both, common));
            extended = last;
        }
        return last.font;
    }

    /** Draws text on something that is not a canvas, as {@code Canvas.text} would. */
    public void draw(CharSequence text, int x, int y, Align align, Target target) {
        if (x < -Face.FARTHEST || y < -Face.FARTHEST) {
            return;
        }
        for (int start = 0; start < text.length() && y < Face.FARTHEST; y += height()) {
            int end = Breaks.endOfLine(text, start);
            int back = switch (align) {
                case LEFT -> 0;
                case CENTER -> width(text, start, end) / 2;
                case RIGHT -> width(text, start, end);
            };
            if (x >= back - Face.FARTHEST) {
                face.set(text, start, end, x - back, y, scale, target);
            }
            start = Breaks.nextLine(text, end);
        }
    }

    /** What text is drawn on. */
    @FunctionalInterface
    public interface Target {
        /** Takes up to 32 dots of one column: bit 0 is (x, y), bit 1 the dot below, and so on. */
        void column(int x, int y, int dots);

        /** Whether any of a rectangle can be seen. Glyphs that cannot are skipped. */
        default boolean shows(int x, int y, int width, int height) {
            return true;
        }
    }

    /** The dots of a glyph. */
    @FunctionalInterface
    public interface Dots {
        /** Whether a dot is on, counting from the glyph's top left corner. */
        boolean isOn(int x, int y);
    }

    /** Collects a font's glyphs, in any order. A later glyph of the same character replaces an earlier one. */
    public static final class Builder {
        private final int ascent;
        private final int descent;
        private final ShapeTable shapes = new ShapeTable();
        private int missing = -1;

        private Builder(int ascent, int descent) {
            Face.checkHeight(ascent, descent);
            this.ascent = ascent;
            this.descent = descent;
        }

        /** Adds a glyph drawn in rows of {@code #} and {@code .} from the top of the line, with the space after it. */
        public Builder glyph(int codePoint, String picture) {
            Picture rows = Picture.parse(picture, "#.");
            return glyph(codePoint, rows.width(), 0, 0, rows.width(), rows.height(), (x, y) -> rows.at(x, y) == '#');
        }

        /**
         * Adds a glyph, whose dots are read at once. It may be higher than its line and wider than its advance.
         *
         * @param codePoint its character
         * @param advance the distance to the next character; 0 for a mark that is drawn over the letter before it
         * @param left the distance from the character's position to the glyph's first column
         * @param top the distance from the top of the line down to the glyph's first row
         * @param width its columns
         * @param height its rows
         * @param dots its picture
         * @throws IllegalArgumentException if the code point is not Unicode's, or a measure is beyond 1,024 dots
         */
        public Builder glyph(int codePoint, int advance, int left, int top, int width, int height, Dots dots) {
            checkCodePoint(codePoint);
            shapes.put(codePoint, Shape.of(advance, left, top, width, height, dots));
            return this;
        }

        /**
         * Adds a glyph from bytes, as BDF and most C arrays have them. This is the quick way to build a large font.
         *
         * @param codePoint its character
         * @param advance the distance to the next character
         * @param left the distance from the character's position to the glyph's first column
         * @param top the distance from the top of the line down to the glyph's first row
         * @param width its columns
         * @param height its rows
         * @param rows its rows from the top, each of {@code (width + 7) / 8} bytes with the highest bit at the left
         * @param offset where the first row starts in the array
         * @throws IllegalArgumentException if the code point is not Unicode's, a measure is beyond 1,024 dots, or the
         *     array is too short
         */
        public Builder glyph(
                int codePoint, int advance, int left, int top, int width, int height, byte[] rows, int offset) {
            checkCodePoint(codePoint);
            Shape.check(advance, left, top, width, height);
            int length = ShapeTable.length(width, height);
            if (offset < 0 || length > rows.length - offset) {
                throw new IllegalArgumentException("A glyph of " + width + "x" + height + " needs " + length
                        + " bytes from offset " + offset + ", but the array has " + rows.length);
            }
            if (left + width > Shape.LARGEST || top + height > Shape.LARGEST) {
                // Only its dots can tell whether such a glyph is within the limits.
                return glyph(codePoint, advance, left, top, width, height, ShapeTable.dots(rows, offset, width));
            }
            shapes.put(codePoint, advance, left, top, width, height, rows, offset);
            return this;
        }

        private static void checkCodePoint(int codePoint) {
            if (!Character.isValidCodePoint(codePoint)) {
                throw new IllegalArgumentException(codePoint + " is not a Unicode code point");
            }
        }

        /**
         * Shows this character's glyph for characters that the font does not have. If that glyph is missing or blank,
         * an empty box is shown.
         */
        public Builder missing(int codePoint) {
            missing = codePoint;
            return this;
        }

        /** Makes the font. */
        public Font build() {
            Shape stand = shapes.get(missing);
            boolean visible = stand != null && stand.width > 0 && stand.advance > 0;
            return new Font(ascent, descent, shapes.snapshot(visible ? stand : null));
        }
    }
}
