import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.Fill;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.ui.StripChart;

/**
 * Strip chart. Add samples as they come, and the chart keeps the history. This panel is 192 dots
 * wide, with three chips.
 */
public class HeartMonitor {
    static final Fill GRID = Fill.of("#.......\n" + "........\n".repeat(7));
    static final Bitmap HEART = Bitmap.of("""
            .###...###.
            #####.#####
            ###########
            ###########
            .#########.
            ..#######..
            ...#####...
            ....###....
            .....#.....
            """);

    public static void main(String[] args) {
        var trace = new StripChart(-0.4, 1.1);
        var breath = new StripChart(-1, 1);
        try (var display = GraphicDisplay.open(Modules.KS0108_192X64)) {
            long sampled = display.millis() - 3000;
            double beat = 0;
            while (display.nextFrame(25)) {
                int rate = (int) (72 + 6 * Math.sin(display.millis() / 9000.0));
                for (; sampled <= display.millis(); sampled += 20) {
                    beat = (beat + rate / 3000.0) % 1;
                    trace.add(heartbeat(beat));
                    breath.add(Math.sin(sampled / 350.0));
                }
                boolean pulse = beat > 0.3 && beat < 0.65;

                display.draw(canvas -> {
                    canvas.with(GRID).fillRect(0, 0, 145, 48);
                    trace.draw(canvas.region(0, 0, 145, 47));
                    breath.filled(Fill.HALF).draw(canvas.region(0, 51, 145, 13));

                    canvas.line(148, 0, 148, 63);
                    canvas.with(pulse ? Fill.SOLID : Fill.HALF).bitmap(HEART, 156, 2);
                    canvas.text("bpm", 171, 3);
                    canvas.text(rate + "", 172, 17, Fonts.NUMERALS, Align.CENTER);
                    canvas.dashed(1, 1).line(152, 45, 191, 45);
                    canvas.text("O₂ 98%", 154, 52);
                });
            }
        }
    }

    /** Stands in for a sensor: the bumps of one beat, as its phase goes from 0 to 1. */
    static double heartbeat(double phase) {
        return bump(phase, 0.15, 0.04, 0.15)
                + bump(phase, 0.33, 0.025, 1.1)
                + bump(phase, 0.39, 0.025, -0.35)
                + bump(phase, 0.62, 0.07, 0.28);
    }

    static double bump(double phase, double centre, double width, double height) {
        return height * Math.exp(-Math.pow((phase - centre) / width, 2));
    }
}
