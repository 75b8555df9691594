package dev.dotpanel.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Any sequence of frames, on any module and wiring and at any clock, reaches the glass exactly and with no finding. */
class AnyDrawingTest {
    static Stream<LcdModule> modules() {
        return Stream.concat(
                Modules.all().stream(),
                Stream.of(
                                "HD44780-16x1:5x10",
                                "L2034:A02",
                                "HD44780-24x4",
                                "HD44780-16x4:rows=00/40/14/54",
                                "G1213:strips=1+32/1m",
                                "G1216:strips=2m/1m",
                                "KS0108-128x64:cs=0/1",
                                "KS0108-192x64:cs=00/10/01",
                                "KS0108-256x64")
                        .map(Modules::named));
    }

    @ParameterizedTest
    @MethodSource("modules")
    void reachesTheGlass(LcdModule module) {
        var random = new Random(module.name().hashCode());
        for (Hookup hookup : Hookup.all(module)) {
            Emulator emulator = Emulator.of(module);
            emulator.setOscillator(hookup.clock(0));
            Wiring wiring = hookup.wire().apply(emulator);
            if (module instanceof GraphicModule graphic) {
                drawDots(GraphicDisplay.open(graphic, wiring), emulator, random, hookup);
            } else {
                drawText(TextDisplay.open((CharacterModule) module, wiring), emulator, random, hookup);
            }
        }
    }

    private static void drawDots(GraphicDisplay display, Emulator emulator, Random random, Hookup hookup) {
        List<String> picture = Scenes.noise(random, display.width(), display.height(), 0);
        for (int frame = 0; frame < 25; frame++) {
            emulator.setOscillator(hookup.clock(frame));
            display.setAutoScroll(random.nextInt(4) > 0);
            if (random.nextInt(5) == 0) {
                int lines = random.nextInt(141) / (1 + random.nextInt(9)) * (random.nextBoolean() ? 1 : -1);
                picture = Scenes.moved(picture, lines);
                display.scroll(lines);
            } else {
                List<String> next = Scenes.next(random, picture);
                display.draw(canvas -> Scenes.paint(canvas, next));
                picture = next;
            }
            assertThat(emulator.glass().rows())
                    .as("%s, frame %d", hookup, frame)
                    .isEqualTo(picture);
        }
        assertThat(emulator.findings()).as("%s", hookup).isEmpty();
    }

    private static void drawText(TextDisplay display, Emulator emulator, Random random, Hookup hookup) {
        Page page = Page.blank(display.module());
        for (int frame = 0; frame < 25; frame++) {
            emulator.setOscillator(hookup.clock(frame));
            page = page.next(random);
            display.draw(page::draw);
            assertThat(emulator.glass().rows())
                    .as("%s, frame %d", hookup, frame)
                    .isEqualTo(page.dots());
            assertThat(emulator.findings()).as("%s, frame %d", hookup, frame).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void isTurnedAsTheModuleIsMounted(Rotation rotation) {
        for (GraphicModule module : List.of(Modules.G1213, Modules.G1216, Modules.KS0108_192X64)) {
            var emulator = Emulator.of(module);
            var display = GraphicDisplay.open(emulator);
            display.setRotation(rotation);
            List<String> picture = Scenes.noise(new Random(1), display.width(), display.height(), 0.5);

            display.draw(canvas -> Scenes.paint(canvas, picture));
            display.scroll(3);

            List<String> expected = Scenes.moved(picture, 3);
            for (int i = 0; i < rotation.quarters; i++) {
                expected = Scenes.turnedClockwise(expected);
            }
            assertThat(emulator.glass().rows()).isEqualTo(expected);
        }
    }
}
