package dev.dotpanel.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BitmapTest {
    private static final String ENCODED = "B1:DhZE";

    @Test
    void aPictureReadsTheSameHoweverItWasSaved() {
        assertThat(Bitmap.of("\uFEFF\r\n  .#. \r\n\r\n\t#o#\r\n")).hasToString(".#.\n#o#\n");
    }

    @Test
    void aBadPictureIsRefusedWithItsPlace() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bitmap.of("##\n#x"))
                .withMessageContaining("Row 2 of the picture has 'x' in column 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bitmap.of("##\n#"))
                .withMessage("Row 2 of the picture has 1 dots, but row 1 has 2");
    }

    @Test
    void aMaskDecidesWhatIsOpaque() {
        assertThat(Bitmap.of("##..").withMask(Bitmap.of("#.#."))).isEqualTo(Bitmap.of("#.o."));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bitmap.of("##").withMask(Bitmap.of("#")))
                .withMessage("The mask is 1x1, but the bitmap is 2x1");
    }

    @Test
    void theEncodingNeverChanges() {
        assertThat(Bitmap.decode(ENCODED)).hasToString(".#.\n#o#\n");
        assertThat(Bitmap.of(".#.\n#o#").encode()).containsExactly(ENCODED);
        assertThat(Bitmap.decode("\n B", "1:\r\n", ENCODED.substring(3) + "\n")).hasToString(".#.\n#o#\n");
    }

    @Test
    void aLargeBitmapSurvivesEncodingInPartsThatFitLiterals() {
        var random = new Random(1);
        Bitmap bitmap = Scenes.noise(random, 701, 333)
                .toBitmap()
                .withMask(Scenes.noise(random, 701, 333).toBitmap());
        List<String> parts = bitmap.encode();
        assertThat(parts).hasSize(2).allMatch(part -> part.length() < 65_535 && part.matches("[\\w:-]+"));
        assertThat(Bitmap.decode(parts.toArray(String[]::new))).isEqualTo(bitmap);
    }

    @Test
    void damagedTextIsRefused() {
        assertRefused("B2:AAAA", "later release");
        assertRefused(ENCODED.substring(0, 5), "cut short");
        assertRefused(ENCODED + "A", "goes on after its end");
        assertRefused("B1:D*", "character 5: '*' does not belong");
        assertRefused("B1:________", "too large");
    }

    private static void assertRefused(String text, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bitmap.decode(text))
                .withMessageContaining(reason);
    }
}
