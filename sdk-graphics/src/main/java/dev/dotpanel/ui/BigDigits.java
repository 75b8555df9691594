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
    private static final int UNIT_GAP = 3;
    private static final int LARGEST_SCALE = 32;

    /** A tab is drawn as one blank cell. */
    private static final String NARROW_SPACE = "\t";

    private static final String LARGE = "0123456789- ";
    /** For each of those, five rows of three blocks, an octal digit to a row. */
    private static final int[] BLOCKS = {
        075557, 062227, 071747, 071717, 055711, 074717, 074757, 071111, 075757, 075717, 000700, 0
    };

    private final String text;
    private final String widest;
    private final Align align;

    private BigDigits(String text, String widest, Align align) {
        this.text = text;
        this.widest = widest;
        this.align = align;
    }

    /** A reading such as {@code "21.5°C"} or {@code "09:41"}, centred. A space between digits is as wide as they are. */
    public static BigDigits of(CharSequence text) {
        return new BigDigits(Lettering.required(text, "A reading's text"), "", Align.CENTER);
    }

    /** This reading at the left, the centre or the right. */
    public BigDigits align(Align align) {
        return new BigDigits(text, widest, align);
    }

    /** This reading in the size that its widest value needs, such as {@code "-99.9°C"}, so that the size never changes. */
    public BigDigits widest(CharSequence reading) {
        return new BigDigits(text, Lettering.required(reading, "The widest reading"), align);
    }

    /** The place's height chooses the face, so that the reading does not, unless it is too long for that face. */
    @Override
    public void draw(Canvas canvas) {
        Font small = Fonts.STANDARD.proportional();
        Font best = small;
        for (Font face : List.of(small, Fonts.SEIKO_8X8.proportional(), Fonts.NUMERALS)) {
            int across = Math.min(scale(face, text, canvas.width()), scale(face, widest, canvas.width()));
            int scale = Math.min(across, canvas.height() / face.ascent());
            if (scale >= 1 && (face == small || hasAll(face, number(text) + number(widest)))) {
                best = face.scaled(scale);
            }
        }
        int y = Math.max(0, (canvas.height() - best.ascent()) / 2);
        String number = number(text);
        String unit = text.substring(number.length()).strip();
        int width = best.width(number) + unitWidth(text);
        if (unit.isEmpty() || width > canvas.width()) {
            Lettering.line(canvas, best.ellipsize(text, canvas.width()), y, best, align);
        } else {
            int x = Lettering.start(canvas.width(), width, align);
            canvas.text(number, x, y, best);
            canvas.text(unit, x + width, y + best.ascent() - small.ascent(), small, Align.RIGHT);
        }
    }

    /** The largest scale at which a reading fits so many dots. */
    private static int scale(Font face, String reading, int room) {
        int width = face.width(number(reading));
        return width == 0 ? LARGEST_SCALE : Math.min(LARGEST_SCALE, (room - unitWidth(reading)) / width);
    }

    /** A reading without its unit, if that has signs which the numerals lack. Such a unit is set small. */
    private static String number(String reading) {
        int end = reading.length();
        while (end > 0 && (reading.charAt(end - 1) < '0' || reading.charAt(end - 1) > '9')) {
            end--;
        }
        boolean smallUnit = end > 0 && !hasAll(Fonts.NUMERALS, reading.substring(end));
        return smallUnit ? reading.substring(0, end) : reading;
    }

    private static int unitWidth(String reading) {
        String unit = reading.substring(number(reading).length()).strip();
        return unit.isEmpty() ? 0 : UNIT_GAP + Fonts.STANDARD.proportional().width(unit);
    }

    private static boolean hasAll(Font face, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!face.has(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void draw(TextScreen screen) {
        // The space before a unit is the first thing to give way.
        boolean tight = Math.max(width(text, false), width(widest, false)) > screen.columns();
        if (screen.rows() < 2 || Math.max(width(text, tight), width(widest, tight)) > screen.columns()) {
            Label.of(text).align(align).draw(screen);
            return;
        }
        List<String> characters = characters(text, tight);
        int rows = Math.min(screen.rows(), 4);
        int column = Lettering.start(screen.columns(), width(text, tight), align);
        for (int i = 0; i < characters.size(); i++) {
            drawCharacter(screen.region(column, (screen.rows() - rows) / 2, 3, rows), characters.get(i));
            column += advance(characters, i);
        }
    }

    private static List<String> characters(String reading, boolean tight) {
        var characters = new ArrayList<String>();
        for (int i = 0; i < reading.length(); i = Letters.endOfCharacter(reading, i)) {
            boolean beforeUnit = i + 1 < reading.length() && LARGE.indexOf(reading.charAt(i + 1)) < 0;
            boolean narrow = tight && beforeUnit && reading.charAt(i) == ' ';
            characters.add(narrow ? NARROW_SPACE : reading.substring(i, Letters.endOfCharacter(reading, i)));
        }
        return characters;
    }

    private static int width(String reading, boolean tight) {
        List<String> characters = characters(reading, tight);
        int width = 0;
        for (int i = 0; i < characters.size(); i++) {
            width += advance(characters, i);
        }
        return width;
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
