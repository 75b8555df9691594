package dev.dotpanel.unicode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SmallGlyphsTest {
    @Test
    void accentsAreSetByRule() {
        assertThat(picture("éčÄąĻїёά")).isEqualTo("""
                ...#. .#.#. .#.#. ..... #.... .#.#. .#.#. ...#.
                ..#.. ..#.. ..... ..... #.... ..... ..... ..#..
                .###. .###. .###. .###. #.... .##.. .###. .##.#
                #...# #.... #...# ....# #.... ..#.. #...# #..#.
                ##### #.... ##### .#### #.... ..#.. ##### #..#.
                #.... #...# #...# #...# #.... ..#.. #.... #..#.
                .###. .###. #...# .#### ##### .###. .###. .##.#
                ..... ..... ..... ...## .##.. ..... ..... .....
                """);
    }

    private static String picture(String text) {
        var picture = new StringBuilder();
        for (int y = 0; y < 8; y++) {
            for (int i = 0; i < text.length(); i++) {
                picture.append(Integer.toBinaryString(0x20 | SmallGlyphs.rows(text.charAt(i))[y])
                        .substring(1));
                picture.append(i == text.length() - 1 ? '\n' : ' ');
            }
        }
        return picture.toString().replace('1', '#').replace('0', '.');
    }

    @Test
    void theAlphabetsAreComplete() {
        IntStream all = IntStream.concat(
                IntStream.concat(IntStream.rangeClosed(0xA1, 0x17F), IntStream.rangeClosed(0x386, 0x3CE)),
                IntStream.concat(IntStream.rangeClosed(0x400, 0x45F), "ȘșȚțҐґ€\\~←↑→↓✓…".chars()));
        assertThat(all.filter(c -> Character.isDefined(c) && !Letters.isMark(c) && SmallGlyphs.rows(c) == null))
                .isEmpty();
        assertThat(SmallGlyphs.rows('漢')).isNull();
    }

    @Test
    void noTwoLettersOfAnAlphabetLookTheSame() {
        for (String alphabet : new String[] {
            "абвгдеёжзийклмнопрстуфхцчшщъыьэюя",
            "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ",
            "αβγδεζηθικλμνξοπρςστυφχψωάέήίόύώ",
            "aąàáâãäåcćčçeęèéêëělłnńňñoóòôõöőøsśšşuùúûüůűzźżž",
            "AĄÀÁÂÃÄÅCĆČÇEĘÈÉÊËĚLŁNŃŇÑOÓÒÔÕÖŐØSŚŠŞUÙÚÛÜŮŰZŹŻŽ"
        }) {
            assertThat(alphabet.chars().mapToObj(c -> Arrays.toString(SmallGlyphs.rows(c))))
                    .doesNotHaveDuplicates();
        }
    }
}
