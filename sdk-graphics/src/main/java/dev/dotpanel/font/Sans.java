package dev.dotpanel.font;

import dev.dotpanel.literal.Chart;
import dev.dotpanel.literal.Picture;
import dev.dotpanel.unicode.Letters;
import dev.dotpanel.unicode.Marks;
import org.jspecify.annotations.Nullable;

/** The two faces of 12 dots. Accented letters are made by rule from the drawn ones, and so is most of the bold face. */
final class Sans implements Shapes {
    static final int ASCENT = 10;
    static final int DESCENT = 2;

    /** First and last of each range of Latin, Greek, Cyrillic and Vietnamese letters. */
    private static final String ALPHABETS = "\u00A0ſƠơƯưȘțΆώЀџӘәẀẅẠỹ";

    private static final int HEIGHT = ASCENT + DESCENT;

    private final boolean bold;

    Sans(boolean bold) {
        this.bold = bold;
    }

    @Override
    public @Nullable Shape get(int codePoint) {
        if (codePoint == ' ' || codePoint == '\u00A0') {
            return Shape.space(4);
        }
        DotRows rows = Marks.within(ALPHABETS, codePoint) ? letter(codePoint) : drawn(codePoint);
        return rows == null ? null : rows.toShape();
    }

    private @Nullable DotRows drawn(int codePoint) {
        Picture thick = bold ? Chart.find(SansCharts.BOLD, codePoint) : null;
        Picture picture = thick != null ? thick : Chart.find(SansLatinCharts.DRAWN, codePoint);
        picture = picture != null ? picture : Chart.find(SansCharts.CYRILLIC_AND_GREEK, codePoint);
        if (picture == null) {
            return null;
        }
        var rows = new DotRows(HEIGHT);
        for (int y = 0; y < HEIGHT; y++) {
            rows.stamp(picture.rows().get(y), 0, y);
        }
        rows.width = picture.width();
        if (bold && thick == null) {
            rows.thicken();
        }
        return rows;
    }

    private @Nullable DotRows letter(int codePoint) {
        DotRows drawn = codePoint < 0 ? null : drawn(codePoint);
        if (drawn != null || codePoint < 0) {
            return drawn;
        }
        int base = Letters.base(codePoint);
        if (base < 0) {
            return letter(codePoint == 'ĸ' ? 'к' : Letters.lookalike(codePoint));
        }
        int mark = Letters.mark(codePoint);
        if (Marks.side(mark) >= 0) {
            DotRows rows = letter(base);
            return rows == null ? null : attach(rows, mark, base);
        }
        // Two marks above are drawn as one accent.
        int first = Marks.side(Letters.mark(base)) < 0 ? Letters.mark(base) : 0;
        int plain = first == 0 ? base : Letters.base(base);
        DotRows rows = letter(plain == 'i' || plain == 'і' ? 'ı' : plain == 'j' ? 'ȷ' : plain);
        if (rows != null && codePoint >= 'Ά' && codePoint <= 'Ώ') {
            return withTonosBefore(rows);
        }
        return rows == null ? null : crown(rows, accent(first, mark));
    }

    /** Rows parted by spaces. */
    private static String accent(int first, int mark) {
        if (first != 0) {
            return switch (first << 16 | mark) {
                case 0x302_0300 -> "...#. .#..# #.#..";
                case 0x302_0301 -> "....# .#.#. #.#..";
                case 0x302_0303 -> "##### ..#.. .#.#.";
                case 0x302_0309 -> "...## .#..# #.#..";
                case 0x306_0300 -> ".#... #.#.# .###.";
                case 0x306_0301 -> "...#. #.#.# .###.";
                case 0x306_0303 -> "##### #...# .###.";
                case 0x306_0309 -> ".##.. #.#.# .###.";
                default -> "...#. #.#.#"; // Greek's diaeresis with tonos
            };
        }
        return switch (mark) {
            case 0x300 -> "#.. .#.";
            case 0x301 -> "..# .#.";
            case 0x302 -> ".#. #.#";
            case 0x303 -> ".##.# #..#.";
            case 0x304 -> "### ...";
            case 0x306 -> "#...# .###.";
            case 0x307 -> "# .";
            case 0x308 -> "#.# ...";
            case 0x309 -> "##. ..# .#.";
            case 0x30A -> ".#. #.# .#.";
            case 0x30B -> ".#..# #..#.";
            default -> "#.# .#."; // caron
        };
    }

    /** Puts an accent on a letter, which is shortened if it is tall. */
    private DotRows crown(DotRows letter, String accent) {
        int width = accent.indexOf(' ');
        int height = (accent.length() + 1) / (width + 1);
        var mark = new DotRows(HEIGHT);
        // An accent of one row is drawn with a blank one under it. Over a small letter it comes down a row.
        int top = letter.top() > height && accent.endsWith(" " + ".".repeat(width)) ? 1 : 0;
        for (int y = 0; y < height; y++) {
            mark.stamp(accent.substring(y * (width + 1), y * (width + 1) + width), 0, top + y);
        }
        mark.width = width;
        if (bold && accent.startsWith("#.# ...")) {
            mark.stamp("##.##", 0, top);
            mark.clear(2, top);
            mark.width = 5;
        } else if (bold && width <= 3 && height == 2) {
            mark.thicken();
        }
        letter.shortenTo(height, ASCENT);
        letter.centre(mark);
        return letter;
    }

    /** A Greek capital has its accent in front. */
    private DotRows withTonosBefore(DotRows letter) {
        letter.moveRight(bold ? 3 : 2);
        letter.stamp(bold ? "##" : "#", 0, 0);
        letter.stamp(bold ? "##" : "#", 0, 1);
        return letter;
    }

    /** Adds a mark that hangs below a letter, or Vietnamese's horn. */
    private DotRows attach(DotRows letter, int mark, int base) {
        String dot = bold ? "##" : "#";
        int middle = (letter.width - dot.length()) / 2;
        int last = HEIGHT - 1;
        if (mark == 0x31B) {
            int top = letter.top();
            int corner = letter.endOfRow(top);
            letter.stamp("#".repeat(letter.width + 1 - corner), corner, top);
            letter.stamp("#", letter.width++, top - 1);
        } else if (mark == 0x328) {
            int x = Math.max(0, letter.endOfRow(ASCENT - 1) - 2);
            letter.stamp(dot, x, ASCENT);
            letter.stamp("##", x, last);
        } else if (mark == 0x323) {
            letter.stamp(dot, base == 'y' ? letter.width - dot.length() : middle, last);
        } else {
            letter.stamp(dot, middle + 1, ASCENT);
            letter.stamp("#" + dot, middle - (middle > 0 ? 1 : 0), last);
        }
        return letter;
    }
}
