package dev.dotpanel.client.history;

import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.trace.VcdRecorder;
import dev.dotpanel.wires.NeededWires;

/** A history as a value change dump. */
public final class Vcd {
    private Vcd() {}

    public static String of(History history) {
        LcdModule module = history.emulator().module();
        int wires = NeededWires.of(module, true) | NeededWires.optional(module);
        var text = new StringBuilder();
        var recorder = VcdRecorder.to(text, wires);
        boolean first = true;
        for (Frame frame : history.frames()) {
            Edges edges = frame.edges();
            if (first && edges.nanos(0) > 0) {
                recorder.record(0, edges.levels(-1));
            }
            first = false;
            for (int i = 0; i < edges.size(); i++) {
                recorder.record((long) edges.nanos(i), edges.levels(i));
            }
        }
        recorder.finish(history.emulator().nanos());
        return text.toString();
    }
}
