package dev.dotpanel.trace.guess;

import dev.dotpanel.instruction.Wires;
import dev.dotpanel.trace.guess.Reading.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Finds RS, RW and the data wires that go with one enable. Every pair of wires is tried for RS and RW on a few pulses,
 * and the best readings go on to more.
 */
final class BusSearch {
    private static final int MOST_WIRES = 16;
    private static final int FEW_PULSES = 200;
    private static final int CHARACTER_PULSES = 800;
    private static final int GRAPHIC_PULSES = 3000;
    private static final int LEAST_RW_CHANGES = 4;
    private static final int SECOND_ROUND = 12;
    private static final int RESTARTS = 12;
    private static final int LAST_ROUND = 4;

    /** The least that a reading must gain over expecting nothing, in bits. */
    private static final float LEAST_GAIN = 30;

    /** The least that it must gain over any other that writes something else. */
    private static final float MARGIN = 6;

    private final Pinout known;
    private final Pinout named;
    private final Random random = new Random(44780);

    /** The tape's wires that take part. Everything below counts wires by their place in here. */
    private final int[] wires;

    private final Pulses pulses;

    /** The wires that hold still during a pulse, as RS and RW must; all of them if none does. */
    private final int steady;

    BusSearch(Tape tape, int enable, int free, Pinout known, Pinout named) {
        this.known = known;
        this.named = named;
        Pulses all = Pulses.of(tape, enable);
        int varying = all.varying();
        int chosen = known.wires(Wires.DATA | Wires.RS | Wires.RW);
        int moving = 0;
        for (int wire : tape.busiest(free)) {
            moving |= 1 << wire;
            chosen |= Integer.bitCount(chosen) < MOST_WIRES ? varying & 1 << wire : 0;
        }
        // On an 8-bit bus a wire may never change: D7, where only text is sent.
        int[] still = Bits.positions(free & ~moving);
        for (int i = 0; i < Math.min(still.length, 3) && Integer.bitCount(chosen) < MOST_WIRES; i++) {
            chosen |= 1 << still[i];
        }
        wires = Bits.positions(chosen);
        pulses = all.map(Integer.MAX_VALUE, levels -> Bits.gather(levels, wires));
        int calm = Bits.gather(~all.restless & varying, wires);
        steady = calm == 0 ? -1 : calm;
    }

    /** The best reading as one of these buses, with its doubts; null if none makes sense. */
    @Nullable
    Pinout best(List<Bus> buses) {
        List<Reading> readings = new ArrayList<>();
        for (Bus bus : buses) {
            addReadings(bus, readings);
        }
        leaders(readings, SECOND_ROUND).forEach(reading -> reading.improve(RESTARTS, random));
        // A wrong RS often has most of the data wires right, which is a good start for the right one.
        for (Reading leader : leaders(readings, 2)) {
            readings.forEach(reading -> reading.tryOrderOf(leader));
        }
        leaders(readings, LAST_ROUND).forEach(reading -> reading.improve(RESTARTS, random));
        readings = leaders(readings, LAST_ROUND);
        for (Reading reading : readings) {
            reading.use(sample(reading.bus, reading.bus == Bus.GRAPHIC ? GRAPHIC_PULSES : CHARACTER_PULSES));
            reading.improve(1, random);
        }
        readings = leaders(readings, LAST_ROUND);
        if (readings.isEmpty() || readings.get(0).gain < LEAST_GAIN) {
            return null;
        }
        readings.get(0).improve(RESTARTS / 2, random);
        return withDoubts(readings);
    }

    private Sample sample(Bus bus, int most) {
        return new Sample(
                bus == Bus.GRAPHIC ? pulses.withoutRepeats().spread(most) : pulses.map(most, levels -> levels));
    }

    private void addReadings(Bus bus, List<Reading> readings) {
        Sample sample = sample(bus, FEW_PULSES);
        int offset = 8 - bus.dataBits;
        int[] hints = new int[bus.dataBits];
        Arrays.setAll(hints, bit -> place(named.wireOf[offset + bit]));
        for (int rs : choices(Wires.RS, false)) {
            for (int rw : choices(Wires.RW, true)) {
                int[] order = rs == rw ? new int[0] : firstOrder(bus, rs, rw);
                if (order.length >= bus.dataBits) {
                    var reading = new Reading(bus, rs, rw, order, hints, (known.pins() & Wires.DATA) >> offset, sample);
                    reading.improve(2, random);
                    readings.add(reading);
                }
            }
        }
    }

    private List<Integer> choices(int pin, boolean optional) {
        var choices = new ArrayList<Integer>();
        if ((known.settled & pin) != 0) {
            int wire = place(known.wire(pin));
            return wire >= 0 || optional ? List.of(wire) : List.of();
        }
        if (optional) {
            choices.add(-1);
        }
        for (int wire : Bits.positions(pulses.varying() & open() & steady)) {
            // Something unrelated that goes high once would hide whatever is written meanwhile.
            if (pin == Wires.RS || pulses.changes(wire) >= LEAST_RW_CHANGES) {
                choices.add(wire);
            }
        }
        return choices;
    }

    /** The wires that are known in their places, and the rest as they come. Too short if there are not enough. */
    private int[] firstOrder(Bus bus, int rs, int rw) {
        int spare = open() & ~(1 << rs) & (rw < 0 ? -1 : ~(1 << rw));
        int[] rest = Bits.positions(bus.dataBits == 4 ? spare & pulses.varying() : spare);
        int[] order = new int[MOST_WIRES];
        int count = 0;
        for (int next = 0; count < order.length; count++) {
            int given = count < bus.dataBits ? place(known.wireOf[8 - bus.dataBits + count]) : -1;
            if (given < 0 && next == rest.length) {
                break;
            }
            order[count] = given >= 0 ? given : rest[next++];
        }
        return Arrays.copyOf(order, count);
    }

    /** The wires that have no pin yet. */
    private int open() {
        return Bits.gather(~known.wires(-1), wires);
    }

    private int place(int wire) {
        return Math.max(Arrays.binarySearch(wires, wire), -1);
    }

    private static List<Reading> leaders(List<Reading> readings, int most) {
        readings.sort((a, b) -> Float.compare(b.gain, a.gain));
        return new ArrayList<>(readings.subList(0, Math.min(most, readings.size())));
    }

    private Pinout withDoubts(List<Reading> readings) {
        Reading best = readings.get(0);
        int doubtful = 0;
        for (Reading other : readings.subList(1, readings.size())) {
            if (other.gain > best.gain - MARGIN && other.fingerprint() != best.fingerprint()) {
                doubtful |= pinout(best).differences(pinout(other));
            }
        }
        if (best.bus == Bus.GRAPHIC) {
            best.weighPicture();
        }
        for (int bit : best.doubtfulPair(MARGIN)) {
            doubtful |= bit < best.bus.dataBits ? 1 << (8 - best.bus.dataBits + bit) : 0;
        }
        Pinout found = pinout(best);
        found.doubtful = doubtful;
        return found;
    }

    private Pinout pinout(Reading reading) {
        Pinout pinout = known.copy();
        pinout.bus = reading.bus;
        pinout.connect(Wires.RS, wires[reading.rs]);
        if (reading.rw >= 0) {
            pinout.connect(Wires.RW, wires[reading.rw]);
        }
        for (int bit = 0; bit < reading.bus.dataBits; bit++) {
            pinout.connect(1 << (8 - reading.bus.dataBits + bit), wires[reading.wires[bit]]);
        }
        return pinout;
    }
}
