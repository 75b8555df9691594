package dev.dotpanel.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** After any fault, one repair puts the glass right. -Ddotpanel.faults=10000 makes it a soak run. */
class SoakTest {
    private static final int FAULTS = Integer.getInteger("dotpanel.faults", 200);
    private static final int SCENES = 40;
    private static final List<Fault> KINDS = List.of(Fault.values());

    static Stream<Hookup> hookups() {
        return Stream.of(
                        Hookup.all(Modules.L2034),
                        Hookup.all(Modules.G1216),
                        Hookup.all(Modules.L4044).subList(0, 5),
                        Hookup.all(Modules.hd44780(16, 1).withTallCells()).subList(0, 5),
                        Hookup.all(Modules.G1213).subList(0, 1))
                .flatMap(List::stream);
    }

    @ParameterizedTest
    @MethodSource("hookups")
    void oneRepairIsEnough(Hookup hookup) {
        var random = new Random(hookup.toString().hashCode());
        Emulator emulator = Emulator.of(hookup.module());
        emulator.setFaultSeed(random.nextLong());
        emulator.setOscillator(hookup.clock(0));
        Wiring wiring = hookup.wire().apply(emulator);
        var pictures = new ArrayList<List<String>>();
        Display display;
        IntFunction<Runnable> frames;
        if (hookup.module() instanceof GraphicModule module) {
            var graphic = GraphicDisplay.open(module, wiring);
            pictures.add(Scenes.noise(random, module.width(), module.height(), 0.5));
            while (pictures.size() < SCENES) {
                pictures.add(Scenes.next(random, pictures.get(pictures.size() - 1)));
            }
            display = graphic;
            frames = scene -> () -> graphic.draw(canvas -> Scenes.paint(canvas, pictures.get(scene)));
        } else {
            var text = TextDisplay.open((CharacterModule) hookup.module(), wiring);
            var pages = new ArrayList<Page>();
            for (Page page = Page.blank(text.module()); pages.size() < SCENES; page = page.next(random)) {
                pages.add(page);
                pictures.add(page.dots());
            }
            display = text;
            frames = scene -> () -> text.draw(pages.get(scene)::draw);
        }

        int damaged = 0;
        for (int i = 0, scene = 0; i < FAULTS; i++) {
            Fault fault = KINDS.get(random.nextInt(KINDS.size()));
            scene = (scene + 1 + random.nextInt(2)) % SCENES;
            emulator.setOscillator(hookup.clock(i));
            emulator.inject(fault, random.nextInt(1 << random.nextInt(9)));
            boolean failed = fails(frames.apply(scene));
            emulator.clearFaults();
            damaged += failed || !emulator.glass().rows().equals(pictures.get(scene)) ? 1 : 0;

            display.repair();

            assertThat(emulator.glass().rows()).as("fault %d, %s", i, fault).isEqualTo(pictures.get(scene));
        }
        assertThat(damaged).as("faults that did harm").isGreaterThan(FAULTS / 4);
    }

    private static boolean fails(Runnable frame) {
        try {
            frame.run();
            return false;
        } catch (DeviceException expected) {
            return true;
        }
    }
}
