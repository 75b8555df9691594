package dev.dotpanel.trace;

import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.driver.GraphicDriver;
import dev.dotpanel.emulator.Emulator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Records 100 MB of VCD and of CSV, then replays each once in a new JVM with a 256 MB heap, as the command line would. */
public final class ReplayBenchmark {
    private ReplayBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 1) {
            replay(Path.of(args[0]));
            return;
        }
        measure(".vcd");
        measure(".csv");
    }

    private static void measure(String ending) throws IOException, InterruptedException {
        Path file = Files.createTempFile("dotpanel", ending);
        try {
            record(file, ending.equals(".csv"));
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
                    "%s: %d MB in %.2f s, JVM start included%n",
                    ending, Files.size(file) / 1_000_000, (System.nanoTime() - start) / 1e9);
        } finally {
            Files.delete(file);
        }
    }

    private static void record(Path file, boolean csv) throws IOException {
        var random = new Random(1);
        try (var out = new PrintWriter(Files.newBufferedWriter(file))) {
            Emulator emulator = Emulator.of(Modules.G1216);
            Wiring wiring = csv ? emulator.wiring() : VcdRecorder.tap(Modules.G1216, emulator.wiring(), out);
            if (csv) {
                out.println("Time [s],D0,D1,D2,D3,D4,D5,D6,D7,RS,RW,E,spare,CS1,CS2");
                emulator.onPins((nanos, levels) -> out.println(row(nanos, levels)));
            }
            try (var driver = GraphicDriver.open(Modules.G1216, wiring)) {
                while (Files.size(file) < 100_000_000) {
                    random.ints(10_000, 0, 256).forEach(driver::write);
                }
            }
        }
    }

    private static String row(long nanos, int levels) {
        var row = new StringBuilder(BigDecimal.valueOf(nanos, 9).toPlainString());
        for (int bit = 0; bit < 14; bit++) {
            row.append(',').append(levels >> bit & 1);
        }
        return row.toString();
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
