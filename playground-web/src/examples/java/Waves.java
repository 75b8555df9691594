import dev.dotpanel.canvas.Bitmap;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Fill;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;

/**
 * Sprites and patterns. Layers drawn back to front: a pattern stands in for grey, and a bitmap's
 * mask hides what is behind it.
 */
public class Waves {
    /** A # is dark, an o is light, and a dot lets the background through. */
    static final Bitmap BOAT = Bitmap.of("""
            ............o###o..........
            ...........o#ooo...........
            ..........o#o##o...........
            ..........o#o#o#o..........
            .........o##o#oo#o.........
            ........o#o#o#ooo#o........
            ........o#o#o#oooo#o.......
            .......o#oo#o#oooo#o.......
            ......o#ooo#o#ooooo#o......
            ......o#ooo#o#######o......
            .....o#oooo#o########o.....
            ....o#ooooo#o#oooooo#o.....
            ....o#ooooo#o#ooooooo#o....
            ...o#oooooo#o#ooooooo#o....
            ..o##########o#########o...
            .ooooooooooo#ooooooooooooo.
            o#########################o
            .o####o###o###o###o######o.
            ..o#####################o..
            ...o###################o...
            ....ooooooooooooooooooo....
            """);

    public static void main(String[] args) {
        try (var display = GraphicDisplay.open(Modules.G1216)) {
            while (display.nextFrame(20)) {
                double seconds = display.millis() / 1000.0;
                display.draw(canvas -> {
                    canvas.circle(102, 13, 6);
                    canvas.dashed(2, 3).circle(102, 13, 10);
                    cloud(canvas.translated(150 - (int) (seconds * 4 + 120) % 180, 12));

                    for (int x = 0; x < 128; x++) {
                        double far = x + seconds * 3;
                        double ridge = 30 + 7 * Math.sin(far / 13) + 3 * Math.sin(far / 5);
                        hills(canvas, x, Fill.LIGHT, ridge);
                        hills(canvas, x, Fill.HALF, 41 + 4 * Math.sin((x + seconds * 8) / 17 + 2));
                    }
                    sea(canvas, seconds);
                    canvas.bitmap(BOAT, 48, 33 + (int) Math.round(1.4 * Math.sin(seconds * 2)));
                });
            }
        }
    }

    static void cloud(Canvas canvas) {
        for (int inset = 0; inset <= 1; inset++) {
            Canvas layer = canvas.with(inset == 0 ? Ink.SET : Ink.CLEAR);
            layer.fillCircle(0, -2, 6 - inset);
            layer.fillRoundRect(-14 + inset, -2 + inset, 28 - 2 * inset, 8 - 2 * inset, 4);
        }
    }

    static void hills(Canvas canvas, int x, Fill shade, double top) {
        canvas.with(Ink.CLEAR).line(x, (int) top, x, 63);
        canvas.with(shade).line(x, (int) top, x, 47);
        canvas.dot(x, (int) top);
    }

    static void sea(Canvas canvas, double seconds) {
        canvas.line(0, 47, 127, 47);
        for (int row = 1; row <= 4; row++) {
            int drift = (int) (seconds * (6 + 4 * row) + 9 * row) % (8 * row + 6);
            canvas.dashed(2 * row + 1, 6 * row + 5).line(-drift, 46 + 4 * row, 127, 46 + 4 * row);
        }
    }
}
