import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.ui.BarGraph;

/** Bar graph. Each cell holds eight levels, so four rows of text become 32 rows of dots. */
public class Spectrum {
    public static void main(String[] args) {
        try (var lcd = TextDisplay.open(Modules.L2034)) {
            var levels = new double[20];
            while (lcd.nextFrame(15)) {
                for (int band = 0; band < levels.length; band++) {
                    // A bar jumps up with the music and falls slowly.
                    double loudness = loudness(band, lcd.millis() / 1000.0);
                    levels[band] = Math.max(loudness, levels[band] - 0.04);
                }
                lcd.draw(BarGraph.of(levels));
            }
        }
    }

    /**
     * Stands in for a microphone: a drum in the low bands, and a tune that wanders over the rest.
     */
    static double loudness(int band, double seconds) {
        double drum = (1 - seconds * 2 % 1) * Math.exp(-band / 3.0);
        double tune = 0.7 * Math.exp(-Math.pow((band - 11 - 5 * Math.sin(seconds * 1.3)) / 3, 2));
        return drum + tune + 0.1 + 0.06 * Math.sin(band * band + seconds * 9);
    }
}
