package dev.dotpanel.peers;

import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Fonts;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/** Common kinds of screen, each a function of the frame's number. */
final class Scenes {
    record Graphic(String name, ObjIntConsumer<Canvas> frame) {}

    record Text(String name, IntFunction<List<String>> frame) {}

    private static final List<String> WORDS =
            List.of("Pump", "Valve", "Heater", "Fan", "Door", "Filter", "Boiler", "Sensor", "Lamp", "Mixer", "Drain");
    private static final String NEWS = "Fog clearing by noon, then sunny spells and a light wind from the west. ";

    static final List<Graphic> GRAPHIC = List.of(
            new Graphic("clock", (canvas, n) -> {
                canvas.text(time(n).substring(3), 64, 10, Fonts.NUMERALS, Align.CENTER);
                canvas.text("Tuesday 3 March", 64, 48, Fonts.STANDARD, Align.CENTER);
            }),
            new Graphic("menu", (canvas, n) -> {
                for (int row = 0; row < 6; row++) {
                    canvas.text(WORDS.get(row), 4, 2 + row * 10);
                }
                canvas.with(Ink.INVERT).fillRect(0, 1 + n % 6 * 10, 128, 10);
            }),
            new Graphic("log", (canvas, n) -> log(canvas, 8 * n)),
            new Graphic("smooth scroll", Scenes::log),
            new Graphic("ball", (canvas, n) -> {
                canvas.rect(0, 0, 128, 64);
                canvas.fillCircle(8 + Math.abs(n * 5 % 222 - 111), 8 + Math.abs(n * 3 % 94 - 47), 6);
            }),
            new Graphic("strip chart", (canvas, n) -> {
                canvas.text("Flow " + level(n + 127), 0, 0);
                for (int x = 1; x < 128; x++) {
                    canvas.line(x - 1, level(n + x - 1), x, level(n + x));
                }
            }),
            new Graphic(
                    "noise",
                    (canvas, n) -> canvas.loadBits(new Random(n).ints(256).toArray())));

    static final List<Text> TEXT = List.of(
            new Text("clock 16x2", n -> padded(16, "    " + time(n), "Tuesday 3 March")),
            new Text(
                    "marquee 16x2",
                    n -> padded(16, NEWS.substring(n), NEWS.repeat(2).substring(n + 30))),
            new Text(
                    "readings 20x4",
                    n -> padded(
                            20,
                            "Flow      " + level(n) + " l/min",
                            "Level     " + level(n / 4) + " cm",
                            "Pump      on",
                            time(n))),
            new Text("log 20x4", n -> padded(20, entry(n), entry(n + 1), entry(n + 2), entry(n + 3))));

    private Scenes() {}

    private static void log(Canvas canvas, int scrolled) {
        for (int line = scrolled / 8; line <= scrolled / 8 + 8; line++) {
            canvas.text(entry(line), 0, line * 8 - scrolled);
        }
    }

    private static String entry(int n) {
        return time(n * 37) + " " + WORDS.get(n * 7 % WORDS.size()) + (n % 3 == 0 ? " off" : " on");
    }

    private static String time(int seconds) {
        return "09:%02d:%02d".formatted(seconds / 60 % 60, seconds % 60);
    }

    private static int level(int n) {
        return (int) (37 + 16 * StrictMath.sin(n / 9.0) + 8 * StrictMath.sin(n / 3.7));
    }

    private static List<String> padded(int columns, String... rows) {
        return List.of(rows).stream()
                .map(row -> (row + " ".repeat(columns)).substring(0, columns))
                .toList();
    }
}
