import dev.dotpanel.canvas.Fill;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.ui.Gauge;
import dev.dotpanel.ui.ProgressBar;
import dev.dotpanel.ui.StripChart;

/**
 * Dashboard. Redraw the whole picture in every frame and never think about pages: only the bytes
 * that changed are sent.
 */
public class Dashboard {
    public static void main(String[] args) {
        var history = new StripChart(0, 6);
        for (int i = -65; i < 0; i++) {
            history.add(kilowatts(i / 10.0));
        }
        try (var display = GraphicDisplay.open(Modules.G1216)) {
            while (display.nextFrame(10)) {
                double seconds = display.millis() / 1000.0;
                double power = kilowatts(seconds);
                int battery = 40 + (int) (seconds % 61);
                history.add(power);

                display.draw(canvas -> {
                    canvas.text("SOLAR", 2, 2, Fonts.SEIKO_8X8);
                    canvas.text(battery + "%", 105, 2, Fonts.STANDARD, Align.RIGHT);
                    ProgressBar.of(battery / 100.0).draw(canvas.region(106, 2, 18, 7));
                    canvas.fillRect(124, 4, 1, 3);
                    canvas.with(Ink.INVERT).fillRoundRect(0, 0, 128, 11, 2);

                    Gauge.of(power, 0, 6)
                            .caption(Math.round(power / 0.06) + "%")
                            .draw(canvas.region(2, 14, 53, 50));

                    String reading = Math.round(power * 10) / 10.0 + "";
                    canvas.text(reading, 100, 15, Fonts.NUMERALS, Align.RIGHT);
                    canvas.text("kW", 103, 30, Fonts.SEIKO_8X8);
                    history.filled(Fill.HALF).draw(canvas.region(62, 40, 65, 23));
                    canvas.line(62, 63, 126, 63);
                });
            }
        }
    }

    /** Stands in for a sensor. */
    static double kilowatts(double seconds) {
        return 3.4 + 1.6 * Math.sin(seconds * 0.9 + 0.5) + 0.7 * Math.sin(seconds * 2.3);
    }
}
