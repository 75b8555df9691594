package dev.dotpanel.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Glass;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PanelRendererTest {
    private static final Glass BLANK = glass(canvas -> {});
    private static final Glass ONE_DOT = glass(canvas -> canvas.dot(60, 30));

    private static Glass glass(Consumer<Canvas> drawing) {
        var emulator = Emulator.of(Modules.G1216);
        try (var display = GraphicDisplay.open(emulator)) {
            display.draw(drawing);
            return emulator.glass();
        }
    }

    private static PanelRenderer painted(LcdModule module, int pitch, Glass glass) {
        var renderer = new PanelRenderer(PanelLayout.withPitch(module, pitch), PixelOrder.ARGB);
        renderer.drive(glass);
        renderer.paint();
        return renderer;
    }

    private static int color(PanelRenderer renderer, int x, int y) {
        renderer.paint();
        PanelLayout layout = renderer.layout();
        int middle = layout.columns().pitch() / 2;
        return renderer.pixels()[
                (layout.rows().start(y) + middle) * layout.width()
                        + layout.columns().start(x)
                        + middle];
    }

    private static int brightness(PanelRenderer renderer, int x, int y) {
        return Colors.brightness(color(renderer, x, y));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 12})
    void everyDotCanBeReadBack(int pitch) {
        var random = new Random(pitch);
        Glass noise = glass(canvas -> random.ints(4000, 0, 8192).forEach(i -> canvas.dot(i % 128, i / 128)));
        var renderer = painted(Modules.G1216, pitch, noise);
        for (int i = 0; i < 8192; i++) {
            assertThat(brightness(renderer, i % 128, i / 128) < 120).isEqualTo(noise.isOn(i % 128, i / 128));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 8})
    void paintingTheChangesGivesTheSameAsPaintingAfresh(int pitch) {
        var random = new Random(pitch);
        var emulator = Emulator.of(Modules.L2034);
        var renderer = painted(Modules.L2034, pitch, emulator.glass());
        try (var display = TextDisplay.open(emulator)) {
            for (int frame = 0; frame < 12; frame++) {
                display.draw(
                        screen -> screen.text("\u2588g@" + random.nextInt(), random.nextInt(20), random.nextInt(4)));
                display.backlight(frame == 5 ? Backlight.OFF : Backlight.ON);
                int[] before = renderer.pixels().clone();
                renderer.drive(emulator.glass());
                renderer.paint();
                assertThat(Arrays.mismatch(
                                renderer.pixels(),
                                painted(Modules.L2034, pitch, emulator.glass()).pixels()))
                        .isEqualTo(-1);
                int width = renderer.layout().width();
                for (int y = renderer.dirtyY(); y < renderer.dirtyY() + renderer.dirtyHeight(); y++) {
                    int at = y * width + renderer.dirtyX();
                    System.arraycopy(renderer.pixels(), at, before, at, renderer.dirtyWidth());
                }
                assertThat(Arrays.mismatch(before, renderer.pixels())).isEqualTo(-1);
            }
        }
    }

    @Test
    void paintsOnlyWhatChanged() {
        var renderer = painted(Modules.G1216, 8, BLANK);
        renderer.drive(BLANK);
        assertThat(renderer.paint()).isFalse();
        renderer.drive(ONE_DOT);
        assertThat(renderer.paint()).isTrue();
        assertThat(renderer.dirtyX()).isEqualTo(renderer.layout().columns().start(60));
        assertThat(renderer.dirtyWidth()).isBetween(8, 11);
        assertThat(renderer.dirtyHeight()).isBetween(8, 11);
    }

    @Test
    void dotsTurnInTheManualsTimes() {
        assertTurns(25, 40, 100);
        assertTurns(-20, 630, 2300);
    }

    private static void assertTurns(double celsius, double onMillis, double offMillis) {
        var renderer = painted(Modules.G1216, 8, ONE_DOT);
        double on = brightness(renderer, 60, 30);
        renderer.lag(Lag.at(celsius));
        renderer.drive(BLANK);
        double off = brightness(painted(Modules.G1216, 8, BLANK), 60, 30);
        assertThat(brightness(renderer, 60, 30)).isEqualTo((int) on);
        renderer.advance(offMillis / 4);
        renderer.advance(offMillis * 3 / 4);
        assertThat((brightness(renderer, 60, 30) - on) / (off - on)).isCloseTo(0.9, within(0.03));
        assertThat(renderer.isSettled()).isFalse();
        renderer.advance(3 * offMillis);
        assertThat(renderer.isSettled()).isTrue();
        renderer.drive(ONE_DOT);
        renderer.advance(onMillis);
        assertThat((brightness(renderer, 60, 30) - off) / (on - off)).isCloseTo(0.9, within(0.03));
    }

    @Test
    void contrastRunsFromNothingToAllDark() {
        var renderer = painted(Modules.G1216, 8, ONE_DOT);
        renderer.contrast(0);
        assertThat(color(renderer, 60, 30)).isEqualTo(color(renderer, 63, 30));
        renderer.contrast(1);
        assertThat(brightness(renderer, 63, 30)).isLessThan(70);
    }

    @Test
    void aModuleJustPoweredOnShowsBoxesInItsFirstRow() {
        var renderer = painted(Modules.L1672, 6, Emulator.of(Modules.L1672).glass());
        assertThat(brightness(renderer, 42, 3)).isLessThan(brightness(renderer, 42, 11) - 60);
    }

    @Test
    void theBacklightColoursTheGlass() {
        var renderer = painted(Modules.G1216, 4, BLANK);
        int lit = brightness(renderer, 64, 32);
        renderer.drive(BLANK, Backlight.OFF);
        assertThat(brightness(renderer, 64, 32)).isLessThan(lit);
        renderer.drive(BLANK, Backlight.RED);
        int red = color(renderer, 64, 32);
        assertThat(red >> 16 & 0xFF).isGreaterThan(2 * (red >> 8 & 0xFF));
        renderer.colors(ColorScheme.BLUE.applyTo(Modules.G1216.look()));
        renderer.drive(ONE_DOT);
        assertThat(brightness(renderer, 60, 30)).isGreaterThan(brightness(renderer, 64, 32) + 100);
    }

    @Test
    void theBrowsersOrderOnlySwapsRedAndBlue() {
        var browser = new PanelRenderer(PanelLayout.withPitch(Modules.G1216, 3), PixelOrder.ABGR);
        browser.drive(ONE_DOT);
        browser.paint();
        int[] swapped = Arrays.stream(painted(Modules.G1216, 3, ONE_DOT).pixels())
                .map(argb -> Integer.rotateRight(Integer.reverseBytes(argb), 8))
                .toArray();
        assertThat(Arrays.mismatch(browser.pixels(), swapped)).isEqualTo(-1);
    }
}
