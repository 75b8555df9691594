package dev.dotpanel.testing;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import java.lang.reflect.Field;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Looks for text in a picture, dark on light or light on dark. */
final class TextSearch {
    /** The most empty rows of dots that a widget leaves between two lines of one text. */
    private static final int MOST_LEADING = 4;

    private static final int LARGEST_SCALE = 32;

    private final Dots picture;
    private final Dots inverted;

    TextSearch(Dots picture) {
        this.picture = picture;
        inverted = picture.inverted();
    }

    /** Whether the text is there in any of {@link Fonts}, with fixed or proportional spacing, at any scale. */
    boolean findsInAnyFont(String text) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        for (Font face : builtInFonts()) {
            // A font shows one sign for all the characters that it lacks, so it would find any text of that length.
            if (face != Fonts.STANDARD && !composed.codePoints().allMatch(c -> c <= ' ' || face.has(c))) {
                continue;
            }
            for (int scale = 1; scale == 1 || (scale <= LARGEST_SCALE && fits(face, scale)); scale++) {
                if (finds(text, face.scaled(scale))
                        || finds(text, face.proportional().scaled(scale))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean fits(Font face, int scale) {
        return scale * face.ascent() <= picture.height();
    }

    private static List<Font> builtInFonts() {
        var fonts = new ArrayList<Font>();
        try {
            for (Field field : Fonts.class.getFields()) {
                if (field.get(null) instanceof Font font) {
                    fonts.add(font);
                }
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError("A public font cannot be read", e);
        }
        return fonts;
    }

    boolean finds(String text, Font font) {
        if (text.contains("\n") && !tops(text, font).isEmpty()) {
            return true;
        }
        return new Wrapping(line -> tops(line, font), font::width, picture.width(), font.height(), MOST_LEADING)
                .finds(text);
    }

    static void requireDots(String text, Font font) {
        if (draw(text, font).isBlank()) {
            throw new IllegalArgumentException("\"" + text + "\" has no dots to look for");
        }
    }

    /** Says that the text is missing, and shows both it and the picture. */
    String missing(String text, Font font) {
        return "\"" + text + "\", which looks like this:\n\n" + draw(text, font).inked() + "\nis nowhere in:\n\n"
                + picture;
    }

    /** Each y at which the text could have been drawn. */
    private List<Integer> tops(String text, Font font) {
        Dots drawn = draw(text, font);
        if (drawn.isBlank()) {
            return List.of();
        }
        int below = drawn.firstInkedRow() - font.height();
        Dots inked = drawn.inked();
        var tops = new ArrayList<Integer>();
        for (Dots whole : List.of(picture, inverted)) {
            whole.topsOf(inked).forEach(top -> tops.add(top - below));
        }
        return tops;
    }

    /** The text with a margin of the font's height all round, for accents and overhangs. */
    private static Dots draw(String text, Font font) {
        int margin = font.height();
        Canvas canvas =
                Canvas.create(font.width(text) + 2 * margin, ((int) text.lines().count() + 2) * margin);
        canvas.text(text, margin, margin, font);
        return new Dots(canvas.toString().lines().toList());
    }
}
