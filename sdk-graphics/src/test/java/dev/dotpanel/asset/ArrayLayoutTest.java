package dev.dotpanel.asset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.font.Font;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.raster.Halftone;
import dev.dotpanel.raster.Raster;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Writes pictures of many kinds and sizes in each layout, and counts how they come back: right, refused or scrambled.
 * {@code -Ddotpanel.layouts=5000} tries more of them.
 */
class ArrayLayoutTest {
    private static final int PICTURES = Integer.getInteger("dotpanel.layouts", 60);
    private static final int[][] SIZES = {
        {8, 8}, {16, 8}, {16, 16}, {24, 24}, {32, 32}, {20, 12}, {48, 16}, {61, 29}, {64, 64}, {84, 48}, {128, 32},
        {128, 64}
    };

    private enum Told {
        SIZE,
        SIZE_AND_LAYOUT,
        SIZE_AND_TOOL,
        NOTHING
    }

    @ParameterizedTest
    @CsvSource({"SIZE,50,2", "SIZE_AND_LAYOUT,85,0", "SIZE_AND_TOOL,55,15", "NOTHING,15,3"})
    void aPictureComesBackRightOrIsRefused(Told told, int leastPercentRight, int mostPercentScrambled) {
        var random = new Random(told.name().length());
        int right = 0;
        int scrambled = 0;
        for (int i = 0; i < PICTURES; i++) {
            int[] size = SIZES[random.nextInt(SIZES.length)];
            ArrayLayout layout = List.of(ArrayLayout.values()).get(i % 3);
            // With no size given, padding cannot be told from the picture.
            int unit = told == Told.NOTHING ? 8 : 1;
            Bitmap picture = picture(random, size[0] / unit * unit, size[1] / unit * unit);
            String comment = told == Told.NOTHING ? "" : picture.width() + "x" + picture.height();
            // The tool's usual layout is rows, which is wrong here two times in three.
            comment += told == Told.SIZE_AND_LAYOUT ? " in " + layout : told == Told.SIZE_AND_TOOL ? " image2cpp" : "";
            try {
                String source = "// " + comment + "\nconst char a[] = {" + Samples.values(picture, layout) + "};";
                boolean same = Samples.image(source).toBitmap().equals(picture);
                right += same ? 1 : 0;
                scrambled += same ? 0 : 1;
            } catch (IOException e) {
                assertThat(e).hasMessageContaining("--array");
            }
        }
        if (System.getProperty("dotpanel.layouts") != null) {
            System.out.println(told + ": " + right + " right and " + scrambled + " scrambled of " + PICTURES);
        }
        assertThat(100 * right / PICTURES).isGreaterThanOrEqualTo(leastPercentRight);
        assertThat(100 * scrambled / PICTURES).isLessThanOrEqualTo(mostPercentScrambled);
    }

    /** Text, shapes, both, or a dithered photograph; now and then light on dark. */
    private static Bitmap picture(Random random, int width, int height) {
        int kind = random.nextInt(4);
        Canvas canvas = Canvas.create(width, height);
        if (kind == 0) {
            double across = (1 + 8 * random.nextDouble()) / width;
            double down = (1 + 8 * random.nextDouble()) / height;
            Raster greys = Raster.ofRows(width, height, (y, row) -> {
                for (int x = 0; x < width; x++) {
                    int grey = (int) (128 + 127 * Math.sin(across * x + Math.cos(down * y) * 2));
                    row[x] = 0xFF000000 | grey * 0x010101;
                }
            });
            return greys.toBitmap(List.of(Halftone.values()).get(random.nextInt(3)), Halftone.MIDDLE);
        }
        Font font = (random.nextBoolean() ? Fonts.SEIKO_8X8 : Fonts.STANDARD).scaled(1 + random.nextInt(2));
        for (int y = random.nextInt(2); kind != 1 && y < height; y += font.height() * (1 + random.nextInt(3))) {
            canvas.text(
                    "Temp 21.5°C, Fan ON. Dotpanel menu"
                            .substring(random.nextInt(20))
                            .strip(),
                    random.nextInt(2),
                    y,
                    font);
        }
        for (int shapes = kind == 2 ? 0 : 2 + random.nextInt(4); shapes > 0; shapes--) {
            int x = random.nextInt(width);
            int y = random.nextInt(height);
            switch (random.nextInt(4)) {
                case 0 -> canvas.line(x, y, random.nextInt(width), random.nextInt(height));
                case 1 -> canvas.circle(x, y, 2 + random.nextInt(height / 2));
                case 2 -> canvas.fillCircle(x, y, 1 + random.nextInt(height / 3));
                default -> canvas.rect(x / 2, y / 2, width / 2, height / 2);
            }
        }
        String dots = canvas.toBitmap().toString();
        return Bitmap.of(
                random.nextInt(5) > 0
                        ? dots
                        : dots.replace('#', 'x').replace('.', '#').replace('x', '.'));
    }
}
