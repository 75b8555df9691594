package dev.dotpanel.unicode;

import dev.dotpanel.catalog.Rom;
import dev.dotpanel.literal.Chart;
import dev.dotpanel.literal.Picture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Glyphs of 5x8 dots that sit well beside the A00 ROM's letters: drawn ones, and accented letters made by rule. Like the
 * ROM's they leave the eighth row for the cursor, unless they have a tail.
 */
public final class SmallGlyphs {
    private static final Map<Integer, int[]> DRAWN = read(SmallCharts.DRAWN);
    private static final Map<Integer, int[]> SHORTENED = read(SmallCharts.SHORTENED);

    /** First and last of each range in which accented letters are listed: ASCII, Latin, Greek and Cyrillic. */
    private static final int[] ALPHABETS = {0x20, 0x7E, 0xA0, 0x17F, 0x218, 0x21B, 0x386, 0x3CE, 0x400, 0x45F};

    private SmallGlyphs() {}

    /** Eight rows of five dots, bit 4 on the left, or null if there is no glyph. The array is the caller's. */
    public static int @Nullable [] rows(int codePoint) {
        int[] drawn = DRAWN.get(codePoint);
        if (drawn != null) {
            return drawn.clone();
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
        var all = new ArrayList<>(DRAWN.keySet());
        for (int i = 0; i < ALPHABETS.length; i += 2) {
            for (int codePoint = ALPHABETS[i]; codePoint <= ALPHABETS[i + 1]; codePoint++) {
                all.add(codePoint);
            }
        }
        return all;
    }

    private static int @Nullable [] accented(int base, int mark) {
        int below = tail(mark);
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
        int same = Letters.lookalike(letter);
        int[] shortened = SHORTENED.get(same >= 0 ? same : letter);
        int[] rows = shortened != null ? shortened.clone() : rows(letter);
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

    private static Map<Integer, int[]> read(String chart) {
        var glyphs = new HashMap<Integer, int[]>();
        for (Map.Entry<Integer, Picture> glyph : Chart.parse(chart).entrySet()) {
            var rows = new int[8];
            for (int y = 0; y < 8; y++) {
                for (int x = 0; x < 5; x++) {
                    rows[y] |= glyph.getValue().at(x, y) == '#' ? 0x10 >> x : 0;
                }
            }
            glyphs.put(glyph.getKey(), rows);
        }
        return glyphs;
    }
}
