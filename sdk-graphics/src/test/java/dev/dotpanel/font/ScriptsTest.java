package dev.dotpanel.font;

import static dev.dotpanel.font.FontTest.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Fonts that fall back, and scripts that need more than one glyph after another. */
class ScriptsTest {
    private final Font low =
            Font.builder(1, 2).glyph('a', "#.\n#.\n#.").glyph(' ', ".").build();
    private final Font high = Font.builder(3, 0)
            .glyph('a', "...\n...\n...")
            .glyph('b', "##.\n#..\n##.")
            .glyph('\t', "###")
            .glyph(0xFE0F, "###")
            .build();

    @Test
    void aFallbackStandsOnTheSameBaseline() {
        assertThat(set("ab\uFE0F\ta", low.orElse(high))).isEqualTo("""
                ..##....
                ..#.....
                #.##..#.
                #.....#.
                #.....#.
                """);
        assertThat(low.orElse(high).ascent()).isEqualTo(3);
        assertThat(low.orElse(high)).isSameAs(low.orElse(high));
    }

    @Test
    void eachFontKeepsItsOwnScaleAndThePairCanBeEncoded() {
        Font both = low.scaled(2).orElse(high);
        String picture = """
                ....##.
                ##..#..
                ##..##.
                ##.....
                ##.....
                ##.....
                ##.....
                """;

        assertThat(set("ab", both)).isEqualTo(picture);
        assertThat(set("ab", Font.decode(both.encode().toArray(String[]::new)))).isEqualTo(picture);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Font.builder(1024, 0).build().orElse(low));
    }

    @Test
    void aGlyphFromBytesIsCopiedAndALaterOneLeavesTheFontAlone() {
        byte[] rows = {0, (byte) 0xC0, (byte) 0x80, 0x01, 0};
        Font.Builder builder = Font.builder(2, 0).glyph('a', 10, 0, 0, 9, 2, rows, 1);
        Font font = builder.build();
        rows[1] = 0;
        builder.glyph('a', "#");

        assertThat(set("a", font)).isEqualTo("##......#.\n.......#..\n");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.glyph('b', 10, 0, 0, 9, 2, rows, 2))
                .withMessageContaining("needs 4 bytes");
    }

    @Test
    void hebrewRunsFromTheRightAroundNumbersAndLatinWords() {
        String fromTheLeft = "\u202D" + "!(USB) 21.5 \u05D1\u05D0";

        assertThat(set("\u05D0\u05D1 21.5 (USB)!", Fonts.STANDARD)).isEqualTo(set(fromTheLeft, Fonts.STANDARD));
    }

    @Test
    void aWrappedLineKeepsItsParagraphsDirection() {
        assertThat(Fonts.STANDARD.wrap("\u05D0\u05D1\u05D2\u05D3 USB \u05D4", 30))
                .containsExactly("\u05D0\u05D1\u05D2\u05D3", "\u200FUSB \u05D4");
    }

    @Test
    void arabicJoinsWhereTheFontHasTheFormsAndIsCutToFit() {
        Font plain =
                Font.builder(2, 0).glyph('ب', "#.#.\n###.").glyph('…', "..\n#.").build();
        Font joined = plain.orElse(Font.builder(2, 0)
                .glyph(0xFE90, "#...\n####")
                .glyph(0xFE91, ".#.\n##.")
                .glyph(0xFE92, ".#\n##")
                .build());

        assertThat(set("ببب", plain)).isEqualTo("#.#.#.#.#.#.\n###.###.###.\n");
        assertThat(set("ببب", joined)).isEqualTo("#....#.#.\n########.\n");
        assertThat(set("ببب", joined.proportional())).isEqualTo(set("ببب", joined));
        assertThat(joined.ellipsize("بببببب", 11)).isEqualTo("ببب…");
    }

    @Test
    void thaiMarksStackAndClearTheRingOfSaraAm() {
        Font font = Font.builder(6, 0)
                .glyph('น', 4, 0, 4, 3, 2, (x, y) -> true)
                .glyph(0xE35, 0, -4, 2, 3, 1, (x, y) -> true)
                .glyph(0xE48, 0, -2, 2, 1, 1, (x, y) -> true)
                .glyph(0xE33, 2, -2, 2, 3, 4, (x, y) -> y == 0 ? x == 0 : y > 1 && x == 2)
                .build();

        assertThat(set("น่นี่น่ำ", font)).isEqualTo("""
                ......#...#...
                ..............
                ..#.###...#...
                ..............
                ###.###.###.#.
                ###.###.###.#.
                """);
    }

    @Test
    void vietnameseIsTheSameHoweverItIsTyped() {
        for (Font font : List.of(Fonts.STANDARD, Fonts.SANS_12, Fonts.BOLD_12)) {
            List<String> letters = IntStream.rangeClosed('Ạ', 'ỹ')
                    .mapToObj(Character::toString)
                    .toList();
            String all = String.join("", letters);

            assertThat(all.chars()).allMatch(font::has);
            assertThat(set(Normalizer.normalize(all, Normalizer.Form.NFD), font))
                    .isEqualTo(set(all, font));
            assertThat(set("e\u0302\u0323ê\u0323o\u0301\u031B", font)).isEqualTo(set("ệệớ", font));
            assertThat(letters.stream()
                            .filter(c -> c.equals(c.toLowerCase(Locale.ROOT)))
                            .map(c -> set(c, font)))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void anEmojiSequenceIsOneNearGlyph() {
        assertThat(set("😀👨‍👩‍👧🇩🇪💙", Fonts.STANDARD)).isEqualTo(set("☺☺⚑♥", Fonts.STANDARD));
    }

    @Test
    void theStandardFontHasKanaAndHebrewEachDifferent() {
        for (int[] range : new int[][] {{'ぁ', 'ゔ'}, {'ァ', 'ヺ'}, {'ｦ', 'ﾟ'}, {0x5D0, 0x5EA}}) {
            assertThat(IntStream.rangeClosed(range[0], range[1])).allMatch(Fonts.STANDARD::has);
            assertThat(IntStream.rangeClosed(range[0], range[1])
                            .mapToObj(c -> set(Character.toString(c), Fonts.STANDARD)))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void theFacesOfTwelveDotsHaveTheirAlphabets() {
        for (Font font : List.of(Fonts.SANS_12, Fonts.BOLD_12)) {
            for (int[] range : new int[][] {{' ', '~'}, {'¡', '¬'}, {'®', 'ſ'}, {'Ά', 'ώ'}, {'Ѐ', 'џ'}}) {
                List<Integer> all = IntStream.rangeClosed(range[0], range[1])
                        .filter(c -> Character.isDefined(c) && c != 'Đ') // It has the shape of Ð.
                        .boxed()
                        .toList();
                assertThat(all).allMatch(font::has);
                assertThat(all.stream().map(c -> set(Character.toString(c), font)))
                        .doesNotHaveDuplicates();
            }
            assertThat("0123456789"
                            .chars()
                            .map(c -> font.width(Character.toString(c)))
                            .distinct())
                    .hasSize(1);
        }
    }

    @Test
    void theBoldFace() {
        assertThat(set("Häy 4", Fonts.BOLD_12)).isEqualTo("""
                .................................
                ##...##..##.##...............##..
                ##...##.....................###..
                ##...##..####..##..##.......###..
                ##...##.....##.##..##......#.##..
                #######.....##.##..##......#.##..
                ##...##..#####.##..##.....#..##..
                ##...##.##..##..####......######.
                ##...##.##..##..####.........##..
                ##...##..#####...##..........##..
                .................##..............
                ...............###...............
                """);
    }
}
