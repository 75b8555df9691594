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
 * A reading, as large as fits. On a text screen each digit is three cells wide and two to four high, from up to five
 * CG RAM glyphs (six with the A02 ROM); other characters keep their one cell. With too little room it is a plain label.
 */
public final class BigDigits implements Widget {
    private static final int BAR = 3;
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
        Font plain = Fonts.STANDARD.proportional();
        Font best = plain;
        // A later face has finer dots, and wins even if it comes out a third smaller.
        for (Font face : List.of(plain, Fonts.SEIKO_8X8.proportional(), Fonts.NUMERALS)) {
            int scale = Math.min(canvas.width() / Math.max(1, face.width(text)), canvas.height() / face.ascent());
            if (scale >= 1 && (face == plain || hasAll(face)) && 3 * scale * face.ascent() >= 2 * best.ascent()) {
                best = face.scaled(Math.min(scale, 32));
            }
        }
        int y = Math.max(0, (canvas.height() - best.ascent()) / 2);
        Lettering.line(canvas, best.ellipsize(text, canvas.width()), y, best, align);
    }

    private boolean hasAll(Font face) {
        for (int i = 0; i < text.length(); i++) {
            if (!face.has(text.charAt(i))) {
                return false;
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
        int rows = Math.min(screen.rows(), 4);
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
            place.text("·", 0, (rows + 1) / 2);
        } else {
            place.text(character, 0, character.equals(".") || character.equals(",") ? rows - 1 : 0);
        }
    }

    /** Stretches a column of five blocks over the cells' rows of dots: three bars, and two uprights between them. */
    private static void drawColumn(TextScreen place, int column, int blocks) {
        int height = 8 * place.rows();
        int middle = place.rows() == 3 ? 11 : height / 2 - BAR;
        int[] edges = {0, BAR, middle, middle + BAR, height - BAR, height};
        int dots = 0;
        for (int block = 0; block < 5; block++) {
            if ((blocks >> (3 * (4 - block)) & 1) != 0) {
                dots |= ((1 << (edges[block + 1] - edges[block])) - 1) << edges[block];
            }
        }
        for (int row = 0; row < place.rows(); row++) {
            int cell = dots >>> (8 * row) & 0xFF;
            if (cell == 0xFF) {
                place.text("█", column, row);
            } else if (cell != 0) {
                place.glyph(stripes(cell), column, row);
            }
        }
    }

    /** The glyph whose rows are full where the bits are set, bit 0 on top. */
    private static Glyph stripes(int bits) {
        var rows = new int[8];
        for (int y = 0; y < rows.length; y++) {
            rows[y] = (bits >> y & 1) * 0x1F;
        }
        boolean heavy = Integer.bitCount(bits) > BAR;
        return Glyph.ofRows(rows).orElse(heavy ? '=' : bits >= 0x80 ? '_' : '-');
    }
}
