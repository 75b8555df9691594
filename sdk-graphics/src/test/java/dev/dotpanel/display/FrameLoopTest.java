package dev.dotpanel.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dotpanel.bus.Backlight;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keystroke;
import dev.dotpanel.ui.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FrameLoopTest {
    private final Semaphore pauses = new Semaphore(0);
    private final List<String> closed = new ArrayList<>();

    private Display onRealClock(String module) {
        return Display.open(Modules.named(module), Wiring.parallel8(new IdlePins() {
            @Override
            public boolean idleUntil(long nanos) {
                pauses.release();
                return super.idleUntil(nanos);
            }

            @Override
            public void close() {
                closed.add(module);
            }
        }));
    }

    private static <T> FutureTask<T> onAnotherThread(Callable<T> work) {
        var task = new FutureTask<>(work);
        var thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    @ParameterizedTest
    @ValueSource(strings = {"L1672", "G1216"})
    void closingWakesEveryLoopAndWhatTheyStillDoIsDropped(String module) throws Exception {
        Display display = onRealClock(module);
        var sleeper = onAnotherThread(() -> display.sleep(3_600_000) || Thread.interrupted());
        var looper = onAnotherThread(() -> {
            while (display.nextFrame(0.0001)) {
                display.draw(Label.of("Running"));
            }
            synchronized (closed) {
                display.draw(Label.of("Goodbye"));
                display.backlight(Backlight.OFF);
                display.switchOff();
                display.repair();
                return display.verify() || display.sleep(300) || Thread.interrupted();
            }
        });
        pauses.acquire(3);

        synchronized (closed) {
            display.close();
        }

        assertThat(sleeper.get()).isFalse();
        assertThat(looper.get()).isFalse();
        display.close();
        assertThat(closed).containsExactly(module);
    }

    @Test
    void aLoopThatIgnoresTheEndIsStoppedByAnException() throws Exception {
        Display display = onRealClock("L1672");
        var deaf = onAnotherThread(() -> {
            while (true) {
                display.sleep(3_600_000);
                display.draw(Label.of("On and on"));
            }
        });
        pauses.acquire();

        display.close();

        assertThatThrownBy(deaf::get).hasRootCauseMessage("The display of L1672 is closed");
    }

    @Test
    void eachThreadKeepsItsOwnRate() throws Exception {
        var lcd = TextDisplay.open(Emulator.of(Modules.L1672));
        lcd.nextFrame(1);

        var fast = onAnotherThread(() -> {
            var times = new ArrayList<Long>();
            while (times.size() < 3 && lcd.nextFrame(20)) {
                times.add(lcd.millis());
            }
            return times;
        });

        assertThat(fast.get()).containsExactly(0L, 50L, 100L);
        lcd.nextFrame(1);
        assertThat(lcd.millis()).isEqualTo(1000);
    }

    @Test
    void aWaitThatWasInterruptedDoesNotHoldUpTheNext() {
        Display display = onRealClock("L1672");
        display.nextFrame(0.0001);
        Thread.currentThread().interrupt();
        assertThat(display.nextFrame(0.0001)).isFalse();
        assertThat(Thread.interrupted()).isTrue();

        assertThat(display.nextFrame(30)).isTrue();
    }

    @Test
    void aRateOrAPauseThatMakesNoSenseIsRefused() {
        var lcd = TextDisplay.open(Emulator.of(Modules.L1672));

        assertThatThrownBy(() -> lcd.nextFrame(0)).hasMessage("A frame rate must be above 0, not 0.0");
        assertThatThrownBy(() -> lcd.sleep(-1)).hasMessage("A pause cannot be negative: -1 ms");
        assertThat(lcd.sleep(0)).isTrue();
        assertThat(lcd.sleep(Long.MAX_VALUE)).isTrue();
        assertThat(lcd.millis()).isGreaterThan(1_000_000_000_000L);
    }

    @Test
    void framesAndKeysGoByTheDisplaysClock() {
        var display = GraphicDisplay.open(Emulator.of(Modules.G1216));
        var lcd = TextDisplay.open(Emulator.of(Modules.L1672));
        display.sleep(1234);
        lcd.sleep(567);
        var times = new ArrayList<Long>();

        display.draw(canvas -> times.add(canvas.millis()));
        lcd.draw(screen -> times.add(screen.millis()));
        lcd.keys().down(Key.OK);

        assertThat(times).containsExactly(1234L, 567L);
        assertThat(lcd.keys().strokes()).map(Keystroke::millis).containsExactly(567L);
    }
}
