import dev.dotpanel.canvas.Glyph;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.font.Align;
import dev.dotpanel.ui.Label;
import java.util.Arrays;

/**
 * Custom glyphs. Draw 5x8 pictures in the source and put them in any cell. They are loaded into the
 * eight slots of CG RAM for you.
 */
public class CustomGlyphs {
    static final Glyph THERMOMETER = Glyph.of("""
            ..#..
            .#.#.
            .#.#.
            .###.
            .###.
            #####
            #####
            .###.
            """);
    static final Glyph DROP = Glyph.of("""
            ..#..
            ..#..
            .###.
            .###.
            #####
            #.###
            #..##
            .###.
            """);
    static final Glyph[] FAN = {
        Glyph.ofRows(0b00000, 0b11001, 0b01011, 0b00100, 0b11010, 0b10011, 0b00000, 0b00000),
        Glyph.ofRows(0b00000, 0b01100, 0b00101, 0b11111, 0b10100, 0b00110, 0b00000, 0b00000)
    };

    public static void main(String[] args) {
        try (var lcd = TextDisplay.open(Modules.L1672)) {
            while (lcd.nextFrame(4)) {
                int tick = (int) (lcd.millis() / 250);
                int charge = (tick / 2 + 3) % 6;
                lcd.draw(screen -> {
                    screen.glyph(THERMOMETER, 0, 0);
                    screen.text("21.5°C", 2, 0);
                    screen.glyph(DROP, 10, 0);
                    screen.text(" 48%", 12, 0);
                    screen.glyph(FAN[tick % 2], 0, 1);
                    screen.text("Fan on", 2, 1);
                    screen.glyph(battery(charge), 10, 1);
                    Label.of(20 * charge + "%").align(Align.RIGHT).draw(screen.region(12, 1, 4, 1));
                });
            }
        }
    }

    /** A glyph can be worked out, too: a battery with 0 to 5 rows of charge. */
    static Glyph battery(int charge) {
        int[] rows = {0b01110, 0b11111, 0b10001, 0b10001, 0b10001, 0b10001, 0b10001, 0b11111};
        Arrays.fill(rows, 7 - charge, 7, 0b11111);
        return Glyph.ofRows(rows);
    }
}
