package dev.dotpanel.client.capture;

import dev.dotpanel.client.dom.Background;
import dev.dotpanel.client.dom.Json;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.PinListener;
import org.teavm.jso.typedarrays.Float64Array;
import org.teavm.jso.typedarrays.Int32Array;

/** Carries a module's pin changes from the job to the page: for each, the time, the levels and the floating wires. */
final class EdgeBatches implements PinListener {
    /** So few that the page can emulate a batch between two frames. */
    private static final int BATCH = 1024;

    /** The batches wait in the page's memory, at 16 bytes a change. */
    private static final int MOST_MILLIONS = 20;

    private final Runnable beforeFirst;
    private final Float64Array times = new Float64Array(BATCH);
    private final Int32Array wires = new Int32Array(2 * BATCH);
    private int count;
    private int total;

    EdgeBatches(Runnable beforeFirst) {
        this.beforeFirst = beforeFirst;
    }

    static void drive(Json batch, Emulator emulator) {
        var times = (Float64Array) batch.get("times").value();
        var wires = (Int32Array) batch.get("wires").value();
        for (int i = 0, count = (int) batch.number("count"); i < count; i++) {
            emulator.drive((long) times.get(i), wires.get(2 * i), wires.get(2 * i + 1));
        }
    }

    @Override
    public void changed(long nanos, int levels) {
        changed(nanos, levels, 0);
    }

    @Override
    public void changed(long nanos, int levels, int floating) {
        if (total++ == 0) {
            beforeFirst.run();
        } else if (total > MOST_MILLIONS * 1_000_000) {
            throw new IllegalArgumentException("the page stops after " + MOST_MILLIONS
                    + " million changes of the pins; the dotpanel command has no limit");
        }
        times.set(count, (double) nanos);
        wires.set(2 * count, levels);
        wires.set(2 * count + 1, floating);
        if (++count == BATCH) {
            flush();
        }
    }

    void flush() {
        Background.answer(ReplayJob.message("edges")
                .with("times", times)
                .with("wires", wires)
                .with("count", count));
        count = 0;
    }
}
