package dev.dotpanel.unicode;

import dev.dotpanel.catalog.Rom;
import dev.dotpanel.literal.Chart;
import dev.dotpanel.literal.Picture;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Glyphs of 5x8 dots that sit well beside the A00 ROM's letters: drawn ones, and accented letters made by rule. Like the
 * ROM's they leave the eighth row for the cursor, unless they have a tail.
 */
public final class SmallGlyphs {
    /** First and last of each range in which accented letters are listed: ASCII, Latin, Greek, Cyrillic, Vietnamese. */
    private static final String ALPHABETS = " ~\u00A0ſȘțΆώЀџӘәẠỹ";

    private static final String[] CHARTS = {SmallCharts.DRAWN, MoreSmallCharts.LETTERS, MoreSmallCharts.EMOJI};

    private SmallGlyphs() {}

    /** Eight rows of five dots, bit 4 on the left, or null if there is no glyph. The array is the caller's. */
    public static int @Nullable [] rows(int codePoint) {
        int[] drawn = drawn(codePoint);
        if (drawn != null) {
            return drawn;
        }
        if (codePoint >= ' ' && codePoint <= '~') {
            return rows(Rom.A00, codePoint);
        }
        int same = Letters.lookalike(codePoint);
        if (same >= 0) {
            return rows(same);
        }
        int base = Letters.base(codePoint);
        return base < 0 ? null : accented(base, Letters.mark(codePoint));
    }

    /** The top eight rows of a ROM's glyph, in the same form. */
    public static int[] rows(Rom rom, int code) {
        var rows = new int[8];
        for (int y = 0; y < rows.length; y++) {
            rows[y] = rom.row(code, y);
        }
        return rows;
    }

    /** The characters worth putting in a font, some twice. {@link #rows} has no glyph for a few of them. */
    public static List<Integer> repertoire() {
        var all = new ArrayList<Integer>();
        for (String chart : CHARTS) {
            all.addAll(Chart.codePoints(chart));
        }
        for (int i = 0; i < ALPHABETS.length(); i += 2) {
            for (int codePoint = ALPHABETS.charAt(i); codePoint <= ALPHABETS.charAt(i + 1); codePoint++) {
                all.add(codePoint);
            }
        }
        return all;
    }

    /** Whether a character is in the {@link #repertoire}. */
    public static boolean isListed(int codePoint) {
        return Marks.within(ALPHABETS, codePoint) || drawn(codePoint) != null;
    }

    private static int @Nullable [] accented(int base, int mark) {
        int below = tail(mark);
        if (below == 0 && Letters.base(base) >= 0 && tail(Letters.mark(base)) == 0) {
            return Vietnamese.rows(Letters.base(base), Letters.mark(base), mark);
        }
        int above = accent(mark);
        int[] rows = above == 0 ? rows(base) : withRoomAbove(base);
        if (rows == null || (below == 0 && above == 0) || (below != 0 && rows[7] != 0)) {
            return null;
        }
        rows[0] |= above >> 8;
        rows[1] |= above & 0xFF;
        rows[7] |= below;
        return rows;
    }

    private static int @Nullable [] withRoomAbove(int letter) {
        if (tail(Letters.mark(letter)) != 0) {
            int[] rows = withRoomAbove(Letters.base(letter));
            if (rows != null) {
                rows[7] |= tail(Letters.mark(letter));
            }
            return rows;
        }
        int same = Letters.lookalike(letter);
        int[] shortened = drawn(SmallCharts.SHORTENED, same >= 0 ? same : letter);
        int[] rows = shortened != null ? shortened : rows(letter);
        return rows != null && rows[0] == 0 && rows[1] == 0 ? rows : null;
    }

    /** The top two rows, a byte each. */
    private static int accent(int mark) {
        return switch (mark) {
            case 0x300 -> 0x08_04; // grave
            case 0x301 -> 0x02_04; // acute
            case 0x302 -> 0x04_0A; // circumflex
            case 0x303 -> 0x0D_12; // tilde
            case 0x304 -> 0x0E_00; // macron
            case 0x306 -> 0x11_0E; // breve
            case 0x307 -> 0x04_00; // dot
            case 0x308 -> 0x0A_00; // diaeresis
            case 0x309 -> 0x0C_02; // hook
            case 0x30A -> 0x0E_0A; // ring
            case 0x30B -> 0x09_12; // double acute
            case 0x30C -> 0x0A_04; // caron
            default -> 0;
        };
    }

    /** The eighth row. */
    private static int tail(int mark) {
        return switch (mark) {
            case 0x323, 0x326 -> 0x04; // dot and comma
            case 0x327 -> 0x0C; // cedilla
            case 0x328 -> 0x03; // ogonek
            default -> 0;
        };
    }

    private static int @Nullable [] drawn(int codePoint) {
        int[] rows = null;
        // Only the first chart has any ASCII, so plain text never reads the others.
        for (int i = 0; rows == null && i < (codePoint <= '~' ? 1 : CHARTS.length); i++) {
            rows = drawn(CHARTS[i], codePoint);
        }
        return rows;
    }

    static int @Nullable [] drawn(String chart, int codePoint) {
        Picture picture = Chart.find(chart, codePoint);
        if (picture == null) {
            return null;
        }
        var rows = new int[8];
        for (int y = 0; y < 8; y++) {
            for (int x = 0; x < 5; x++) {
                rows[y] |= picture.at(x, y) == '#' ? 0x10 >> x : 0;
            }
        }
        return rows;
    }
}
