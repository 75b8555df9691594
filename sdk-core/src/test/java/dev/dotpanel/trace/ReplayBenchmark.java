package dev.dotpanel.trace;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.driver.GraphicDriver;
import dev.dotpanel.emulator.Emulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Records 100 MB of VCD, then replays it once in a new JVM with a 256 MB heap, as the command line would. */
public final class ReplayBenchmark {
    private ReplayBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 1) {
            replay(Path.of(args[0]));
            return;
        }
        Path file = Files.createTempFile("dotpanel", ".vcd");
        try {
            record(file);
            long start = System.nanoTime();
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            String classPath = System.getProperty("java.class.path");
            int status = new ProcessBuilder(
                            java, "-Xmx256m", "-cp", classPath, ReplayBenchmark.class.getName(), file.toString())
                    .inheritIO()
                    .start()
                    .waitFor();
            if (status != 0) {
                throw new IOException("The replay failed");
            }
            System.out.printf(
                    "%d MB in %.2f s, JVM start included%n",
                    Files.size(file) / 1_000_000, (System.nanoTime() - start) / 1e9);
        } finally {
            Files.delete(file);
        }
    }

    private static void record(Path file) throws IOException {
        var random = new Random(1);
        try (var out = Files.newBufferedWriter(file)) {
            Wiring wiring =
                    VcdRecorder.tap(Modules.G1216, Emulator.of(Modules.G1216).wiring(), out);
            try (var driver = GraphicDriver.open(Modules.G1216, wiring)) {
                while (Files.size(file) < 100_000_000) {
                    random.ints(10_000, 0, 256).forEach(driver::write);
                }
            }
        }
    }

    private static void replay(Path file) throws IOException {
        Emulator emulator = Emulator.of(Modules.G1216);
        try (var in = Files.newInputStream(file)) {
            Trace.read(in).replay(emulator);
        }
        System.out.printf(
                "%d writes, %d findings%n",
                emulator.writes(), emulator.findings().size());
    }
}
