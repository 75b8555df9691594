package dev.dotpanel.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each wait here ends only if the sampler behaves, however slow the machine is. */
@Timeout(30)
class SamplerTest {
    private static final int KEY = 1;
    private static final int ENCODER = 2;

    private final AtomicInteger samples = new AtomicInteger();
    private volatile int closed;
    private volatile boolean failing;
    private final Sampler sampler = new Sampler(200_000, KEY, nanos -> {
        samples.incrementAndGet();
        if (failing) {
            throw new IllegalStateException("no acknowledge");
        }
        return closed;
    });

    @AfterEach
    void stop() {
        sampler.stop();
    }

    @Test
    void sleepsUntilAnEdgeAndAgainAfterIt() throws InterruptedException {
        sampler.start(true);
        awaitSleep();
        closed = ENCODER;
        sampler.wake();
        awaitSamples(3);
        awaitSleep();
    }

    @Test
    void staysAwakeWhileAKeyIsHeld() throws InterruptedException {
        closed = KEY;
        sampler.start(true);
        awaitSamples(1000);
    }

    @Test
    void samplesAllTheTimeOnceAContactHasMovedWithNoEdge() throws InterruptedException {
        sampler.start(true);
        awaitSleep();
        closed = ENCODER;
        awaitSamples(1000);
    }

    @Test
    void itsThreadLetsAProgramEndAndStoppingKeepsAnInterrupt() {
        sampler.start(true);
        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> thread.getName().equals("dotpanel-keys"))
                .isNotEmpty()
                .allMatch(Thread::isDaemon);

        Thread.currentThread().interrupt();
        sampler.stop();
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void neverSleepsWithoutEdgesAndOutlivesAFailingBus() throws InterruptedException {
        failing = true;
        sampler.start(false);
        awaitSamples(1000);
    }

    /** More than 500 cannot come from one waking and a look four times a second. */
    private void awaitSamples(int more) throws InterruptedException {
        for (int wanted = samples.get() + more; samples.get() < wanted; ) {
            Thread.sleep(1);
        }
    }

    private void awaitSleep() throws InterruptedException {
        for (int before = -1; before != samples.get(); Thread.sleep(100)) {
            before = samples.get();
        }
    }
}
