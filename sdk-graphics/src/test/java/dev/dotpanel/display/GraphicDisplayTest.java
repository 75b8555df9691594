package dev.dotpanel.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Fault;
import dev.dotpanel.emulator.GraphicEmulator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphicDisplayTest {
    private final GraphicEmulator emulator = Emulator.of(Modules.G1216);
    private final GraphicDisplay display =
            GraphicDisplay.open(Modules.G1216, emulator.wiring().withReads());
    private final List<String> noise = Scenes.noise(new Random(7), 128, 64, 0.5);

    private Plan show(List<String> picture) {
        display.draw(canvas -> Scenes.paint(canvas, picture));
        assertThat(emulator.glass().rows()).isEqualTo(picture);
        return display.lastPlan();
    }

    @Test
    void oneDotIsAPageAColumnAndAByte() {
        display.draw(canvas -> canvas.dot(70, 17));

        assertThat(display.lastPlan().steps())
                .containsExactly("chip 2: Set page 2", "chip 2: Set column 6", "chip 2: Write 02");
        assertThat(display.lastPlan().dirtyPages(0)).isEmpty();
        assertThat(display.lastPlan().dirtyPages(1)).containsExactly(2);
    }

    @Test
    void theColumnCounterCarriesAndWraps() {
        display.draw(canvas -> {
            canvas.dot(63, 0);
            canvas.dot(0, 0);
            canvas.dot(1, 8);
        });

        assertThat(display.lastPlan().steps())
                .containsExactly(
                        "chip 1: Set column 63",
                        "chip 1: Write 01",
                        "chip 1: Write 01",
                        "chip 1: Set page 1",
                        "chip 1: Write 01");
    }

    @Test
    void bothControllersTakeTheSameBytesInOneWriteWhereverTheyPoint() {
        display.draw(canvas -> {
            canvas.line(10, 0, 29, 0);
            canvas.line(100, 40, 119, 40);
        });

        assertThat(display.lastPlan().writes()).isEqualTo(3 + 20);
    }

    @Test
    void anUnchangedFrameSendsNothing() {
        show(noise);
        long before = emulator.nanos();

        assertThat(show(noise).writes()).isZero();
        assertThat(emulator.nanos()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1, 5, 8, -13, 40})
    void aVerticalMoveCostsOnlyThePagesThatComeIn(int lines) {
        show(noise);

        assertThat(show(Scenes.moved(noise, lines)).writes()).isLessThanOrEqualTo((Math.abs(lines) + 7) / 8 * 131 + 2);
        assertThat(emulator.controller(0).startLine()).isEqualTo(lines & 63);
    }

    @Test
    void aMoveIsFoundUnderAFixedTitleAndInOneHalf() {
        show(noise);

        show(Scenes.patched(noise, Scenes.moved(noise, 3), 64, 8, 128, 64));

        assertThat(display.lastPlan().dirtyPages(0)).isEmpty();
        assertThat(display.lastPlan().dirtyPages(1)).containsExactly(0, 1);
    }

    @Test
    void theFirstFrameKeepsRowsOnThePagesTheyWereDrawnFor() {
        show(Scenes.patched(Scenes.moved(noise, 64), noise, 0, 4, 128, 12));

        assertThat(display.lastPlan().dirtyPages(0)).containsExactly(0, 1);
    }

    @Test
    void aNearlyBlankHalfMovesWithTheOtherSoThatABarAcrossBothIsShared() {
        List<String> page = Scenes.patched(Scenes.moved(noise, 64), noise, 0, 0, 64, 48);
        List<String> solid = Scenes.noise(new Random(1), 128, 64, 1);
        show(page);

        show(Scenes.patched(Scenes.moved(page, -3), solid, 0, 56, 128, 64));

        assertThat(List.of(
                        emulator.controller(0).startLine(),
                        emulator.controller(1).startLine()))
                .containsExactly(61, 61);
        assertThat(display.lastPlan().writes()).isLessThanOrEqualTo(1 + 2 * 66);
    }

    @Test
    void withTheSearchOffOnlyAnExplicitScrollMovesTheStartLine() {
        display.setAutoScroll(false);
        show(noise);
        show(Scenes.moved(noise, 2));
        assertThat(emulator.controller(0).startLine()).isZero();

        display.scroll(8, canvas -> canvas.dot(0, 63));
        assertThat(emulator.controller(0).startLine()).isEqualTo(8);
        assertThat(emulator.glass().rows().get(63)).isEqualTo("#" + ".".repeat(127));
    }

    @Test
    void aWhollyNewFrameTakesAtMost11AndAHalfMillisecondsOr8AtAStated215Kilohertz() {
        var quick = GraphicDisplay.open(
                Modules.G1216, Emulator.of(Modules.G1216).wiring().withOscillator(215_000));
        var random = new Random(8);
        for (int i = 0; i < 60; i++) {
            // Few different bytes give the controllers much to share, and so much to wait for.
            List<String> picture = Scenes.noise(random, 128, 64, new double[] {0.5, 0.1, 0.97}[i % 3]);
            quick.draw(canvas -> Scenes.paint(canvas, picture));

            assertThat(show(picture).busNanos()).isLessThanOrEqualTo(11_500_000);
            assertThat(quick.lastPlan().busNanos()).isLessThanOrEqualTo(8_000_000);
        }
    }

    @Test
    void ifTheDrawingThrowsTheLastFrameStands() {
        show(noise);

        assertThatThrownBy(() -> display.draw(canvas -> {
                    canvas.fillRect(0, 0, 50, 50);
                    throw new ArithmeticException();
                }))
                .isInstanceOf(ArithmeticException.class);

        assertThat(emulator.glass().rows()).isEqualTo(noise);
        display.scroll(1);
        assertThat(emulator.glass().rows()).isEqualTo(Scenes.moved(noise, 1));
    }

    @Test
    void aRepairChangesNoDotOfAHealthyModule() {
        show(noise);
        display.scroll(5);
        var seen = new ArrayList<Boolean>();
        emulator.onTransfer(transfer -> seen.add(
                emulator.controller(0).displayOn() && emulator.controller(0).startLine() == 5));

        display.repair();

        assertThat(seen).hasSizeGreaterThan(512).containsOnly(true);
        assertThat(emulator.glass().rows()).isEqualTo(Scenes.moved(noise, 5));
        assertThat(emulator.findings()).isEmpty();
    }

    @Test
    void aPlanSaysWhatItCost() {
        display.draw(canvas -> canvas.dot(70, 17));
        assertThat(display.lastPlan().toString()).matches("3 writes in [456][0-9] µs");
        display.draw(canvas -> canvas.line(70, 17, 71, 17));
        assertThat(display.lastPlan().toString()).matches("1 write in (19|20|21) µs");
    }

    @Test
    void aMirroredStripShowsItsColumnsInTheRightOrder() {
        var mirrored = Emulator.of((GraphicModule) Modules.named("KS0108-128x64:strips=2/1m"));
        GraphicDisplay.open(mirrored).draw(canvas -> Scenes.paint(canvas, noise));

        assertThat(mirrored.glass().rows()).isEqualTo(noise);
    }

    @Test
    void aDisplayOnItsSideIsTallAndScrollsAlongTheGlass() {
        display.setRotation(Rotation.DEGREES_90);
        assertThat(List.of(display.width(), display.height())).containsExactly(64, 128);
        display.draw(canvas -> canvas.dot(0, 10));
        assertThat(emulator.glass().rows().get(0).indexOf('#')).isEqualTo(117);

        display.scroll(4);
        assertThat(emulator.glass().rows().get(0).indexOf('#')).isEqualTo(121);
    }

    @Test
    void aDisplayUpsideDownScrollsByItsStartLineEvenWithTheSearchOff() {
        display.setRotation(Rotation.DEGREES_180);
        display.setAutoScroll(false);
        display.draw(canvas -> Scenes.paint(canvas, noise));
        List<String> before = emulator.glass().rows();

        display.scroll(8);
        assertThat(emulator.glass().rows().subList(8, 64)).isEqualTo(before.subList(0, 56));
        assertThat(display.lastPlan().writes()).isLessThan(140);
    }

    @Test
    void verifyFindsAFlippedBitAndTheNextFrameMendsIt() {
        show(noise);
        assertThat(display.verify()).isTrue();
        assertThat(emulator.findings()).isEmpty();

        List<String> other = Scenes.noise(new Random(9), 128, 64, 0.5);
        emulator.inject(Fault.FLIPPED_BIT, 300);
        display.draw(canvas -> Scenes.paint(canvas, other));
        assertThat(display.verify()).isFalse();

        show(other);
        assertThat(display.verify()).isTrue();
    }
}
