package dev.dotpanel.font;

import dev.dotpanel.catalog.Rom;
import dev.dotpanel.literal.Chart;
import dev.dotpanel.unicode.SmallGlyphs;
import org.jspecify.annotations.Nullable;

/**
 * The built-in fonts. Those up to 8 dots high have a fixed width; {@link Font#proportional()} removes the extra space.
 * A glyph is made when it is first drawn, so a font costs no time until it is used.
 */
public final class Fonts {
    /** 0 to 9 and A to Z from Seiko's G1213 and G1216 datasheet: a byte to a column, bit 0 on top. */
    private static final String SEIKO_TABLE = """
            3E7F71594D7F3E00 40427F7F40400000 627359496F660000 226349497F360000 181C16537F7F5000 276745457D390000
            3C7E4B4979300000 030371790F070000 367F49497F360000 064F49693F1E0000 7C7E13137E7C0000 417F7F49497F3600
            1C3E634141632200 417F7F41633E1C00 417F7F495D416300 417F7F491D010300 1C3E634151737200 7F7F08087F7F0000
            00417F7F41000000 307040417F3F0100 417F7F081C776300 417F7F4140607000 7F7F0E1C0E7F7F00 7F7F060C187F7F00
            1C3E6341633E1C00 417F7F49090F0600 1E3F21717F5E0000 417F7F09197F6600 266F4D5973320000 03417F7F41030000
            3F7F40407F3F0000 1F3F60603F1F0000 7F7F3018307F7F00 43673C183C674300 074F78784F070000 476371594D677300
            """;

    /**
     * 6x8, the default: the familiar ASCII of the A00 ROM, with g, j, p, q and y reaching below the baseline, and
     * glyphs of our own for accented Latin, Vietnamese, Greek, Cyrillic, Hebrew, arrows, common signs and some emoji.
     * Its kana are 8 dots wide, or 12 with a voicing mark.
     */
    public static final Font STANDARD = new Font(7, 1, Fonts::standard);

    /** 8x8 and bold. The digits and the capitals A to Z are Seiko's; the rest of ASCII, ° and a few more are ours. */
    public static final Font SEIKO_8X8 = new Font(7, 1, Fonts::seiko);

    /** 6x8: the Japanese character ROM as Unicode text, with katakana. Like the ROM it has no backslash or tilde. */
    public static final Font ROM_A00 = new Font(7, 1, c -> rom(Rom.A00, c));

    /** 6x8: the European character ROM as Unicode text. Its letters stand a row lower than the A00's. */
    public static final Font ROM_A02 = new Font(8, 0, c -> rom(Rom.A02, c));

    /** 4x6: ASCII and a few signs, for chart labels and other small text. */
    public static final Font TINY = new Font(5, 1, c -> drawn(Charts.TINY, c, 1, 4));

    /** 12 dots high and proportional: Latin with Vietnamese, Greek, Cyrillic and common signs. Digits have one width. */
    public static final Font SANS_12 = new Font(Sans.ASCENT, Sans.DESCENT, new Sans(false));

    /** 12 dots high, proportional and bold, with the characters of {@link #SANS_12}. */
    public static final Font BOLD_12 = new Font(Sans.ASCENT, Sans.DESCENT, new Sans(true));

    /** 24 dots high, for one large number: digits 15 dots wide, and space {@code + - . , : / % ° C F}. */
    public static final Font NUMERALS = new Font(22, 2, c -> drawn(Charts.NUMERALS, c, 2, 15));

    private Fonts() {}

    private static @Nullable Shape standard(int codePoint) {
        if (codePoint >= '｡' && codePoint <= 'ﾟ') {
            return rom(Rom.A00, codePoint);
        }
        if ((codePoint >= '、' && codePoint <= 'ヾ') || codePoint == '円') {
            return Kana.shape(codePoint);
        }
        Shape descending = drawn(Charts.DESCENDERS, codePoint, 1, 6);
        if (descending != null || !SmallGlyphs.isListed(codePoint)) {
            return descending;
        }
        int[] rows = SmallGlyphs.rows(codePoint);
        // Lines and blocks run on across the gap between cells, so that they join.
        return rows == null ? null : cell(rows, codePoint >= '─' && codePoint <= '█' ? 6 : 5);
    }

    private static @Nullable Shape seiko(int codePoint) {
        int index = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ".indexOf(codePoint);
        if (index < 0) {
            return drawn(Charts.BESIDE_SEIKO, codePoint, 1, 8);
        }
        return Shape.of(8, 0, 0, 8, 8, (x, y) -> {
            char digit = SEIKO_TABLE.charAt(index * 17 + 2 * x + (y < 4 ? 1 : 0));
            return ("0123456789ABCDEF".indexOf(digit) >> (y & 3) & 1) != 0;
        });
    }

    private static @Nullable Shape rom(Rom rom, int codePoint) {
        int code = rom.code(codePoint);
        return code < 0 ? null : cell(SmallGlyphs.rows(rom, code), 5);
    }

    /** A glyph from rows of five bits. A sixth column repeats the fifth. */
    private static Shape cell(int[] rows, int width) {
        return Shape.of(6, 0, 0, width, 8, (x, y) -> (rows[y] << Math.min(x, 4) & 0x10) != 0);
    }

    private static @Nullable Shape drawn(String chart, int codePoint, int gap, int space) {
        return codePoint == ' ' ? Shape.space(space) : Shape.of(Chart.find(chart, codePoint), gap);
    }
}
