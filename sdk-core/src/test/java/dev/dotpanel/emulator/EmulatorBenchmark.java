package dev.dotpanel.emulator;

import static dev.dotpanel.instruction.Wires.E;
import static dev.dotpanel.instruction.Wires.IDLE;
import static dev.dotpanel.instruction.Wires.RS;

import dev.dotpanel.bus.Pin;
import dev.dotpanel.catalog.Modules;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Bus writes a second, each as three changes of the wires with every check on. Add {@code -prof gc} for allocation. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class EmulatorBenchmark {
    @Param({"G1216", "L2034"})
    public String module;

    private Emulator emulator;
    private long now;
    private int count;

    @Setup
    public void open() {
        emulator = Emulator.of(Modules.named(module));
        new Probe(emulator).instructions(module.equals("G1216") ? new int[] {0x3F} : new int[] {0x38, 0x0C});
        now = 100_000_000;
    }

    @Benchmark
    public void write() {
        int levels = IDLE | RS | Pin.CS2.mask() | 0x20 + (count++ * 7 & 0x7F);
        now += 50_000;
        emulator.drive(now, levels);
        emulator.drive(now + 200, levels | E);
        emulator.drive(now + 700, levels);
    }

    @TearDown
    public void check() {
        if (!emulator.findings().isEmpty() || emulator.writes() < count) {
            throw new AssertionError("The writes did not all land: " + emulator.findings());
        }
    }
}
