import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Fill;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.input.Key;
import dev.dotpanel.input.Keys;
import java.util.Arrays;
import java.util.List;

/**
 * Bricks. A game loop: read the keys that are held, move, draw. It plays by itself until you press
 * left or right.
 */
public class Bricks {
    static final Fill[] ROWS = {Fill.SOLID, Fill.HALF, Fill.HATCH, Fill.of(".")};
    static final int COLUMNS = 9;

    final boolean[] broken = new boolean[ROWS.length * COLUMNS];
    double bat = 64;
    double x;
    double y;
    double dx;
    double dy;
    int score;
    int lives = 3;
    boolean playing;

    public static void main(String[] args) {
        var game = new Bricks();
        game.serve();
        try (var display = GraphicDisplay.open(Modules.G1216)) {
            while (display.nextFrame(30)) {
                game.steer(display.keys());
                game.move();
                display.draw(game::draw);
            }
        }
    }

    void serve() {
        x = bat;
        y = 56;
        dx = 0.8;
        dy = -1;
    }

    void steer(Keys keys) {
        // A tap may be over before a frame sees the key held, so presses count too.
        List<Key> pressed = keys.pressed();
        boolean left = keys.isDown(Key.LEFT) || pressed.contains(Key.LEFT);
        boolean right = keys.isDown(Key.RIGHT) || pressed.contains(Key.RIGHT);
        playing |= left || right;
        double aim = x + 5 * Math.sin(score * 1.7 + x);
        bat += playing ? (right ? 3 : 0) - (left ? 3 : 0) : (aim - bat) / 3;
        bat = Math.max(11, Math.min(116, bat));
    }

    void move() {
        if (x + dx < 2 || x + dx > 125 || breaks(x + dx, y)) {
            dx = -dx;
        } else {
            x += dx;
        }
        if (y + dy < 9 || breaks(x, y + dy)) {
            dy = -dy;
        } else {
            y += dy;
        }
        if (y >= 58 && y < 61 && Math.abs(x - bat) <= 12) {
            dx = (x - bat) / 8 + Math.copySign(0.3, x - bat);
            dy = -1;
        } else if (y > 80) {
            if (--lives == 0) {
                Arrays.fill(broken, false);
                score = 0;
                lives = 3;
                playing = false;
            }
            serve();
        }
    }

    boolean breaks(double atX, double atY) {
        int brick = (int) Math.floor((atY - 12) / 6) * COLUMNS + (int) ((atX - 1) / 14);
        if (brick < 0 || brick >= broken.length || broken[brick]) {
            return false;
        }
        broken[brick] = true;
        if (++score % broken.length == 0) {
            Arrays.fill(broken, false);
            serve();
        }
        return true;
    }

    void draw(Canvas canvas) {
        canvas.text("SCORE " + 10 * score, 1, 0, Fonts.TINY);
        canvas.text(playing ? "BALLS " + lives : "< OR > TO PLAY", 128, 0, Fonts.TINY, Align.RIGHT);
        canvas.dashed(1, 1).line(0, 7, 127, 7);
        for (int i = 0; i < broken.length; i++) {
            if (!broken[i]) {
                Canvas brick = canvas.region(1 + i % COLUMNS * 14, 12 + i / COLUMNS * 6, 13, 5);
                brick.with(ROWS[i / COLUMNS]).fillRect(0, 0, 13, 5);
                brick.rect(0, 0, 13, 5);
            }
        }
        canvas.fillRoundRect((int) bat - 11, 61, 23, 3, 1);
        canvas.fillRoundRect((int) x - 2, (int) y - 1, 4, 4, 1);
    }
}
