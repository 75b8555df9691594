package dev.dotpanel.fontfile;

import dev.dotpanel.font.Font;
import dev.dotpanel.unicode.Letters;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Locale;

/** Shows a user what a font has and what it lacks. */
public final class Specimen {
    private static final int LENGTH = 96;
    private static final int ROW = 16;
    private static final int MOST_LISTED = 12;

    private Specimen() {}

    /** The font's first 96 characters that take room, in rows of 16. */
    public static String of(Font font) {
        var specimen = new StringBuilder();
        for (int c = ' ', count = 0; c <= Character.MAX_CODE_POINT && count < LENGTH; c++) {
            if (font.has(c) && !Character.isISOControl(c) && !Letters.isMark(c)) {
                specimen.append(count > 0 && count % ROW == 0 ? "\n" : "").appendCodePoint(c);
                count++;
            }
        }
        return specimen.toString();
    }

    /** The characters of a text that the font has no glyph for, such as "U+20AC, U+4E2D". Empty if it has all. */
    public static String lacking(Font font, String text) {
        var lacking = new LinkedHashSet<Integer>();
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int c = text.codePointAt(at);
            if (!font.has(c) && !Character.isWhitespace(c) && !Letters.isMark(c)) {
                lacking.add(c);
            }
        }
        var list = new ArrayList<String>();
        lacking.stream().limit(MOST_LISTED).forEach(c -> {
            String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
            list.add("U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex);
        });
        return String.join(", ", list)
                + (lacking.size() > MOST_LISTED ? " and " + (lacking.size() - MOST_LISTED) + " more" : "");
    }
}
