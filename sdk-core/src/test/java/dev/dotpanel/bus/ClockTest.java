package dev.dotpanel.bus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.driver.CharacterDriver;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Waits on the real clock, and how pauses, stop signals and ends of frames get through a backpack. */
@Timeout(30)
class ClockTest {
    private static final long MILLISECOND = 1_000_000;

    private final Port real = new Port() {};

    @AfterEach
    void forgetTheInterrupt() {
        Thread.interrupted();
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 40_000, 3 * MILLISECOND})
    void neitherAWaitNorAPauseEndsEarly(long nanos) {
        long waited = real.nanos() + nanos;
        real.waitUntil(waited);
        assertThat(System.nanoTime() - waited).isNotNegative();

        long paused = real.nanos() + nanos;
        assertThat(real.idleUntil(paused)).isTrue();
        assertThat(System.nanoTime() - paused).isNotNegative();
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void anInterruptIsKeptForLaterAndDoesNotShortenAWaitForTheModule() {
        Thread.currentThread().interrupt();
        long deadline = real.nanos() + 20 * MILLISECOND;
        real.waitUntil(deadline);

        assertThat(System.nanoTime() - deadline).isNotNegative();
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void anInterruptEndsAPauseAndIsKept() {
        Thread.currentThread().interrupt();

        assertThat(real.idleUntil(real.nanos() + 3_600_000 * MILLISECOND)).isFalse();
        assertThat(Thread.interrupted()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pcf8574", "adafruit-rgb-plate", "aip31068", "74hc595"})
    void aBackpackPassesOnPausesStopSignalsAndEndsOfFrames(String name) {
        var port = new Watched();
        Wiring wiring = name.equals("74hc595")
                ? Wiring.shiftRegister(Backpack.ADAFRUIT_292_SPI, port)
                : Wiring.backpack(Backpack.named(name), port);
        CharacterDriver.open(Modules.L1672, wiring).write('a');
        PinPort pins = wiring.pins();
        port.calls.clear();

        long before = port.now;
        assertThat(pins.idleUntil(pins.nanos() + 5 * MILLISECOND)).isTrue();
        assertThat(port.now - before).isEqualTo(5 * MILLISECOND);
        port.running = false;
        assertThat(pins.idleUntil(pins.nanos() + MILLISECOND)).isFalse();

        pins.flush();
        pins.close();
        assertThat(port.calls).containsExactly("flush", "close");
    }

    /** Each write takes a millisecond longer than it should, as on a busy host. */
    private static final class Watched extends VirtualPort implements I2cPort, ShiftPort {
        final List<String> calls = new ArrayList<>();
        boolean running = true;

        @Override
        public void write(byte[] bytes, int length) {
            now += MILLISECOND + 90_000L * length;
        }

        @Override
        public void write(int levels) {
            now += MILLISECOND;
        }

        @Override
        public int read() {
            return 0xFF;
        }

        @Override
        public boolean idleUntil(long nanos) {
            waitUntil(nanos);
            return running;
        }

        @Override
        public void flush() {
            calls.add("flush");
        }

        @Override
        public void close() {
            calls.add("close");
        }
    }
}
