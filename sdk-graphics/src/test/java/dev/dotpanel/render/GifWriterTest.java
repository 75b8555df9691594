package dev.dotpanel.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.asset.ImageFile;
import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.emulator.Emulator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class GifWriterTest {
    private static final int BLACK = 0xFF000000;
    private static final int WHITE = 0xFFFFFFFF;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    @Test
    void writesPatchesThatAddUpToTheFrames() throws IOException {
        var gif = new GifWriter(bytes, 3, 2);
        gif.add(new int[] {0, WHITE, WHITE, WHITE, WHITE, BLACK}, 4);
        gif.add(new int[] {0, WHITE, BLACK, WHITE, BLACK, BLACK}, 150);
        gif.add(new int[] {0, WHITE, BLACK, WHITE, BLACK, BLACK}, 2);
        gif.end();
        ImageFile read = ImageFile.read(new ByteArrayInputStream(bytes.toByteArray()));
        assertThat(read.toFrames()).map(Bitmap::toString).containsExactly(".oo\noo#\n", ".o#\no##\n", ".o#\no##\n");
        assertThat(read.delays()).map(Duration::toMillis).containsExactly(40L, 1500L, 20L);
        assertThat(bytes.toString(ISO_8859_1)).contains("NETSCAPE2.0");
    }

    @Test
    void keepsThePanelsColours() throws IOException {
        var layout = PanelLayout.withPitch(Modules.L1672, 4);
        var renderer = new PanelRenderer(layout, PixelOrder.ARGB);
        renderer.drive(Emulator.of(Modules.L1672).glass());
        renderer.paint();
        var gif = new GifWriter(bytes, layout.width(), layout.height());
        gif.add(renderer.pixels(), 10);
        gif.end();
        var image = ImageIO.read(new ByteArrayInputStream(bytes.toByteArray()));
        int worst = 0;
        for (int i = 0; i < renderer.pixels().length; i++) {
            int written = image.getRGB(i % layout.width(), i / layout.width());
            for (int shift = 0; shift < 24 && renderer.pixels()[i] >>> 24 == 255; shift += 8) {
                worst = Math.max(worst, Math.abs((written >> shift & 255) - (renderer.pixels()[i] >> shift & 255)));
            }
        }
        assertThat(worst).isLessThan(13);
    }

    @Test
    void noiseThatFillsTheCodeTableComesBackExactly() throws IOException {
        var random = new Random(1);
        for (int colors : new int[] {1, 3, 4, 40, 255}) {
            for (int width : new int[] {1, 2, 7, 13, 300}) {
                int[] pixels = random.ints((long) width * width, 0, colors)
                        .map(grey -> BLACK | grey * 0x010101)
                        .toArray();
                bytes.reset();
                var gif = new GifWriter(bytes, width, width);
                gif.add(pixels, 10);
                gif.end();
                var image = ImageIO.read(new ByteArrayInputStream(bytes.toByteArray()));
                assertThat(image.getRGB(0, 0, width, width, null, 0, width)).isEqualTo(pixels);
            }
        }
    }

    @Test
    void filmsAnEmulatorInItsOwnTime() throws IOException {
        var emulator = Emulator.of(Modules.L1672);
        var lcd = TextDisplay.open(emulator);
        lcd.show("One");
        var recording = GifRecording.of(emulator, emulator.module().look(), Lag.NONE, bytes);
        lcd.sleep(60_000);
        lcd.show("Two");
        lcd.sleep(2000);
        recording.close();
        lcd.sleep(1000);
        lcd.show("Too late");
        ImageFile read = ImageFile.read(new ByteArrayInputStream(bytes.toByteArray()));
        assertThat(read.delays())
                .map(delay -> Math.round(delay.toMillis() / 1e3))
                .containsExactly(60L, 2L);
    }
}
