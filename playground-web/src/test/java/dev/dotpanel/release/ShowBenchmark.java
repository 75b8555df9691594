package dev.dotpanel.release;

import dev.dotpanel.catalog.Modules;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.pi.PretendPi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Times {@code dotpanel show} from the Pi's archive, start to exit, on the pretend Pi. Run {@code mvn package} first. */
public final class ShowBenchmark {
    private static final int RUNS = 21;

    private ShowBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        System.setProperty(
                "dotpanel.root",
                System.getProperty(
                        "dotpanel.root", Path.of("..").toAbsolutePath().toString()));
        Path folder = Files.createTempDirectory("show");
        var command = new ProcessBuilder(
                Archives.unpackInto(folder).pi().toString(), "show", "Hello", "world", "--module", "HD44780-20x4");
        command.inheritIO().environment().put("XDG_CACHE_HOME", folder.toString());
        var panel = Emulator.of(Modules.HD44780_20X4);
        double[] seconds = new double[1 + RUNS];
        try (var pi = new PretendPi(panel, "pcf8574:1:0x27")) {
            for (int run = 0; run < seconds.length; run++) {
                long start = System.nanoTime();
                if (pi.prepare(command).start().waitFor() != 0) {
                    throw new IllegalStateException("show failed");
                }
                seconds[run] = (System.nanoTime() - start) / 1e9;
            }
            pi.settle();
        }
        Arrays.sort(seconds, 1, seconds.length);
        System.out.printf(
                "First run %.2f s; then %.3f s, the median of %d. The panel shows %s%n",
                seconds[0], seconds[1 + RUNS / 2], RUNS, panel.text());
    }
}
