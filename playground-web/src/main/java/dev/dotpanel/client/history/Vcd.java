package dev.dotpanel.client.history;

import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.instruction.Wires;
import dev.dotpanel.trace.VcdRecorder;
import java.util.List;

/** A history as a value change dump, which names its module and replays to the screen that the history ends with. */
public final class Vcd {
    /** Longer than any instruction takes. */
    private static final long REST_NANOS = 10_000_000;

    private Vcd() {}

    /** Once the oldest frames are gone, the file begins with made-up traffic that leaves the module as they did. */
    public static String of(History history) {
        var text = new StringBuilder();
        var recorder = VcdRecorder.of(history.emulator().module(), text);
        List<Frame> frames = history.frames();
        int first = 0;
        long delay = 0;
        if (!history.isWhole()) {
            while (first < frames.size() - 1 && !endsAtRest(frames.get(first))) {
                first++;
            }
            Frame last = frames.get(first++);
            long rebuilt = rebuild(last.after(), recorder) + REST_NANOS;
            recorder.record(rebuilt, finalLevels(last));
            delay = Math.max(0, rebuilt + REST_NANOS - (long) last.endNanos());
        }
        for (Frame frame : frames.subList(first, frames.size())) {
            Edges edges = frame.edges();
            for (int i = 0; i < edges.size(); i++) {
                recorder.record((long) edges.nanos(i) + delay, edges.levels(i));
            }
        }
        recorder.finish(history.emulator().nanos() + delay);
        return text.toString();
    }

    private static boolean endsAtRest(Frame frame) {
        return (finalLevels(frame) & Wires.ENABLES) == 0
                && frame.after().controllers().isAtRest();
    }

    private static int finalLevels(Frame frame) {
        return frame.edges().levels(frame.edges().size() - 1);
    }

    /** Returns the time at which the traffic ends. */
    private static long rebuild(Moment state, VcdRecorder recorder) {
        Emulator standIn = Emulator.of(state.module());
        standIn.onPins(recorder::record);
        state.controllers().rebuild(standIn.pins());
        return standIn.nanos();
    }
}
