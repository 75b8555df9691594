package dev.dotpanel.hardware;

import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.hardware.device.Line;
import dev.dotpanel.input.Key;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Feeds a wiring's keys from its buttons and its encoder. */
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
        boolean onBackpack = hasButtons(wiring);
        if (onBackpack || !map.buttons.isEmpty()) {
            scanner.scanButtons(wiring, map, onBackpack);
        }
        if (!map.encoder.isEmpty()) {
            scanner.scanEncoder(wiring, map);
        }
        return wiring;
    }

    private static boolean hasButtons(Wiring wiring) {
        Backpack backpack = wiring.backpack().orElse(null);
        for (Key key : Key.values()) {
            if (backpack != null && backpack.bit(key) >= 0) {
                return true;
            }
        }
        return false;
    }

    private void scanButtons(Wiring wiring, PinMap map, boolean onBackpack) {
        Map<Key, Line.Input> contacts = new EnumMap<>(Key.class);
        map.buttons.forEach((key, gpio) -> contacts.put(key, contact(gpio)));
        List<Debouncer> debouncers = new ArrayList<>();
        for (Key key : Key.values()) {
            debouncers.add(new Debouncer(key, wiring.keys()));
        }
        var sampler = new Sampler(BUTTON_PERIOD, -1, nanos -> {
            Set<Key> onBoard = wiring.readButtons();
            int closed = 0;
            for (Debouncer debouncer : debouncers) {
                Line.Input contact = contacts.get(debouncer.key());
                boolean isClosed = onBoard.contains(debouncer.key()) || (contact != null && !contact.isHigh());
                debouncer.sample(nanos, isClosed);
                closed = closed << 1 | (isClosed ? 1 : 0);
            }
            return closed;
        });
        run(sampler, onBackpack ? List.of() : contacts.values());
    }

    private void scanEncoder(Wiring wiring, PinMap map) {
        Line.Input a = contact(map.encoder.get(0));
        Line.Input b = contact(map.encoder.get(1));
        var encoder = new Encoder(wiring.keys());
        var sampler = new Sampler(ENCODER_PERIOD, 0, nanos -> {
            boolean aClosed = !a.isHigh();
            boolean bClosed = !b.isHigh();
            encoder.sample(aClosed, bClosed);
            return (aClosed ? 1 : 0) | (bClosed ? 2 : 0);
        });
        run(sampler, List.of(a, b));
    }

    private Line.Input contact(int gpio) {
        Line.Input line = board.claimInput(gpio, true);
        claims.add(line::close);
        return line;
    }

    /** With no lines to wake it, the sampler never sleeps. */
    private void run(Sampler sampler, Collection<Line.Input> waking) {
        if (!board.clock.equals(Board.REAL_CLOCK)) {
            return; // nobody presses an emulator's buttons, and a second thread would make its time uncertain
        }
        boolean hasEdges = !waking.isEmpty();
        for (Line.Input line : waking) {
            hasEdges &= line.onEdge(sampler::wake);
        }
        sampler.start(hasEdges);
        claims.add(sampler::stop);
    }
}
