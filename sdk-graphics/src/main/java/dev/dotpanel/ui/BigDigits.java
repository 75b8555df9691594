package dev.dotpanel.ui;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.unicode.Letters;
import java.util.ArrayList;
import java.util.List;

/**
 * A reading, as large as fits. On a text screen each digit is three cells wide and two or four high, from three CG RAM
 * glyphs (four with the A02 ROM); other characters keep their one cell. With too little room it is a plain label.
 */
public final class BigDigits implements Widget {
    private static final Glyph TOP = Glyph.ofRows(31, 31, 31, 0, 0, 0, 0, 0).orElse('-');
    private static final Glyph BOTTOM = Glyph.ofRows(0, 0, 0, 0, 0, 31, 31, 31).orElse('_');
    private static final Glyph BOTH = Glyph.ofRows(31, 31, 31, 0, 0, 0, 31, 31).orElse('=');

    private static final String LARGE = "0123456789- ";
    /** For each of those, five rows of three blocks, an octal digit to a row. */
    private static final int[] BLOCKS = {
        075557, 062227, 071747, 071717, 055711, 074717, 074757, 071111, 075757, 075717, 000700, 0
    };

    private final String text;
    private final Align align;

    private BigDigits(String text, Align align) {
        this.text = text;
        this.align = align;
    }

    /** A reading such as {@code "21.5°C"} or {@code "09:41"}, centred. A space is as wide as a digit. */
    public static BigDigits of(CharSequence text) {
        return new BigDigits(text.toString(), Align.CENTER);
    }

    /** This reading at the left, the centre or the right. */
    public BigDigits align(Align align) {
        return new BigDigits(text, align);
    }

    @Override
    public void draw(Canvas canvas) {
        Font best = Fonts.STANDARD;
        // Later faces win a tie, and the numerals win over a slightly larger face of coarse dots.
        for (Font face : List.of(Fonts.STANDARD.proportional(), Fonts.SEIKO_8X8.proportional(), Fonts.NUMERALS)) {
            int scale = Math.min(canvas.width() / Math.max(1, face.width(text)), canvas.height() / face.ascent());
            if (scale >= 1 && hasAll(face) && 3 * scale * face.ascent() >= 2 * best.ascent()) {
                best = face.scaled(Math.min(scale, 32));
            }
        }
        int y = Math.max(0, (canvas.height() - best.ascent()) / 2);
        Lettering.line(canvas, best.ellipsize(text, canvas.width()), y, best, align);
    }

    private boolean hasAll(Font face) {
        for (int i = 0; i < text.length(); i++) {
            if (!face.has(text.charAt(i))) {
                return face == Fonts.STANDARD.proportional();
            }
        }
        return true;
    }

    @Override
    public void draw(TextScreen screen) {
        var characters = new ArrayList<String>();
        for (int i = 0; i < text.length(); i = Letters.endOfCharacter(text, i)) {
            characters.add(text.substring(i, Letters.endOfCharacter(text, i)));
        }
        int width = 0;
        for (int i = 0; i < characters.size(); i++) {
            width += advance(characters, i);
        }
        if (screen.rows() < 2 || width > screen.columns()) {
            Label.of(text).align(align).draw(screen);
            return;
        }
        int rows = screen.rows() >= 4 ? 4 : 2;
        int column = Lettering.start(screen.columns(), width, align);
        for (int i = 0; i < characters.size(); i++) {
            drawCharacter(screen.region(column, (screen.rows() - rows) / 2, 3, rows), characters.get(i));
            column += advance(characters, i);
        }
    }

    private static boolean isLarge(String character) {
        return character.length() == 1 && LARGE.contains(character);
    }

    private static int advance(List<String> characters, int i) {
        if (!isLarge(characters.get(i))) {
            return TextScreen.measure(characters.get(i));
        }
        return i + 1 < characters.size() && isLarge(characters.get(i + 1)) ? 4 : 3;
    }

    private static void drawCharacter(TextScreen place, String character) {
        int rows = place.rows();
        if (isLarge(character)) {
            for (int column = 0; column < 3; column++) {
                drawColumn(place, column, BLOCKS[LARGE.indexOf(character)] >> (2 - column));
            }
        } else if (character.equals(":")) {
            place.text("·", 0, rows / 2 - 1);
            place.text("·", 0, rows / 2);
        } else {
            place.text(character, 0, character.equals(".") || character.equals(",") ? rows - 1 : 0);
        }
    }

    /** The uprights are whole cells, and the three bars lie along the cells' edges. */
    private static void drawColumn(TextScreen place, int column, int blocks) {
        int half = place.rows() / 2;
        boolean top = (blocks & 010000) != 0;
        boolean middle = (blocks & 0100) != 0;
        if (top) {
            place.glyph(TOP, column, 0);
        }
        if (middle) {
            place.glyph(top && half == 1 ? BOTH : BOTTOM, column, half - 1);
        }
        if ((blocks & 1) != 0) {
            place.glyph(BOTTOM, column, place.rows() - 1);
        }
        for (int row = 0; row < place.rows(); row++) {
            if ((blocks & (row < half ? 01000 : 010)) != 0) {
                place.text("█", column, row);
            }
        }
    }
}
