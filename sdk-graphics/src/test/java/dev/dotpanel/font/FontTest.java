package dev.dotpanel.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.dotpanel.canvas.Canvas;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FontTest {
    private static final String ENCODED = "F1:gBYAAixvgTGAgYcS3CwAECB";

    /** The dots of a line of text, exactly as large as the font measures it. */
    static String set(String text, Font font) {
        Canvas canvas = Canvas.create(font.width(text), font.height());
        canvas.text(text, 0, 0, font);
        return canvas.toString();
    }

    @Test
    void linesAreAlignedOneByOne() {
        Canvas canvas = Canvas.create(12, 12);
        canvas.text("HIT\r\nT", 6, 0, Fonts.TINY, Align.CENTER);
        canvas.text("L", 12, 6, Fonts.TINY, Align.RIGHT);
        assertThat(canvas).hasToString("""
                #.#.###.###.
                #.#..#...#..
                ###..#...#..
                #.#..#...#..
                #.#.###..#..
                ............
                ....###.#...
                .....#..#...
                .....#..#...
                .....#..#...
                .....#..###.
                ............
                """);
    }

    @Test
    void scalingMultipliesEveryMeasure() {
        Font font = Font.builder(1, 1).glyph('a', "#..\n.#.").build().scaled(2);
        assertThat(set("aa", font)).isEqualTo("""
                ##....##....
                ##....##....
                ..##....##..
                ..##....##..
                """);
        assertThat(font.scaled(3).ascent()).isEqualTo(6);
        assertThat(font.scaled(3)).isSameAs(font.scaled(3));
        assertThatIllegalArgumentException().isThrownBy(() -> font.scaled(17)).withMessageContaining("1 to 16");
    }

    @Test
    void proportionalTextClosesUpButDigitsKeepOneWidth() {
        assertThat(set("Hi !", Fonts.TINY.proportional())).isEqualTo("""
                #.#.#...#.
                #.#.....#.
                ###.#...#.
                #.#.#.....
                #.#.#...#.
                ..........
                """);
        Font font = Fonts.STANDARD.proportional();
        assertThat(font.width("11")).isEqualTo(font.width("80")).isEqualTo(12);
    }

    @Test
    void aMissingGlyphIsOneFrameWhateverItsLengthInChars() {
        String frame = """
                ###.
                #.#.
                #.#.
                #.#.
                ###.
                ....
                """;
        for (String text : List.of("漢", "😀", "👍🏽", "\uD83D", "\uDE00", "\0", "漢\u0301")) {
            assertThat(set(text, Fonts.TINY)).as(text).isEqualTo(frame);
        }
    }

    @Test
    void aFontMayChooseItsMissingGlyphUnlessItIsBlank() {
        Font.Builder builder = Font.builder(1, 0).glyph('?', "#.#.").glyph(' ', "..");
        assertThat(set("x", builder.missing('?').build())).isEqualTo("#.#.\n");
        assertThat(set("x", builder.missing(' ').build())).isEqualTo("##.\n");
    }

    @Test
    void marksJoinTheirLetter() {
        assertThat(set("e\u0301z\u0307и\u0306", Fonts.STANDARD)).isEqualTo(set("éżй", Fonts.STANDARD));
        assertThat(set("\uFEFFa\u200Db\u00AD✓\uFE0F", Fonts.STANDARD)).isEqualTo(set("ab✓", Fonts.STANDARD));
        assertThat(set("Żệ А", Fonts.TINY)).isEqualTo(set("Ze A", Fonts.TINY));
        assertThat(set("ガ", Fonts.ROM_A00)).isEqualTo(set("ｶﾞ", Fonts.ROM_A00));
    }

    @Test
    void aFontsOwnMarksAreLaidOverTheLetter() {
        Font font = Font.builder(3, 0)
                .glyph('a', "....\n....\n###.")
                .glyph(0x301, 0, -2, 0, 1, 1, (x, y) -> true)
                .glyph(0x304, "....\n##..\n....")
                .build();
        assertThat(set("áa\u0304\u0301", font)).isEqualTo("""
                ..#...#.
                ....##..
                ###.###.
                """);
    }

    @Test
    void wrapping() {
        assertThat(wrap("the quick  brown fox", 10)).containsExactly("the quick", "brown fox");
        assertThat(wrap("a\r\n\n  b c\n", 4)).containsExactly("a", "", "  b", "c");
        assertThat(wrap("extraordinary", 5)).containsExactly("extra", "ordin", "ary");
        assertThat(wrap("built-in is -12", 6)).containsExactly("built-", "in is", "-12");
        assertThat(wrap("at 5\u00A0km", 5)).containsExactly("at", "5\u00A0km");
        assertThat(wrap("a 温度。湿度", 4)).containsExactly("a 温", "度。湿度");
        assertThat(wrap("e\u0301😀", 0)).containsExactly("e\u0301", "😀");
        assertThat(wrap("", 5)).containsExactly("");
    }

    private static List<String> wrap(String text, int characters) {
        return Fonts.TINY.wrap(text, 4 * characters);
    }

    @Test
    void wrappingLosesNothingButSpacesAndKeepsToTheWidth() {
        var random = new Random(1);
        List<String> pieces = List.of(" ", " ", "-", "i", "W", "word", "😀", "e\u0301", "温", "\n");
        Font font = Fonts.STANDARD.proportional();
        for (int round = 0; round < 500; round++) {
            var text = new StringBuilder();
            random.ints(30, 0, pieces.size()).forEach(i -> text.append(pieces.get(i)));
            int width = 6 + random.nextInt(60);
            List<String> lines = font.wrap(text, width);
            assertThat(String.join("", lines)).isEqualToIgnoringWhitespace(text);
            assertThat(lines).allMatch(line -> font.width(line) <= width && !line.startsWith("\u0301"));
            assertThat(font.width(font.ellipsize(text, width))).isLessThanOrEqualTo(width);
        }
    }

    @Test
    void ellipsis() {
        assertThat(Fonts.STANDARD.ellipsize("Boiler", 36)).isEqualTo("Boiler");
        assertThat(Fonts.STANDARD.ellipsize("Boiler", 35)).isEqualTo("Boil…");
        assertThat(Fonts.STANDARD.ellipsize("Hot water", 30)).isEqualTo("Hot…");
        assertThat(Fonts.STANDARD.ellipsize("One\nTwo", 99)).isEqualTo("One…");
        assertThat(Fonts.TINY.ellipsize("😀😀😀😀😀😀", 20)).isEqualTo("😀😀...");
        assertThat(Fonts.TINY.ellipsize("Boiler", 9)).isEqualTo("..");
        assertThat(Fonts.TINY.ellipsize("Boiler", Integer.MIN_VALUE)).isEmpty();
    }

    @Test
    void theEncodingNeverChanges() {
        Font font = Font.decode(ENCODED);
        assertThat(set("L\u0301?", font)).isEqualTo("""
                ##.##.
                #..##.
                ##.##.
                """);
        assertThat(font.encode()).containsExactly(ENCODED);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Font.decode(ENCODED.substring(0, 12)))
                .withMessageContaining("cut short");
    }

    @Test
    void tensOfThousandsOfGlyphsSurviveEncoding() {
        Font.Builder builder = Font.builder(14, 2);
        for (int i = 0; i < 30_000; i++) {
            int codePoint = 0x20000 + i;
            builder.glyph(codePoint, 16, 0, 0, 16, 16, (x, y) -> x == y || (codePoint >> x & 1) != 0);
        }
        Font font = builder.glyph('|', 2, 0, -3, 1, 70, (x, y) -> y % 3 == 0)
                .build()
                .scaled(2);
        Font decoded = Font.decode(font.encode().toArray(String[]::new));
        String text = Character.toString(0x20000) + "|" + Character.toString(0x20000 + 29_999);
        assertThat(decoded.width(text)).isEqualTo(68);
        assertThat(set(text, decoded)).isEqualTo(set(text, font));
    }

    @Test
    void impossibleMeasuresAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Font.builder(0, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> Font.builder(8, 0).glyph(-1, "#"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Font.builder(8, 0).glyph('a', 6, 0, 0, 5000, 8, (x, y) -> true))
                .withMessageContaining("5000x8");
    }
}
