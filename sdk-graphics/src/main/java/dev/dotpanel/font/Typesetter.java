package dev.dotpanel.font;

import dev.dotpanel.unicode.Arabic;
import dev.dotpanel.unicode.Emoji;
import dev.dotpanel.unicode.Letters;
import dev.dotpanel.unicode.Marks;
import dev.dotpanel.unicode.ReadingOrder;
import org.jspecify.annotations.Nullable;

/** Sets one line that needs more than a glyph for each char: it orders the characters, picks their glyphs and puts marks on their letters. */
final class Typesetter {
    private static final int SOFT_HYPHEN = 0xAD;

    /** A Thai vowel whose ring may reach back over the letter before it. */
    private static final char SARA_AM = 0xE33;

    /** No script stacks more on one letter. Further marks are left out. */
    private static final int MOST_MARKS = 7;

    private final Face face;
    private final int y;
    private final int scale;
    private final Font.@Nullable Target target;
    private int pen;

    // The character being set: where it starts, and its glyphs so far with their offsets from there, in the face's
    // dots.
    private int origin;
    private int count;
    private final Shape[] drawn = new Shape[MOST_MARKS + 1];
    private final int[] across = new int[drawn.length];
    private final int[] down = new int[drawn.length];

    Typesetter(Face face, int x, int y, int scale, Font.@Nullable Target target) {
        this.face = face;
        this.y = y;
        this.scale = scale;
        this.target = target;
        pen = x;
    }

    /** Returns where the pen ends. Arabic letters join to their neighbours, even those outside this part of the text. */
    int set(CharSequence text, int start, int end) {
        ReadingOrder order = ReadingOrder.of(text, start, end);
        if (order == null) {
            for (int at = start; at < end && pen < Face.FARTHEST; ) {
                at = character(text, at, end, false);
            }
        } else {
            for (int i = 0; i < order.size() && pen < Face.FARTHEST; i++) {
                character(text, order.start(i), end, order.isReversed(i));
            }
        }
        return pen;
    }

    /** Sets a letter with its marks, and returns where they end in the text. */
    private int character(CharSequence text, int start, int limit, boolean reversed) {
        int first = Character.codePointAt(text, start);
        if (Marks.isInvisible(first)) {
            return start + Character.charCount(first);
        }
        int end = Math.min(limit, Letters.endOfCharacter(text, start));
        int letter = first;
        int at = start + Character.charCount(first);
        for (; at < end && Letters.compose(letter, text.charAt(at)) >= 0; at++) {
            letter = Letters.compose(letter, text.charAt(at));
        }
        origin = pen;
        count = 0;
        if (Arabic.joins(letter)) {
            letter = Arabic.form(text, start, form -> face.exact(form) != null);
        }
        if (letter == Arabic.IN_LIGATURE) {
            return end;
        }
        letter(reversed ? ReadingOrder.mirrored(letter) : letter);
        if (at < end && end < limit && text.charAt(end) == SARA_AM) {
            keepClear(face.exact(SARA_AM), (pen - origin) / scale, 0);
        }
        while (at < end && pen < Face.FARTHEST) {
            int next = Character.codePointAt(text, at);
            if (Letters.isMark(next)) {
                mark(next);
            } else if (Emoji.isFlagLetter(next) && face.exact(next) != null) {
                letter(next);
            }
            at += Character.charCount(next);
        }
        return end;
    }

    /** A composed letter that the face lacks is taken apart, so that at least its base is read. */
    private void letter(int letter) {
        Shape shape = face.similar(letter);
        if (shape == null) {
            shape = face.similar(Emoji.nearest(letter));
        }
        if (shape != null) {
            advance(shape);
        } else if (Letters.base(letter) >= 0) {
            letter(Letters.base(letter));
            mark(Letters.mark(letter));
        } else if (!Letters.isMark(letter)) {
            advance(face.missing());
        }
    }

    private void mark(int mark) {
        Shape shape = Marks.isInvisible(mark) ? null : face.exact(mark);
        if (shape == null) {
            // The voicing marks of kana have forms that stand after the letter, and the A00 ROM has only those.
            Shape after = mark == Marks.VOICED || mark == Marks.SEMI_VOICED ? face.exact(mark + 2) : null;
            if (after != null) {
                advance(after);
            }
        } else if (mark == SOFT_HYPHEN) {
            advance(shape);
        } else if (target != null && count < drawn.length) {
            int x = markOffset(shape);
            int dy = 0;
            int step = Marks.side(mark);
            while (step != 0 && collides(shape, x, dy)) {
                dy += step;
            }
            // Once it had to move, it also gets a row of air.
            place(shape, x, dy == 0 ? 0 : dy + step);
        }
    }

    /** Fonts draw marks in three ways: in a cell of their own, reaching back from the pen, or forward for Hebrew. */
    private int markOffset(Shape mark) {
        int letterWidth = (pen - origin) / scale;
        if (mark.advance > 0) {
            return (letterWidth - mark.advance) / 2;
        }
        return mark.left >= 0 ? 0 : letterWidth;
    }

    private boolean collides(Shape mark, int x, int dy) {
        for (int i = 0; i < count; i++) {
            if (drawn[i].overlaps(mark, x - across[i], dy - down[i])) {
                return true;
            }
        }
        return false;
    }

    private void advance(Shape shape) {
        place(shape, (pen - origin) / scale, 0);
        pen += shape.advance * scale;
    }

    private void place(Shape shape, int x, int dy) {
        if (target != null) {
            shape.draw(target, origin + x * scale, y + dy * scale, scale);
        }
        keepClear(shape, x, dy);
    }

    /** Notes a glyph that the character's marks must not cover. */
    private void keepClear(@Nullable Shape shape, int x, int dy) {
        if (shape != null && count < drawn.length) {
            drawn[count] = shape;
            across[count] = x;
            down[count++] = dy;
        }
    }
}
