import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.font.Fonts;

/** Waves. Draw the whole picture for every frame, and only the bytes that changed go to the panel. */
public class Waves {
    public static void main(String[] args) {
        try (var display = GraphicDisplay.open(Modules.G1216)) {
            while (display.nextFrame(20)) {
                double seconds = display.millis() / 1000.0;
                display.draw(canvas -> {
                    canvas.text("DOTPANEL", 32, 4, Fonts.SEIKO_8X8);
                    canvas.fillCircle(112, 12, 6);
                    boat(canvas, 40, sea(40, seconds));
                    for (int x = 0; x < canvas.width(); x++) {
                        canvas.line(x, sea(x, seconds), x, canvas.height() - 1);
                    }
                });
            }
        }
    }

    static int sea(int x, double seconds) {
        return (int) (52 + 3 * Math.sin(x / 9.0 + 2 * seconds) + 2 * Math.sin(x / 23.0 - seconds));
    }

    static void boat(Canvas canvas, int x, int y) {
        canvas.polygon(x - 14, y - 6, x + 14, y - 6, x + 9, y + 3, x - 11, y + 3);
        canvas.fillTriangle(x - 1, y - 29, x - 1, y - 9, x - 13, y - 9);
        canvas.triangle(x + 2, y - 26, x + 2, y - 9, x + 12, y - 9);
    }
}
