package dev.dotpanel.trace.guess;

import dev.dotpanel.instruction.Wires;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The first pulses on some enable wires, each with the levels at its fall. */
public final class Pulses {
    private static final int MOST = 30_000;
    private static final int LONGEST_RUN = 6;
    private static final int STRETCHES = 4;

    int count;

    /** Of the enables, only those that fell are set. */
    int[] levels = new int[256];

    /** The time since the pulse before. */
    float[] micros = new float[levels.length];

    /** The wires that were low at some time before the first pulse. */
    int lowAtFirst;

    /** The wires that often change in the middle of a pulse. */
    int restless;

    private final int enables;
    private boolean begun;
    private long start;
    private long lastFall;
    private int before;
    private int highFromTheStart;

    private Pulses(int enables) {
        this.enables = enables;
    }

    /** None yet; to be fed a module's pins. */
    public static Pulses onPins() {
        return new Pulses(Wires.ENABLES);
    }

    static Pulses of(Tape tape, int wire) {
        var pulses = new Pulses(1 << wire);
        int[] midPulse = new int[Integer.SIZE];
        for (int i = 0; i < tape.size() && pulses.count < MOST; i++) {
            int changed = (pulses.before & tape.levels(i) & 1 << wire) == 0 ? 0 : pulses.before ^ tape.levels(i);
            for (; changed != 0; changed &= changed - 1) {
                midPulse[Integer.numberOfTrailingZeros(changed)]++;
            }
            pulses.at(tape.nanos(i), tape.levels(i));
        }
        for (int other = 0; other < Integer.SIZE; other++) {
            pulses.restless |= midPulse[other] > 2 + pulses.count / 100 ? 1 << other : 0;
        }
        return pulses;
    }

    /** Like the emulator, takes an enable that is high from the start for no pulse if all the other wires are high too. */
    public void at(long nanos, int next) {
        highFromTheStart &= enables == Wires.ENABLES && !Wires.areUndriven(before) ? 0 : -1;
        if (!begun || nanos == start) {
            begun = true;
            start = nanos;
            lastFall = nanos;
            highFromTheStart = next & enables;
        } else if ((before & ~next & enables & ~highFromTheStart) != 0 && count < MOST) {
            add((before & ~enables) | (before & ~next & enables), (float) ((nanos - lastFall) / 1e3));
            lastFall = nanos;
        }
        highFromTheStart &= next;
        lowAtFirst |= count == 0 ? ~next : 0;
        before = next;
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** The controllers of a character module that the first pulse reaches, the first being bit 0. */
    public int firstControllers() {
        return (levels[0] & Wires.ENABLES) >> Wires.ENABLE_SHIFT;
    }

    /** At how many pulses all these wires are high. */
    public int countWith(int wires) {
        return where(wires).count;
    }

    /** The wires that are high at some pulse. */
    int everHigh() {
        int high = 0;
        for (int i = 0; i < count; i++) {
            high |= levels[i];
        }
        return high;
    }

    /** The wires that are high at some pulses and low at others. */
    public int varying() {
        int varying = 0;
        for (int i = 1; i < count; i++) {
            varying |= levels[i] ^ levels[0];
        }
        return varying;
    }

    /** How often a wire differs from what it was at the pulse before. */
    int changes(int wire) {
        int changes = 0;
        for (int i = 1; i < count; i++) {
            changes += (levels[i] ^ levels[i - 1]) >>> wire & 1;
        }
        return changes;
    }

    /** The pulses at which all these wires are high. */
    Pulses where(int wires) {
        Pulses some = none();
        float skipped = 0;
        for (int i = 0; i < count; i++) {
            skipped += micros[i];
            if ((levels[i] & wires) == wires) {
                some.add(levels[i], skipped);
                skipped = 0;
            }
        }
        return some;
    }

    /** The first so many, with their levels changed. */
    Pulses map(int most, IntUnaryOperator change) {
        Pulses changed = none();
        for (int i = 0; i < Math.min(count, most); i++) {
            changed.add(change.applyAsInt(levels[i]), micros[i]);
        }
        return changed;
    }

    /** Leaves out any that repeats one of the two before it: blank areas, and waiting. */
    Pulses withoutRepeats() {
        Pulses some = none();
        for (int i = 0; i < count; i++) {
            if (i < 2 || (levels[i] != levels[i - 1] && levels[i] != levels[i - 2])) {
                some.add(levels[i], micros[i]);
            }
        }
        return some;
    }

    /** The first so many, with long runs of the same byte or status cut short. Pulses go in pairs, so halves stay halves. */
    Pulses withShortRuns(int most) {
        Pulses some = none();
        for (int i = 0; i < count && some.count < most; i++) {
            boolean repeats = i + 1 < count && some.count >= LONGEST_RUN;
            for (int back = 1; repeats && back <= LONGEST_RUN; back++) {
                repeats = some.levels[some.count - back] == levels[i + back % 2];
            }
            if (repeats) {
                i++;
            } else {
                some.add(levels[i], micros[i]);
            }
        }
        return some;
    }

    /** So many at most, in a few stretches from the first to the last. */
    Pulses spread(int most) {
        Pulses some = none();
        int length = most / STRETCHES;
        for (int i = 0; i < Math.min(count, most); i++) {
            int at = count <= most ? i : i / length * (count - length) / (STRETCHES - 1) + i % length;
            some.add(levels[at], micros[at]);
        }
        return some;
    }

    private Pulses none() {
        var none = new Pulses(enables);
        none.lowAtFirst = lowAtFirst;
        return none;
    }

    private void add(int at, float since) {
        if (count == levels.length) {
            levels = Arrays.copyOf(levels, 2 * count);
            micros = Arrays.copyOf(micros, 2 * count);
        }
        levels[count] = at;
        micros[count++] = since;
    }
}
