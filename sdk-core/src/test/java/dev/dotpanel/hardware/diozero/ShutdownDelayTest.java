package dev.dotpanel.hardware.diozero;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class ShutdownDelayTest {
    private final ShutdownDelay delay = new ShutdownDelay();

    @Test
    void theHookIsHeldUntilTheLastDeviceIsClosed() throws InterruptedException {
        delay.count(1);
        delay.count(1);
        delay.count(-1);
        assertThat(isHeld(delay)).isTrue();

        delay.count(-1);
        assertThat(isHeld(delay)).isFalse();
    }

    @Test
    void aDeviceThatIsNeverClosedHoldsItLongerThanAProgramMayTakeButNotForEver() {
        delay.count(1);
        long start = System.nanoTime();
        delay.close();

        assertThat(System.nanoTime() - start).isGreaterThan(2_000_000_000L);
    }

    /** Whether a hook would wait. One that does is interrupted. */
    static boolean isHeld(ShutdownDelay delay) throws InterruptedException {
        var hook = new Thread(delay::close);
        hook.start();
        while (hook.isAlive() && hook.getState() != Thread.State.TIMED_WAITING) {
            Thread.sleep(1);
        }
        boolean held = hook.isAlive();
        hook.interrupt();
        hook.join();
        return held;
    }
}
