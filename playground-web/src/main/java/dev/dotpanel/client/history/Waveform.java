package dev.dotpanel.client.history;

import dev.dotpanel.bus.Pin;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.emulator.Transfer;
import dev.dotpanel.instruction.Family;
import dev.dotpanel.instruction.Wires;
import java.util.ArrayList;
import java.util.List;

/** The wires around one transfer. Times are nanoseconds from the first rise of its enable. */
public record Waveform(double from, double to, List<Lane> lanes) {
    private static final double LEAST_MARGIN = 250;

    /** One wire, or the data wires together. */
    public record Lane(String name, int bits, boolean isEnable, List<Span> spans) {}

    /** A time for which a lane holds one value. */
    public record Span(double from, double to, int value) {}

    public static Waveform of(Frame frame, Transfer transfer) {
        double zero = (double) transfer.startNanos();
        double length = (double) transfer.endNanos() - zero;
        double margin = Math.max(LEAST_MARGIN, 0.45 * length);
        var waveform = new Waveform(-margin, length + margin, new ArrayList<>());
        int pulses = 0;
        List<Pin> pins = controlPins(frame.after().module());
        for (Pin pin : pins) {
            List<Span> spans = waveform.spans(frame.edges(), zero, pin.mask());
            boolean isEnable = (pin.mask() & Wires.ENABLES) != 0;
            String name = pin == Pin.E && pins.contains(Pin.E2) ? "E1" : pin.name();
            waveform.lanes.add(new Lane(name, 1, isEnable, spans));
            pulses = Math.max(pulses, isEnable ? pulsesWithin(spans, length) : 0);
        }
        boolean nibbles = pulses > 1;
        List<Span> data = waveform.spans(frame.edges(), zero, nibbles ? Wires.HIGH_NIBBLE : Wires.DATA);
        waveform.lanes.add(new Lane(nibbles ? "D7-4" : "D7-0", nibbles ? 4 : 8, false, data));
        return waveform;
    }

    /** The module's wires other than data and reset, with the enables last. */
    private static List<Pin> controlPins(LcdModule module) {
        var pins = new ArrayList<>(List.of(Pin.CS1, Pin.CS2, Pin.CS3, Pin.RS, Pin.RW, Pin.E, Pin.E2));
        int wires = Family.of(module).wires();
        pins.removeIf(pin -> (wires & pin.mask()) == 0);
        return pins;
    }

    private static int pulsesWithin(List<Span> spans, double length) {
        int pulses = 0;
        for (Span span : spans) {
            pulses += span.value() == 1 && span.from() >= 0 && span.to() <= length ? 1 : 0;
        }
        return pulses;
    }

    private List<Span> spans(Edges edges, double zero, int mask) {
        var spans = new ArrayList<Span>();
        int shift = Integer.numberOfTrailingZeros(mask);
        double start = from;
        int held = edges.levels(-1) & mask;
        for (int i = 0; i < edges.size() && edges.nanos(i) - zero < to; i++) {
            double nanos = edges.nanos(i) - zero;
            if ((edges.levels(i) & mask) != held && nanos > from) {
                spans.add(new Span(start, nanos, held >> shift));
                start = nanos;
            }
            held = edges.levels(i) & mask;
        }
        spans.add(new Span(start, to, held >> shift));
        return spans;
    }
}
