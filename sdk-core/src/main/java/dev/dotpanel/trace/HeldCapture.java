package dev.dotpanel.trace;

import dev.dotpanel.trace.guess.Tape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A capture whose opening is held in memory, to be studied and played any number of times before the whole is played
 * once. It watches 32 of the file's signals, each as one bit of its {@link #tape}.
 */
final class HeldCapture implements Capture {
    /** About two thousand characters over I2C, or fifty whole pictures on a graphic module's pins. */
    private static final int MOST_CHANGES = 1 << 18;

    final Tape tape = new Tape();

    private final CaptureReader reader;
    private final Map<Integer, Integer> bitOfSignal = new HashMap<>();
    private final List<Integer> positionOfBit = new ArrayList<>();
    private int watched;
    private boolean more = true;
    private long endNanos;

    /** Reported when the replay gets there, so that what comes before it is shown. */
    private @Nullable IOException damage;

    /** Reads the opening. The wires that the map has a use for are watched before any others. */
    HeldCapture(CaptureReader reader, WireMap map, boolean namesSuffice) {
        this.reader = reader;
        watch(map);
        int[] masks = new int[wires().size()];
        int named = 0;
        for (int i = 0; i < masks.length; i++) {
            masks[i] = bit(i) < 0 ? 0 : 1 << bit(i);
            watched |= masks[i];
            named |= map.hasUseFor(i) ? masks[i] : 0;
        }
        reader.begin(masks);
        try {
            fill();
            while (more && dropNoise(named, namesSuffice)) {
                fill();
            }
        } catch (IOException e) {
            damage = e;
            more = false;
        }
    }

    private void watch(WireMap map) {
        List<Wire> wires = wires();
        var chosen = new LinkedHashMap<Integer, Integer>();
        List<IntPredicate> inTurn =
                List.of(map::hasUseFor, i -> wires.get(i).scope().equals(map.home), i -> true);
        for (IntPredicate wanted : inTurn) {
            for (int i = 0; i < wires.size() && chosen.size() < Integer.SIZE; i++) {
                if (wanted.test(i)) {
                    chosen.putIfAbsent(wires.get(i).signal(), i);
                }
            }
        }
        positionOfBit.addAll(chosen.values());
        positionOfBit.sort(null);
        positionOfBit.forEach(position -> bitOfSignal.put(wires.get(position).signal(), bitOfSignal.size()));
    }

    private void fill() throws IOException {
        Sink sink = (nanos, levels, floating) -> {
            tape.add(nanos, levels & watched, floating & watched);
            endNanos = nanos;
        };
        while (more && tape.size() < MOST_CHANGES) {
            more = reader.playMore(sink);
        }
    }

    /** A simulation's clock fills the tape before the display is first addressed. Tells whether there is room again. */
    private boolean dropNoise(int named, boolean namesSuffice) {
        int before = watched;
        int[] edges = tape.edges();
        int clocks = 0;
        int busiestOther = 0;
        for (int bit : tape.busiest(watched)) {
            clocks |= tape.isClock(bit) ? 1 << bit : 0;
            busiestOther = Math.max(busiestOther, tape.isClock(bit) ? 0 : edges[bit]);
        }
        // Where the others are busy too, what ticks is the strobe of a steady stream.
        watched &= namesSuffice ? named : busiestOther < MOST_CHANGES / 32 ? named | ~clocks : -1;
        tape.keep(watched);
        return watched != before && tape.size() < MOST_CHANGES / 2;
    }

    /** The tape's bit for the wire at this position, or -1. */
    int bit(int position) {
        return bitOfSignal.getOrDefault(wires().get(position).signal(), -1);
    }

    /** The position of the wire that a bit of the tape is. */
    int position(int bit) {
        return positionOfBit.get(bit);
    }

    /** The tape's bits for the wires at the positions that pass a test. */
    int bits(IntPredicate wanted) {
        int bits = 0;
        for (int i = 0; i < wires().size(); i++) {
            bits |= bit(i) >= 0 && wanted.test(i) ? 1 << bit(i) : 0;
        }
        return bits & watched;
    }

    /** Throws if the file is damaged within its opening, which is then the likely cause of whatever else is wrong. */
    void checkWhole() throws IOException {
        if (damage != null) {
            throw damage;
        }
    }

    /** The opening alone, which can be played again and again. */
    Capture opening() {
        return new Capture() {
            @Override
            public long sampleNanos() {
                return reader.sampleNanos();
            }

            @Override
            public void play(int[] masks, Sink sink) {
                var translation = translating(masks, sink);
                playTape(translation);
                translation.finish(endNanos);
            }
        };
    }

    List<Wire> wires() {
        return reader.wires();
    }

    @Override
    public long sampleNanos() {
        return reader.sampleNanos();
    }

    @Override
    public void play(int[] masks, Sink sink) throws IOException {
        var translation = translating(masks, sink);
        playTape(translation);
        while (more) {
            more = reader.playMore(translation);
        }
        translation.finish(endNanos);
        checkWhole();
    }

    private void playTape(Sink sink) {
        for (int i = 0; i < tape.size(); i++) {
            sink.at(tape.nanos(i), tape.levels(i), tape.floating(i));
        }
    }

    private Translation translating(int[] masks, Sink sink) {
        var translation = new Translation(sink);
        for (int i = 0; i < masks.length; i++) {
            if (masks[i] != 0 && (bit(i) < 0 || (watched >>> bit(i) & 1) == 0)) {
                throw new IllegalArgumentException("the wire " + wires().get(i).path()
                        + " was skipped when the file was first read; read the file again, and name the wire first");
            }
            for (int value = 0; masks[i] != 0 && value < 256; value++) {
                translation.table[(bit(i) >> 3) << 8 | value] |= (value >> (bit(i) & 7) & 1) * masks[i];
            }
        }
        return translation;
    }

    /** Turns the tape's bits into pins, and passes on only what changes. */
    private static final class Translation implements Sink {
        final int[] table = new int[4 << 8];

        private final Sink sink;
        private boolean begun;
        private int sentLevels;
        private int sentFloating;
        private long latest;

        Translation(Sink sink) {
            this.sink = sink;
        }

        @Override
        public void at(long nanos, int levels, int floating) {
            int pins = pins(levels);
            int adrift = floating == 0 ? 0 : pins(floating);
            latest = nanos;
            if (!begun || pins != sentLevels || adrift != sentFloating) {
                begun = true;
                sentLevels = pins;
                sentFloating = adrift;
                sink.at(nanos, pins, adrift);
            }
        }

        void finish(long nanos) {
            sink.at(Math.max(nanos, latest), sentLevels, sentFloating);
        }

        private int pins(int bits) {
            return table[bits & 0xFF]
                    | table[256 + (bits >> 8 & 0xFF)]
                    | table[512 + (bits >> 16 & 0xFF)]
                    | table[768 + (bits >>> 24)];
        }
    }
}
