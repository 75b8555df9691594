package dev.dotpanel.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.dotpanel.canvas.Bitmap;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RasterTest {
    private static Raster grey(int level) {
        return Raster.ofRows(64, 64, (y, row) -> Arrays.fill(row, 0xFF000000 | level * 0x010101));
    }

    private static Raster picture(String rows) {
        Bitmap dots = Bitmap.of(rows);
        return Raster.ofDots(dots.width(), dots.height(), dots::isOn);
    }

    private static String dots(Raster raster) {
        return raster.toBitmap(Halftone.THRESHOLD, 128).toString();
    }

    private static double share(Bitmap bitmap) {
        return bitmap.toString().chars().filter(c -> c == '#').count() / 4096.0;
    }

    @ParameterizedTest
    @EnumSource(names = {"ORDERED", "FLOYD_STEINBERG"})
    void ditheringKeepsEachGrey(Halftone halftone) {
        for (int level = 0; level < 256; level += 5) {
            assertThat(share(grey(level).toBitmap(halftone, 128))).isCloseTo(1 - level / 255.0, within(0.015));
        }
    }

    @ParameterizedTest
    @EnumSource
    void blackAndWhiteStayPureAtAnyThreshold(Halftone halftone) {
        for (int threshold : new int[] {1, 2, 128, 254, 255}) {
            assertThat(share(grey(0).toBitmap(halftone, threshold))).isOne();
            assertThat(share(grey(255).toBitmap(halftone, threshold))).isZero();
        }
    }

    @Test
    void whatIsDarkerThanTheThresholdIsOn() {
        for (int threshold = 1; threshold < 256; threshold++) {
            assertThat(share(grey(threshold - 1).toBitmap(Halftone.THRESHOLD, threshold)))
                    .isOne();
            assertThat(share(grey(threshold).toBitmap(Halftone.THRESHOLD, threshold)))
                    .isZero();
        }
    }

    @Test
    void orderedMiddleGreyIsACheckerboard() {
        assertThat(grey(128).crop(4, 2).toBitmap(Halftone.ORDERED, 128)).hasToString("#.#.\n.#.#\n");
    }

    @Test
    void fitsWholeAndCropsTheMiddle() {
        Raster wide = picture("##..####\n##..####\n....##..\n....##..");
        assertThat(dots(wide.fit(4, 4))).isEqualTo("#.##\n..#.\n");
        assertThat(dots(wide.crop(2, 2))).isEqualTo(".#\n.#\n");
        assertThat(dots(picture("#.\n.#").fit(9, 4))).isEqualTo("##..\n##..\n..##\n..##\n");
        assertThat(dots(picture("#\n.\n#\n#").crop(1, 2))).isEqualTo(".\n#\n");
    }

    @Test
    void transparentPixelsAreOffWhateverTheirColour() {
        Raster logo = Raster.ofArgb(4, 1, new int[] {0x00000000, 0xFF000000, 0xFFFFFFFF, 0x00FFFFFF});
        assertThat(dots(logo)).isEqualTo(".#o.\n");
        assertThat(dots(logo.inverted())).isEqualTo(".o#.\n");
        Raster whiteOnClearBlack = Raster.ofArgb(3, 1, new int[] {0xFFFFFFFF, 0, 0});
        assertThat(dots(whiteOnClearBlack.fit(1, 1))).isEqualTo(".\n");
    }

    @Test
    void refusesSizesThatCannotBe() {
        assertThatIllegalArgumentException().isThrownBy(() -> grey(0).fit(0, 5)).withMessageContaining("0x5");
        assertThatIllegalArgumentException().isThrownBy(() -> grey(0).crop(5000, 5));
    }
}
