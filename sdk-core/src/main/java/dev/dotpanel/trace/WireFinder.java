package dev.dotpanel.trace;

import dev.dotpanel.bus.Pin;
import dev.dotpanel.catalog.GraphicModule;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Wires;
import dev.dotpanel.trace.guess.Bus;
import dev.dotpanel.trace.guess.ParallelWires;
import dev.dotpanel.trace.guess.Pinout;
import dev.dotpanel.trace.guess.SelectFit;
import dev.dotpanel.trace.guess.SerialWires;
import java.util.ArrayList;
import java.util.List;

/** Completes a map of wires from how they behave, where the names do not say enough or name wires that never change. */
final class WireFinder {
    private static final int BUS = Wires.RS | Wires.E | Wires.HIGH_NIBBLE;
    private static final int[] I2C_PINS = {WireMap.SCL, WireMap.SDA};
    private static final int[] SHIFT_PINS = {WireMap.SER, WireMap.SRCLK, WireMap.RCLK};

    private final HeldCapture capture;
    private final Feed feed;
    private final WireMap map;

    /** What the names and the user say, on the tape's wires. */
    private final Pinout named = new Pinout();

    /** The pins whose wires change. */
    private int moving;

    private WireFinder(HeldCapture capture, Feed feed) {
        this.capture = capture;
        this.feed = feed;
        map = feed.map();
        int[] edges = capture.tape.edges();
        int[] masks = map.masks(-1);
        for (int i = 0; i < masks.length; i++) {
            for (int rest = capture.bit(i) < 0 ? 0 : masks[i]; rest != 0; rest &= rest - 1) {
                named.connect(Integer.lowestOneBit(rest), capture.bit(i));
                moving |= edges[capture.bit(i)] > 1 ? Integer.lowestOneBit(rest) : 0;
            }
        }
    }

    static void complete(HeldCapture capture, Feed feed) {
        new WireFinder(capture, feed).complete();
    }

    private void complete() {
        boolean complete = feed.isComplete();
        int toBackpack = feed.backpackWires();
        if (complete && !isStill(toBackpack != 0 ? toBackpack : BUS)) {
            return;
        }
        boolean chosePins = feed.dataBits() != 0 || (map.given & WireMap.ANY_MODULE) != 0;
        boolean choseBackpack =
                feed.backpack() != null || feed.address() >= 0 || (map.given & ~WireMap.ANY_MODULE) != 0;
        if (choseBackpack && feed.dataBits() == 0) {
            findSerial(toBackpack);
        } else if (chosePins || (moving & Wires.E) != 0 || !findSerial(WireMap.I2C | WireMap.SHIFT)) {
            findParallel(complete);
        }
    }

    /** Whether the names point at a bus that carries nothing: its strobe never changes, or two other wires never do. */
    private boolean isStill(int pins) {
        int still = pins & ~moving & ~map.given;
        return (still & (Wires.E | WireMap.SCL | WireMap.SRCLK)) != 0 || Integer.bitCount(still & Wires.DATA) > 1;
    }

    private boolean findSerial(int kinds) {
        int all = capture.bits(position -> true);
        return ((kinds & WireMap.I2C) != 0 && take(I2C_PINS, SerialWires.i2c(capture.tape, all)))
                || ((kinds & WireMap.SHIFT) != 0 && take(SHIFT_PINS, SerialWires.shiftRegister(capture.tape, all)));
    }

    private boolean take(int[] pins, int[] wires) {
        var found = new Pinout();
        for (int i = 0; i < wires.length; i++) {
            if ((map.given & pins[i]) != 0 && named.wire(pins[i]) != wires[i]) {
                return false;
            }
            found.connect(pins[i], wires[i]);
        }
        if (wires.length > 0) {
            map.replaceGuesses(positions(found), 0);
        }
        return wires.length > 0;
    }

    /** Names of control wires are believed. Those of data wires may be an analyzer's own, so they are only hints. */
    private void findParallel(boolean namesAreComplete) {
        boolean busIsNamed =
                (map.present & BUS) == BUS && !isStill(BUS) && (feed.needed() & Wires.DATA & ~map.present) == 0;
        int believed = map.given
                | (busIsNamed ? feed.needed() & Wires.DATA : 0)
                | (WireMap.ANY_MODULE & ~Wires.DATA & ~(Wires.E & ~moving));
        var known = new Pinout();
        known.settled = map.given;
        for (int pin = 0; pin < Integer.SIZE; pin++) {
            if ((believed >>> pin & 1) != 0 && named.wireOf[pin] >= 0) {
                known.connect(1 << pin, named.wireOf[pin]);
            }
        }
        // A simulation has copies of the bus in its tasks and parts, so the wires beside E come first.
        int beside =
                capture.bits(position -> capture.wires().get(position).scope().equals(map.home));
        int all = capture.bits(position -> true);
        List<Bus> buses = buses(known);
        Pinout found = new ParallelWires(capture.tape, beside, graphicModules()).find(buses, known, named);
        if (found == null && beside != all) {
            found = new ParallelWires(capture.tape, all, graphicModules()).find(buses, known, named);
        }
        if (found != null && !(namesAreComplete && found.doubtful != 0)) {
            map.replaceGuesses(positions(found), found.doubtful);
        }
    }

    private List<Bus> buses(Pinout known) {
        var buses = new ArrayList<>(List.of(Bus.values()));
        boolean wide = feed.dataBits() == 8 || known.wire(Pin.D0.mask()) >= 0;
        buses.removeIf(bus -> bus.dataBits == (wide ? 4 : feed.dataBits() == 4 ? 8 : 0));
        return buses;
    }

    private List<GraphicModule> graphicModules() {
        LcdModule module = feed.module();
        return module == null ? SelectFit.candidates() : Family.choose(module, any -> SelectFit.candidates(), List::of);
    }

    private int[] positions(Pinout pinout) {
        int[] positions = pinout.wireOf.clone();
        for (int pin = 0; pin < positions.length; pin++) {
            positions[pin] = positions[pin] < 0 ? -1 : capture.position(positions[pin]);
        }
        return positions;
    }
}
