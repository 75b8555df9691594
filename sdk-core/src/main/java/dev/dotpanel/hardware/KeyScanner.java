package dev.dotpanel.hardware;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.input.Key;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/** Samples buttons and an encoder on threads of their own, so that a slow frame loses no press. */
final class KeyScanner {
    private static final long ENCODER_PERIOD = 500_000;

    /** Reading a plate's buttons takes 0.4 ms of a 100 kHz bus. */
    private static final long BUTTON_PERIOD = 8_000_000;

    private final Board board;
    private final Claims claims;

    private KeyScanner(Board board, Claims claims) {
        this.board = board;
        this.claims = claims;
    }

    /** Feeds the wiring's keys until the claims are released, and returns the wiring. */
    static Wiring start(Board board, Wiring wiring, PinMap map, Claims claims) {
        var scanner = new KeyScanner(board, claims);
        scanner.scanButtons(wiring, map);
        if (!map.encoder.isEmpty()) {
            Line.Input a = scanner.contact(map.encoder.get(0));
            Line.Input b = scanner.contact(map.encoder.get(1));
            var encoder = new Encoder(wiring.keys());
            scanner.every(ENCODER_PERIOD, nanos -> encoder.sample(!a.isHigh(), !b.isHigh()));
        }
        return wiring;
    }

    private void scanButtons(Wiring wiring, PinMap map) {
        Map<Key, Line.Input> contacts = new EnumMap<>(Key.class);
        map.buttons.forEach((key, gpio) -> contacts.put(key, contact(gpio)));
        Backpack backpack = wiring.backpack().orElse(null);
        List<Debouncer> debouncers = new ArrayList<>();
        boolean any = !contacts.isEmpty();
        for (Key key : Key.values()) {
            debouncers.add(new Debouncer(key, wiring.keys()));
            any |= backpack != null && backpack.bit(key) >= 0;
        }
        if (any) {
            every(BUTTON_PERIOD, nanos -> {
                Set<Key> closed = EnumSet.noneOf(Key.class);
                closed.addAll(wiring.readButtons());
                contacts.forEach((key, contact) -> {
                    if (!contact.isHigh()) {
                        closed.add(key);
                    }
                });
                for (Debouncer debouncer : debouncers) {
                    debouncer.sample(nanos, closed.contains(debouncer.key()));
                }
            });
        }
    }

    private Line.Input contact(int gpio) {
        Line.Input line = board.claimInput(gpio, true);
        claims.add(line::close);
        return line;
    }

    private void every(long period, LongConsumer sample) {
        if (!board.clock.equals(Board.REAL_CLOCK)) {
            return; // nobody presses an emulator's buttons, and a second thread would make its time uncertain
        }
        var thread = new Thread(() -> repeat(period, sample), "dotpanel-keys");
        thread.setDaemon(true);
        thread.start();
        claims.add(() -> stop(thread));
    }

    private static void repeat(long period, LongConsumer sample) {
        while (!Thread.currentThread().isInterrupted()) {
            try {
                sample.accept(System.nanoTime());
            } catch (RuntimeException e) {
                // The next frame reports a failing bus, and the keys come back with it.
            }
            LockSupport.parkNanos(period);
        }
    }

    private static void stop(Thread thread) {
        thread.interrupt();
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
