package dev.dotpanel.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.bus.I2cPort;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.hardware.device.Line;
import dev.dotpanel.input.Key;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Buttons and an encoder on GPIO, from the lines to the keys. Each wait ends only if the scanner behaves. */
@Timeout(30)
class ContactsTest {
    private static final int A = 17;
    private static final int B = 27;

    private final Set<Integer> grounded = ConcurrentHashMap.newKeySet();
    private final Map<Integer, Runnable> listeners = new ConcurrentHashMap<>();
    private final AtomicInteger reads = new AtomicInteger();
    private final Claims claims = new Claims();
    private final Wiring wiring = Emulator.of(Modules.L1672).wiring();

    @AfterEach
    void release() {
        claims.release();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anEncoderStepsDownWhenItsFirstContactLeads(boolean edges) throws InterruptedException {
        scan(PinMap.empty().withEncoder(A, B), edges ? Set.of(A, B) : Set.of());

        move(A, B, A, B);
        assertThat(wiring.keys().pressed()).containsExactly(Key.DOWN);
        move(B, A, B, A);
        assertThat(wiring.keys().pressed()).containsExactly(Key.UP);
    }

    @Test
    void contactsThatReportEdgesAreLeftAloneUntilAButtonIsHeld() throws InterruptedException {
        scan(PinMap.empty().withButton(Key.DOWN, 5).withEncoder(A, B), Set.of(5, A, B));
        awaitRest();

        move(5);
        while (!wiring.keys().isDown(Key.DOWN)) {
            Thread.sleep(1);
        }
        move(5);
        awaitRest();
        assertThat(wiring.keys().isDown(Key.DOWN)).isFalse();
    }

    /** At rest, two contacts are read eight times a second, so these reads would outlast the time-out. */
    @Test
    void oneContactThatReportsNoEdgesKeepsTheEncoderSampled() throws InterruptedException {
        scan(PinMap.empty().withEncoder(A, B), Set.of(A));
        awaitReads(1000);

        assertThat(wiring.keys().pressed()).isEmpty();
    }

    private void move(int... contacts) throws InterruptedException {
        for (int gpio : contacts) {
            if (!grounded.remove(gpio)) {
                grounded.add(gpio);
            }
            listeners.getOrDefault(gpio, () -> {}).run();
            awaitReads(6);
        }
    }

    private void awaitReads(int more) throws InterruptedException {
        for (int wanted = reads.get() + more; reads.get() < wanted; ) {
            Thread.sleep(1);
        }
    }

    private void awaitRest() throws InterruptedException {
        for (int before = -1; before != reads.get() || wiring.keys().isDown(Key.DOWN); Thread.sleep(100)) {
            before = reads.get();
        }
    }

    private void scan(PinMap map, Set<Integer> withEdges) {
        var board = new Board(null, Board.REAL_CLOCK) {
            @Override
            I2cPort device(int bus, int address) {
                throw new UnsupportedOperationException();
            }

            @Override
            Line.Output output(int gpio, boolean high) {
                throw new UnsupportedOperationException();
            }

            @Override
            Line.Input input(int gpio, boolean contact) {
                return new Line.Input() {
                    @Override
                    public boolean isHigh() {
                        reads.incrementAndGet();
                        return !grounded.contains(gpio);
                    }

                    @Override
                    public boolean onEdge(Runnable action) {
                        return withEdges.contains(gpio) && listeners.put(gpio, action) == null;
                    }

                    @Override
                    public void close() {}
                };
            }
        };
        KeyScanner.start(board, wiring, map, claims);
    }
}
