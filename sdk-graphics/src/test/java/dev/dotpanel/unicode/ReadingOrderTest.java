package dev.dotpanel.unicode;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The JDK is the judge of order and of Arabic's forms. */
class ReadingOrderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "abאבبت12١٢۱ .,:-+%°$!\"/\t😀漢",
                "abאבب12 ()[]., ",
                "aאب1 .\u05B8\u064E\u200E\u200F\u061C\u200D",
                "aא1 .\u2066\u2067\u2068\u2069\u2069",
                "aא1 .\u202A\u202B\u202C\u202C\u202D\u202E"
            })
    void randomLinesAreOrderedAsTheJdkOrdersThem(String alphabet) {
        int[] codePoints = alphabet.codePoints().toArray();
        var random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            int[] picked = random.ints(1 + random.nextInt(14), 0, codePoints.length)
                    .map(i -> codePoints[i])
                    .toArray();
            String line = new String(picked, 0, picked.length);
            assertThat(ours(line))
                    .as(() ->
                            line.chars().mapToObj(Integer::toHexString).toList().toString())
                    .isEqualTo(jdks(line));
        }
    }

    private static List<Integer> ours(String line) {
        ReadingOrder order = ReadingOrder.of(line, 0, line.length());
        return visible(
                line,
                order == null
                        ? IntStream.range(0, line.length())
                        : IntStream.range(0, order.size()).map(order::start));
    }

    private static List<Integer> jdks(String line) {
        var bidi = new Bidi(line, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        var levels = new byte[line.length()];
        var indices = new Integer[line.length()];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (byte) bidi.getLevelAt(i);
            indices[i] = i;
        }
        Bidi.reorderVisually(levels, 0, indices, 0, levels.length);
        return visible(line, List.of(indices).stream().mapToInt(i -> i));
    }

    private static List<Integer> visible(String line, IntStream indices) {
        return indices.filter(i -> !Marks.isMark(line.charAt(i)) && !Character.isLowSurrogate(line.charAt(i)))
                .boxed()
                .toList();
    }

    @Test
    void theTypesOfCommonCharactersAreUnicodes() {
        int[] jdk = {0, 1, 2, 3, 6, 4, 5, 7, 8, 9, 11, 12, 13, 14, 16, 18, 15, 17, 19, 20, 21, 22};
        IntStream common = IntStream.concat(
                IntStream.concat(IntStream.range(' ', 0x7F), IntStream.range(0xA0, 0x250)),
                IntStream.concat(IntStream.range(0x591, 0x700), IntStream.range(0x2000, 0x2029)));

        assertThat(common.filter(c -> Character.isDefined(c) && jdk[BidiTypes.of(c)] != Character.getDirectionality(c))
                        .mapToObj(Integer::toHexString))
                .isEmpty();
    }

    @Test
    void hugeNestingEnds() {
        String line = "\u2067(\u202Bא".repeat(2_000);

        assertThat(ReadingOrder.of(line, 0, line.length()).size()).isEqualTo(6_000);
    }

    @Test
    void eachArabicFormIsOfItsLetterAndHasItsPlace() {
        var letters = new ArrayList<Character>();
        for (char letter = 0x600; letter < 0x700; letter++) {
            if (Arabic.joins(letter)) {
                letters.add(letter);
                boolean dual = !name(letter + "ب", 0).endsWith("ISOLATED FORM");
                assertThat(name("" + letter, 0)).endsWith("ISOLATED FORM");
                assertThat(name("ب\u064E" + letter, 2)).endsWith("FINAL FORM");
                assertThat(name("ب" + letter + "ب", 1)).endsWith(dual ? "MEDIAL FORM" : "FINAL FORM");
                assertThat(name("ب\u200C" + letter + "ب", 2)).endsWith(dual ? "INITIAL FORM" : "ISOLATED FORM");
                String form = Character.toString(Arabic.form("ب" + letter + "ب", 1, any -> true));
                assertThat(Normalizer.normalize(form, Normalizer.Form.NFKC)).isEqualTo("" + letter);
            }
        }
        assertThat(letters).hasSizeGreaterThan(50);
        assertThat(name("سلام", 1)).isEqualTo("ARABIC LIGATURE LAM WITH ALEF FINAL FORM");
        assertThat(Arabic.form("سلام", 2, any -> true)).isEqualTo(Arabic.IN_LIGATURE);
        assertThat(Arabic.form("سلام", 2, any -> false)).isEqualTo('ا');
    }

    private static String name(String text, int at) {
        return Character.getName(Arabic.form(text, at, any -> true));
    }
}
