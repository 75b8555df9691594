import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Fill;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;

/**
 * Spinning cube. Filled polygons, shaded with patterns. Much of the picture changes in every frame:
 * watch the bus.
 */
public class Cube {
    /**
     * The corners of each face, clockwise as seen from outside. A corner's three bits are its x, y
     * and z.
     */
    static final int[][] FACES = {
        {0, 1, 3, 2}, {4, 6, 7, 5}, // x
        {0, 4, 5, 1}, {2, 3, 7, 6}, // y
        {0, 2, 6, 4}, {1, 5, 7, 3} // z
    };

    static final Fill[] SHADES = {Fill.of("."), Fill.HALF, Fill.LIGHT};

    public static void main(String[] args) {
        try (var display = GraphicDisplay.open(Modules.G1216)) {
            while (display.nextFrame(60)) {
                double seconds = display.millis() / 1000.0;
                display.draw(canvas -> {
                    stars(canvas, seconds);
                    cube(canvas.translated(64, 32), 0.6 + seconds * 0.9, 0.5 + seconds * 0.55);
                });
            }
        }
    }

    static void stars(Canvas canvas, double seconds) {
        for (int star = 0; star < 24; star++) {
            int speed = 1 + star % 3;
            int x = 130 - (int) ((star * star * 37 + seconds * 14 * speed) % 134);
            canvas.fillRect(x, star * 27 % 64, speed, 1);
        }
    }

    static void cube(Canvas canvas, double yaw, double pitch) {
        for (int face = 0; face < FACES.length; face++) {
            var p = new int[8];
            for (int i = 0; i < 4; i++) {
                project(FACES[face][i], yaw, pitch, p, 2 * i);
            }
            boolean facesUs = (p[4] - p[0]) * (p[7] - p[3]) > (p[5] - p[1]) * (p[6] - p[2]);
            if (facesUs) {
                canvas.with(Ink.CLEAR).fillPolygon(p);
                canvas.with(SHADES[face / 2]).fillPolygon(p);
                canvas.polygon(p);
            }
        }
    }

    static void project(int corner, double yaw, double pitch, int[] points, int at) {
        double x = (corner & 1) == 0 ? -1 : 1;
        double y = (corner & 2) == 0 ? -1 : 1;
        double z = (corner & 4) == 0 ? -1 : 1;
        double across = x * Math.cos(yaw) - z * Math.sin(yaw);
        double away = x * Math.sin(yaw) + z * Math.cos(yaw);
        double down = y * Math.cos(pitch) - away * Math.sin(pitch);
        double depth = y * Math.sin(pitch) + away * Math.cos(pitch) + 6;
        points[at] = (int) Math.round(across * 102 / depth);
        points[at + 1] = (int) Math.round(down * 102 / depth);
    }
}
