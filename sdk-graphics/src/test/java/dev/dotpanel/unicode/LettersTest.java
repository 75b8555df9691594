package dev.dotpanel.unicode;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LettersTest {
    @Test
    void compositionsAreUnicodes() {
        int count = 0;
        for (int c = 0; c <= 0xFFFF; c++) {
            if (Letters.base(c) >= 0) {
                String parts = Character.toString(Letters.base(c)) + Character.toString(Letters.mark(c));
                assertThat(Normalizer.normalize(parts, Normalizer.Form.NFC)).isEqualTo(Character.toString(c));
                assertThat(Letters.compose(Letters.base(c), Letters.mark(c))).isEqualTo(c);
                assertThat(Letters.isMark(Letters.mark(c))).isTrue();
                count++;
            }
        }
        assertThat(count).isGreaterThan(600);
        assertThat(Letters.compose('q', 0x301)).isEqualTo(-1);
    }

    @Test
    void lookalikesAndPlainerLetters() {
        assertThat("АΡ\u00A0’Ｚ".chars().map(Letters::lookalike)).containsExactly(boxed("AP 'Z"));
        assertThat("żЖłệあ→".chars().map(Letters::nearest)).containsExactly(boxed("zZlẹア>"));
        assertThat(IntStream.of('a', '漢', 0x1F600, -1).map(Letters::nearest)).containsOnly(-1);
    }

    private static Integer[] boxed(String text) {
        return text.chars().boxed().toArray(Integer[]::new);
    }

    @Test
    void everyChainOfPlainerLettersEnds() {
        assertThat(IntStream.rangeClosed(0, 0xFFFF).filter(c -> plainest(c) == Integer.MIN_VALUE))
                .isEmpty();
    }

    @Test
    void lettersAndSignsHaveAPlainAsciiFormToo() {
        assertThat(SmallGlyphs.repertoire().stream()
                        .filter(c -> SmallGlyphs.rows(c) != null && plainest(c) > '~')
                        .filter(c ->
                                !Emoji.isPicture(c) && Character.UnicodeScript.of(c) != Character.UnicodeScript.HEBREW)
                        .map(Character::toString))
                .containsOnly("¼", "½", "¾", "™");
    }

    private static int plainest(int codePoint) {
        for (int step = 0; step < 8; step++) {
            int next = Letters.nearest(codePoint);
            if (next < 0) {
                return codePoint;
            }
            codePoint = next;
        }
        return Integer.MIN_VALUE;
    }

    @Test
    void aCharacterEndsAfterItsMarks() {
        assertThat(Letters.endOfCharacter("e\u0323\u0302x", 0)).isEqualTo(3);
        assertThat(Letters.endOfCharacter("a👍🏽b", 1)).isEqualTo(5);
        assertThat(Letters.endOfCharacter("\uD83Dx", 0)).isEqualTo(1);
    }
}
