import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.ui.ProgressBar;

/**
 * Clock. Lines, circles and a little trigonometry. Most frames are the same as the last, and send
 * nothing at all.
 */
public class Clock {
    static final String[] DAYS = {"Thurs", "Fri", "Satur", "Sun", "Mon", "Tues", "Wednes"};

    public static void main(String[] args) {
        try (var display = GraphicDisplay.open(Modules.G1216)) {
            long start = System.currentTimeMillis() - display.millis();
            while (display.nextFrame(10)) {
                long seconds = (start + display.millis()) / 1000;
                display.draw(canvas -> draw(canvas, seconds));
            }
        }
    }

    static void draw(Canvas canvas, long secondsSince1970) {
        int time = (int) (secondsSince1970 % 86_400);

        // A view whose (0, 0) is the middle of the face.
        Canvas face = canvas.translated(31, 31);
        face.thick(2).circle(0, 0, 31);
        for (int hour = 0; hour < 12; hour++) {
            spoke(face, hour / 12.0, hour % 3 == 0 ? 23 : 26, 27);
        }
        spoke(face.thick(3), time / 43_200.0, 0, 14);
        spoke(face.thick(2), time / 3600.0, 0, 22);
        spoke(face, time / 60.0, -6, 24);
        face.fillCircle(0, 0, 3);
        face.with(Ink.CLEAR).dot(0, 0);

        String digits = twoDigits(time / 3600) + ":" + twoDigits(time / 60 % 60);
        String day = DAYS[(int) (secondsSince1970 / 86_400 % 7)] + "day";
        canvas.text(day, 98, 7, Fonts.STANDARD, Align.CENTER);
        canvas.text(digits, 98, 21, Fonts.STANDARD.proportional().scaled(2), Align.CENTER);
        ProgressBar.of(time % 60 / 59.0).draw(canvas.region(70, 41, 55, 3));
        canvas.text("UTC", 98, 50, Fonts.TINY, Align.CENTER);
    }

    /**
     * A line pointing so many turns clockwise from twelve, between two distances from the middle.
     */
    static void spoke(Canvas face, double turns, int from, int to) {
        double x = Math.sin(2 * Math.PI * turns);
        double y = -Math.cos(2 * Math.PI * turns);
        face.line(round(from * x), round(from * y), round(to * x), round(to * y));
    }

    static int round(double value) {
        return Math.round((float) value);
    }

    static String twoDigits(int value) {
        return (value < 10 ? "0" : "") + value;
    }
}
