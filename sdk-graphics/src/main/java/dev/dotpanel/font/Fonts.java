package dev.dotpanel.font;

import dev.dotpanel.catalog.Rom;
import dev.dotpanel.literal.Chart;
import dev.dotpanel.literal.Picture;
import dev.dotpanel.unicode.SmallGlyphs;
import java.util.Map;

/** The built-in fonts. All but the numerals have fixed cells; {@link Font#proportional()} closes them up. */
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

    /** The A00 ROM has second readings, and the A02 a few, only within these ranges: first, last, first, last. */
    private static final int[] SECOND_READINGS = {0xA0, 0x3C9, 0x2126, 0x2211, 0x3001, 0x30FC};

    /**
     * 6x8, the default: the familiar ASCII of the A00 ROM, with true descenders and glyphs of our own for accented Latin, Greek, Cyrillic,
     * arrows and common signs.
     */
    public static final Font STANDARD = standard();

    /** 8x8 and bold. The digits and the capitals A to Z are Seiko's; the rest of ASCII, ° and a few more are ours. */
    public static final Font SEIKO_8X8 = seiko();

    /** 6x8: the Japanese character ROM as Unicode text, with katakana. Like the ROM it has no backslash or tilde. */
    public static final Font ROM_A00 = rom(Rom.A00, 7);

    /** 6x8: the European character ROM as Unicode text. Its letters stand a row lower than the A00's. */
    public static final Font ROM_A02 = rom(Rom.A02, 8);

    /** 4x6: ASCII and a few signs, for scales and small print. */
    public static final Font TINY =
            add(Font.builder(5, 1).glyph(' ', "...."), Charts.TINY, 1).build();

    /** 24 dots high, for the main reading: digits of 15 dots, and space {@code + - . , : / % ° C F}. */
    public static final Font NUMERALS = add(Font.builder(22, 2).glyph(' ', ".".repeat(15)), Charts.NUMERALS, 2)
            .build();

    private Fonts() {}

    private static Font standard() {
        Font.Builder font = Font.builder(7, 1);
        for (int codePoint : SmallGlyphs.repertoire()) {
            int[] rows = SmallGlyphs.rows(codePoint);
            if (rows != null) {
                // Lines and blocks run on across the gap between cells, so that they join.
                boolean joins = codePoint >= '─' && codePoint <= '█';
                font.glyph(codePoint, 6, 0, 0, joins ? 6 : 5, 8, (x, y) -> (rows[y] << Math.min(x, 4) & 0x10) != 0);
            }
        }
        return add(font, Charts.DESCENDERS, 1).build();
    }

    private static Font seiko() {
        Font.Builder font = Font.builder(7, 1).glyph(' ', "........");
        for (int i = 0; i < 36; i++) {
            int at = i * 17;
            font.glyph(i < 10 ? '0' + i : 'A' + i - 10, 8, 0, 0, 8, 8, (x, y) -> {
                int nibble = Character.digit(SEIKO_TABLE.charAt(at + 2 * x + (y < 4 ? 1 : 0)), 16);
                return (nibble >> (y & 3) & 1) != 0;
            });
        }
        return add(font, Charts.BESIDE_SEIKO, 1).build();
    }

    private static Font rom(Rom rom, int ascent) {
        Font.Builder font = Font.builder(ascent, 8 - ascent);
        for (int code = 0x10; code <= 0xFF; code++) {
            add(font, rom, rom.text(code).codePointAt(0));
        }
        for (int i = 0; i < SECOND_READINGS.length; i += 2) {
            for (int codePoint = SECOND_READINGS[i]; codePoint <= SECOND_READINGS[i + 1]; codePoint++) {
                add(font, rom, codePoint);
            }
        }
        return font.build();
    }

    private static void add(Font.Builder font, Rom rom, int codePoint) {
        int code = rom.code(codePoint);
        if (code >= 0) {
            int[] rows = SmallGlyphs.rows(rom, code);
            font.glyph(codePoint, 6, 0, 0, 5, 8, (x, y) -> (rows[y] << x & 0x10) != 0);
        }
    }

    private static Font.Builder add(Font.Builder font, String chart, int gap) {
        for (Map.Entry<Integer, Picture> glyph : Chart.parse(chart).entrySet()) {
            Picture rows = glyph.getValue();
            font.glyph(
                    glyph.getKey(),
                    rows.width() + gap,
                    0,
                    0,
                    rows.width(),
                    rows.height(),
                    (x, y) -> rows.at(x, y) == '#');
        }
        return font;
    }
}
