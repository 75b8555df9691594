package dev.dotpanel.pi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.hardware.Connection;
import java.util.Arrays;
import java.util.Random;

/** What the way to real pins costs, on the pretend Pi. */
public final class HardwareBenchmark {
    private static final String G1216 = "gpio:d0=5,d1=6,d2=12,d3=13,d4=16,d5=19,d6=20,d7=21,cs1=22,cs2=23,rs=25,e=24";

    private HardwareBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        aWhollyNewGraphicFrame();
        helloOnABackpackFromStartToExit();
        atRestWithAnEncoder();
    }

    static void noise(Canvas canvas, Random random) {
        for (int dot = 0; dot < canvas.width() * canvas.height(); dot++) {
            if (random.nextBoolean()) {
                canvas.dot(dot % canvas.width(), dot / canvas.width());
            }
        }
    }

    private static void aWhollyNewGraphicFrame() throws Exception {
        for (String option : new String[] {"", ",oscillator=215k"}) {
            var panel = Emulator.of(Modules.G1216);
            var way = Connection.parse(G1216 + option);
            var display = GraphicDisplay.open(Modules.G1216, way.open(Modules.G1216, way.emulatedBoard(panel)));
            var random = new Random(1);
            display.draw(canvas -> noise(canvas, random));
            int[] calls = {0};
            panel.onPins((nanos, levels) -> calls[0]++);
            display.draw(canvas -> noise(canvas, random));
            // The pretend Pi has nothing on these pins, so each call costs one system call and no more.
            try (var pi = new PretendPi(panel, "pcf8574");
                    var program = PiProcess.withDiozero(pi, "frames", "-Ddotpanel.connect=" + way)) {
                System.out.printf(
                        "G1216%s: %d GPIO calls, %.1f ms on the bus, %.1f ms through diozero's ioctl%n",
                        option, calls[0], display.lastPlan().busNanos() / 1e6, Double.parseDouble(program.finish()));
            }
        }
    }

    private static void atRestWithAnEncoder() throws Exception {
        var panel = Emulator.of(Modules.HD44780_16X2);
        try (var pi = new PretendPi(panel, "pcf8574,ok=5,back=6,encoder=12/13");
                var program = PiProcess.withDiozero(pi, "keys")) {
            pi.await(() -> panel.text().get(0).startsWith("Keys"));
            Thread.sleep(8_000);
            long start = System.nanoTime();
            long before = cpuNanos(program.process());
            Thread.sleep(10_000);
            double share = 100.0 * (cpuNanos(program.process()) - before) / (System.nanoTime() - start);
            System.out.printf("At rest with two buttons and an encoder, 20 frames a second: %.2f%% of a core%n", share);
        }
    }

    private static long cpuNanos(Process process) {
        return process.info().totalCpuDuration().orElseThrow().toNanos();
    }

    private static void helloOnABackpackFromStartToExit() throws Exception {
        double[] seconds = new double[9];
        try (var pi = new PretendPi(Emulator.of(Modules.HD44780_16X2), "pcf8574:1:0x27")) {
            for (int run = 0; run < seconds.length; run++) {
                long start = System.nanoTime();
                try (var program = PiProcess.withDiozero(pi, "hello")) {
                    assertThat(program.finish()).isEmpty();
                }
                seconds[run] = (System.nanoTime() - start) / 1e9;
            }
        }
        Arrays.sort(seconds);
        System.out.printf("Hello on a backpack, from start to exit: %.2f s%n", seconds[seconds.length / 2]);
    }
}
