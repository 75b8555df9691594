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
    private static final int NARROW_PULSES = 800;
    private static final int WIDE_PULSES = 2400;
    private static final int SECOND_ROUND = 8;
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

    /** A wire that is high at every pulse, as a mask; 0 if there is none. */
    private final int alwaysHigh;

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
        // Nor need RS change: a capture that starts late may hold only data.
        int high = Integer.bitCount(chosen) < MOST_WIRES ? Integer.lowestOneBit(free & all.everHigh() & ~varying) : 0;
        wires = Bits.positions(chosen | high);
        alwaysHigh = Bits.gather(high, wires);
        pulses = all.map(Integer.MAX_VALUE, levels -> Bits.gather(levels, wires));
        int calm = Bits.gather(~all.restless & varying, wires);
        steady = calm == 0 ? -1 : calm;
    }

    /** The best reading as one of these buses, with its doubts; null if none makes sense. */
    @Nullable
    Pinout best(List<Bus> buses) {
        var finalists = new ArrayList<Reading>();
        buses.forEach(bus -> finalists.addAll(finalists(bus)));
        List<Reading> readings = leaders(finalists, finalists.size());
        if (readings.isEmpty() || readings.get(0).gain < LEAST_GAIN) {
            return null;
        }
        readings.get(0).improve(RESTARTS / 2, random);
        return withDoubts(readings);
    }

    private List<Reading> finalists(Bus bus) {
        List<Reading> readings = readings(bus);
        leaders(readings, Math.max(SECOND_ROUND, readings.size() / 3)).forEach(reading -> reading.improve(2, random));
        leaders(readings, SECOND_ROUND).forEach(reading -> reading.improve(RESTARTS, random));
        // A wrong RS often has most of the data wires right, which is a good start for the right one.
        for (Reading leader : leaders(readings, 2)) {
            readings.forEach(reading -> reading.tryOrderOf(leader));
        }
        List<Reading> finalists = leaders(readings, LAST_ROUND);
        Sample more = sample(bus, bus.dataBits == 8 ? WIDE_PULSES : NARROW_PULSES);
        for (Reading reading : finalists) {
            reading.improve(RESTARTS, random);
            reading.use(more);
            reading.improve(0, random);
        }
        return finalists;
    }

    private Sample sample(Bus bus, int most) {
        return new Sample(bus.dataBits == 8 ? pulses.withoutRepeats().spread(most) : pulses.withShortRuns(most));
    }

    private List<Reading> readings(Bus bus) {
        var readings = new ArrayList<Reading>();
        Sample sample = sample(bus, FEW_PULSES);
        int offset = 8 - bus.dataBits;
        int[] hints = new int[bus.dataBits];
        Arrays.setAll(hints, bit -> place(named.wireOf[offset + bit]));
        for (int rs : choices(Wires.RS, false)) {
            for (int rw : choices(Wires.RW, true)) {
                int[] order = rs == rw ? new int[0] : firstOrder(bus, rs, rw);
                if (order.length >= bus.dataBits) {
                    var reading = new Reading(bus, rs, rw, order, hints, (known.pins() & Wires.DATA) >> offset, sample);
                    reading.improve(0, random);
                    readings.add(reading);
                }
            }
        }
        return readings;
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
        for (int wire : Bits.positions((pulses.varying() & open() & steady) | (pin == Wires.RS ? alwaysHigh : 0))) {
            choices.add(wire);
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
        doubtful |= (known.settled & Wires.RS) == 0 && 1 << best.rs == alwaysHigh ? Wires.RS : 0;
        doubtful |= best.doubtfulBits(MARGIN, random) << (8 - best.bus.dataBits);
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
