package dev.dotpanel.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.Fault;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DisplayTest {
    private final CharacterEmulator emulator = Emulator.of(Modules.L1672);
    private final TextDisplay lcd = TextDisplay.open(Modules.L1672, Wiring.pcf8574(emulator.i2c(Backpack.PCF8574)));

    @Test
    void theLoopHoldsItsRateWhateverTheFramesCostAndSkipsWhatItMissed() {
        var times = new ArrayList<Long>();
        while (times.size() < 6 && lcd.nextFrame(20)) {
            times.add(lcd.millis());
            lcd.show("x".repeat(times.size() % 2 * 16));
            if (times.size() == 3) {
                lcd.sleep(500 - lcd.millis());
            }
        }

        assertThat(times).containsExactly(0L, 50L, 100L, 500L, 550L, 600L);
    }

    @Test
    void closingEndsTheLoopAndKeepsThePicture() {
        lcd.show("bye");
        lcd.close();
        lcd.close();

        assertThat(lcd.nextFrame(30)).isFalse();
        assertThat(emulator.text().get(0)).startsWith("bye");
        assertThatThrownBy(lcd::show).hasMessage("The display of L1672 is closed");
    }

    @Test
    void anInterruptEndsTheLoop() {
        Thread.currentThread().interrupt();

        assertThat(lcd.nextFrame(30)).isFalse();
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aFrameCannotStartInsideAnother() {
        assertThatThrownBy(() -> lcd.draw(screen -> lcd.show("inner"))).hasMessageContaining("inside the drawing");
    }

    @Test
    void afterAnIoErrorTheNextFrameRepaintsEvenIfItIsTheSame() {
        emulator.inject(Fault.CUT_TRANSFER, 5);
        assertThatThrownBy(() -> lcd.show("Hello", "wörld")).isInstanceOf(DeviceException.class);

        lcd.show("Hello", "wörld");

        assertThat(emulator.text()).map(String::trim).containsExactly("Hello", "wörld");
    }

    @Test
    void periodicRepairNeedsNoFrameAndItsThreadEndsOnClosing() throws InterruptedException {
        lcd.show("steady");
        emulator.inject(Fault.POWER_CYCLE);
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        lcd.repairEvery(Duration.ofMinutes(1));
        Set<Thread> started = new HashSet<>(Thread.getAllStackTraces().keySet());
        started.removeIf(thread -> before.contains(thread) || !thread.getName().equals("dotpanel-repair"));

        lcd.sleep(59_000);
        assertThat(emulator.text().get(0)).isBlank();
        lcd.sleep(1_000);
        assertThat(emulator.text().get(0)).startsWith("steady");

        lcd.close();
        Thread repairer = started.iterator().next();
        repairer.join(10_000);
        assertThat(repairer.isAlive()).isFalse();
    }

    @Test
    void verifyingNeedsAWiringThatReads() {
        assertThatThrownBy(lcd::verify).hasMessageContaining("withReads()");
    }

    @Test
    void aBackpackThatPowersOnAgainIsNoFaultOfTheDrivers() {
        emulator.inject(Fault.POWER_CYCLE);
        lcd.repair();

        assertThat(emulator.findings()).isEmpty();
    }

    private static List<String> complaints(Runnable program) {
        PrintStream err = System.err;
        var printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, UTF_8));
        try {
            program.run();
        } finally {
            System.setErr(err);
        }
        return printed.toString(UTF_8).lines().toList();
    }

    @Test
    void drawingAfterAFramesEndIsReportedOnce() {
        var screens = new ArrayList<TextScreen>();
        assertThat(complaints(() -> {
                    for (int frame = 0; frame < 3; frame++) {
                        lcd.draw(screens::add);
                        screens.get(frame).text("late", 12, 1);
                    }
                }))
                .singleElement()
                .asString()
                .contains("after its frame had ended");

        var canvases = new ArrayList<Canvas>();
        var display = GraphicDisplay.open(Emulator.of(Modules.G1216));
        assertThat(complaints(() -> {
                    display.draw(canvas -> canvas.dot(1, 1));
                    display.setRotation(Rotation.DEGREES_90);
                    display.draw(canvases::add);
                }))
                .isEmpty();
        canvases.get(0).dot(5, 5);
        assertThat(complaints(display::close)).hasSize(1);
    }

    @Test
    void aNewRepairPeriodCountsFromNowAndLeavesOneThreadThatLetsTheProgramEnd() throws InterruptedException {
        var before = Thread.getAllStackTraces().keySet();
        var panel = Emulator.of(Modules.L1672);
        try (var display = TextDisplay.open(panel)) {
            display.repairEvery(Duration.ofHours(2));
            var first = repairThreadsBesides(before);
            assertThat(first).singleElement().matches(Thread::isDaemon);
            display.sleep(3_600_000);

            display.repairEvery(Duration.ofHours(1));
            first.get(0).join(30_000);
            assertThat(repairThreadsBesides(before)).hasSize(1).doesNotContainAnyElementsOf(first);
            long writes = panel.writes();
            display.sleep(3_599_000);
            assertThat(panel.writes()).isEqualTo(writes);
        }
    }

    private static List<Thread> repairThreadsBesides(Set<Thread> others) {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("dotpanel-repair") && !others.contains(thread))
                .toList();
    }

    @Test
    void aRowBelowTheDisplayIsReportedOnce() {
        assertThat(complaints(() -> lcd.show("a", "b", " "))).isEmpty();
        assertThat(complaints(() -> {
                    lcd.show("a", "b", "c");
                    lcd.show("a", "b", "d");
                }))
                .containsExactly("dotpanel: row 3 of show(...) is below the display, and was not shown.");
    }
}
