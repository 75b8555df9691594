package dev.dotpanel.trace.guess;

import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.instruction.Wires;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a module's own pins among a tape's wires: the enable, then the bus that goes with it, then the rest. */
public final class ParallelWires {
    /** E changes twice for each byte and the other wires once at most, so it is among the busiest. */
    private static final int ENABLES_TRIED = 3;

    private static final int SELECTS_TRIED = 5;

    /** What it adds to the score of a fit that it has a use for one more wire. */
    private static final int SELECT_EXPLAINED = 4;

    private final Tape tape;
    private final int candidates;
    private final List<GraphicModule> graphicModules;

    /**
     * @param candidates the wires that may be taken
     * @param graphicModules the modules whose chip selects a graphic bus may have, the likeliest first
     */
    public ParallelWires(Tape tape, int candidates, List<GraphicModule> graphicModules) {
        this.tape = tape;
        this.candidates = candidates;
        this.graphicModules = graphicModules;
    }

    /** The known pins and the others, as one of these buses; null if the traffic makes no sense as any. */
    public @Nullable Pinout find(List<Bus> buses, Pinout known, Pinout named) {
        for (int enable : enables(known)) {
            Pinout withEnable = known.copy();
            withEnable.connect(Wires.E, enable);
            Pinout found = new BusSearch(tape, enable, free(withEnable), withEnable, named).best(buses);
            if (found != null) {
                Pulses pulses = Pulses.of(tape, enable);
                if (found.bus == Bus.GRAPHIC) {
                    findReset(found, pulses);
                    return withSelects(found, pulses);
                }
                findSecondEnable(found, pulses, (known.settled & Wires.E) == 0);
                return found;
            }
        }
        return null;
    }

    private int free(Pinout pinout) {
        return candidates & ~pinout.wires(-1);
    }

    private List<Integer> enables(Pinout known) {
        if ((known.settled & Wires.E) != 0) {
            return known.wire(Wires.E) < 0 ? List.of() : List.of(known.wire(Wires.E));
        }
        var enables = new ArrayList<Integer>();
        var clocks = new ArrayList<Integer>();
        for (int wire : tape.busiest(free(known))) {
            (tape.isClock(wire) ? clocks : enables).add(wire);
        }
        // A steady stream of bytes makes a clock of E itself, so one clock is tried too, though not first.
        enables.addAll(Math.min(1, enables.size()), clocks.subList(0, Math.min(1, clocks.size())));
        return enables.subList(0, Math.min(ENABLES_TRIED, enables.size()));
    }

    /** A 40x4 has a second wire with pulses that make as much sense. The upper half is initialised first. */
    private void findSecondEnable(Pinout found, Pulses first, boolean maySwap) {
        int[] others = tape.busiest(free(found));
        for (int i = 0; i < Math.min(others.length, ENABLES_TRIED) && (found.settled & Wires.E2) == 0; i++) {
            Pulses second = Pulses.of(tape, others[i]);
            Pinout trial = found.copy();
            trial.connect(Wires.E, others[i]);
            trial.settled |= Wires.RW;
            if (tape.isClock(others[i])
                    || new BusSearch(tape, others[i], 0, trial, trial).best(List.of(found.bus)) == null) {
                continue;
            }
            boolean swap = maySwap && second.micros[0] < first.micros[0];
            boolean late = !StartGuess.initialises(found.onPins(first), 4);
            found.connect(Wires.E2, swap ? found.wire(Wires.E) : others[i]);
            found.connect(Wires.E, swap ? others[i] : found.wire(Wires.E));
            found.doubtful |= maySwap && late ? Wires.ENABLES : 0;
        }
    }

    /** RST is low before the first pulse and high ever after. */
    private void findReset(Pinout found, Pulses pulses) {
        int[] edges = tape.edges();
        int resets = 0;
        for (int wire : Bits.positions(free(found) & pulses.lowAtFirst & pulses.everHigh() & ~pulses.varying())) {
            resets |= edges[wire] <= 3 && (tape.levels(tape.size() - 1) >>> wire & 1) != 0 ? 1 << wire : 0;
        }
        if (Integer.bitCount(resets) == 1 && (found.settled & Wires.RST) == 0) {
            found.connect(Wires.RST, Integer.numberOfTrailingZeros(resets));
        }
    }

    /** Tries each order of the wires that are left as the selects of each module. */
    private Pinout withSelects(Pinout found, Pulses pulses) {
        int spare = 0;
        for (int wire : tape.busiest(free(found) & pulses.varying())) {
            spare |= Integer.bitCount(spare) < SELECTS_TRIED ? 1 << wire : 0;
        }
        Pinout best = found;
        SelectFit bestFit = null;
        int most = SelectFit.IMPOSSIBLE;
        for (GraphicModule module : graphicModules) {
            var orders = new ArrayList<Pinout>();
            addOrders(found, module.controllers() == 1 ? 0 : module.select().wires(), spare, orders);
            for (Pinout order : orders) {
                var fit = new SelectFit(module, order.onPins(pulses));
                int explained = SELECT_EXPLAINED * Integer.bitCount(order.pins() & Wires.SELECTS);
                if (fit.score > SelectFit.IMPOSSIBLE && fit.score + explained > most) {
                    most = fit.score + explained;
                    best = order;
                    bestFit = fit;
                }
            }
        }
        if (bestFit != null && !bestFit.showsOrder()) {
            best.doubtful |= best.pins() & ~found.pins();
        }
        return best;
    }

    private static void addOrders(Pinout pinout, int selects, int spare, List<Pinout> orders) {
        int open = ((1 << selects) - 1) << Wires.SELECT_SHIFT & ~pinout.settled;
        if (open == 0) {
            orders.add(pinout);
            return;
        }
        for (int wire : Bits.positions(spare)) {
            Pinout more = pinout.copy();
            more.connect(Integer.lowestOneBit(open), wire);
            addOrders(more, selects, spare & ~(1 << wire), orders);
        }
    }
}
