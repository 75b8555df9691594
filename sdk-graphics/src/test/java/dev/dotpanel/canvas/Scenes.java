package dev.dotpanel.canvas;

import static org.assertj.core.api.Assertions.fail;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Draws on a random view of a noisy canvas, and compares every dot with a model that knows one dot at a time. */
final class Scenes {
    private Scenes() {}

    /** What a shape does to a dot. EITHER is for dots on an edge that rounding may put on either side. */
    enum Dot {
        INKED,
        BLANKED,
        UNTOUCHED,
        EITHER;

        static Dot when(boolean inked) {
            return inked ? INKED : UNTOUCHED;
        }
    }

    interface Model {
        Dot at(long x, long y);
    }

    record Scene(String name, Consumer<Canvas> drawing, Model model) {}

    interface Maker {
        Scene make(Places places);
    }

    /** Random numbers for a view whose canvas starts at (x, y): mostly in sight, sometimes as far off as can be. */
    record Places(Random random, long originX, long originY, boolean wild) {
        int x() {
            return near(originX, 50);
        }

        int y() {
            return near(originY, 75);
        }

        int size() {
            return near(0, 45);
        }

        private int near(long origin, int span) {
            return switch (wild ? random.nextInt(8) : 7) {
                case 0 -> Integer.MIN_VALUE + random.nextInt(3);
                case 1 -> Integer.MAX_VALUE - random.nextInt(3);
                case 2 -> random.nextInt() >> random.nextInt(24);
                default -> clamp(origin - 6 + random.nextInt(span + 12));
            };
        }
    }

    static int clamp(long value) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, value));
    }

    static Canvas noise(Random random, int width, int height) {
        Canvas canvas = Canvas.create(width, height);
        canvas.loadBits(random.ints((long) width * (height + 31) / 32 + width).toArray());
        return canvas;
    }

    static void check(int rounds, Maker maker) {
        for (int seed = 0; seed < rounds; seed++) {
            check(new Random(seed * 0x9E3779B97F4A7C15L), seed, maker);
        }
    }

    private static void check(Random random, int seed, Maker maker) {
        Canvas canvas = noise(random, 30 + random.nextInt(20), 28 + random.nextInt(45));
        Bitmap before = canvas.toBitmap();
        boolean wild = random.nextBoolean();
        boolean plain = random.nextInt(3) == 0;
        int[] clip = plain
                ? new int[] {0, 0, 99, 99}
                : new int[] {random.nextInt(20) - 5, random.nextInt(40) - 5, random.nextInt(60), random.nextInt(80)};
        int moveX = plain ? 0 : random.nextInt(40) - 20 + (wild ? random.nextInt(3) - 1 : 0) * 2_147_000_000;
        int moveY = plain ? 0 : random.nextInt(40) - 20 + (wild ? random.nextInt(3) - 1 : 0) * 2_147_000_000;
        Ink ink = List.of(Ink.values()).get(random.nextInt(3));
        Bitmap tile =
                random.nextInt(4) > 0 ? Bitmap.of("#") : noise(random, 8, 4).toBitmap();
        Canvas view = canvas.clipped(clip[0], clip[1], clip[2], clip[3]).translated(moveX, moveY);
        view = tile.width() == 1 ? view.with(ink) : view.with(ink).with(Fill.of(tile.toString()));

        Scene scene = maker.make(new Places(random, -(long) moveX, -(long) moveY, wild));
        scene.drawing().accept(view);
        // Whatever the first drawing left on the working sheet would show here.
        canvas.with(Ink.INVERT).text("", 0, 0);

        Canvas expected = Canvas.create(canvas.width(), canvas.height());
        for (int y = 0; y < canvas.height(); y++) {
            for (int x = 0; x < canvas.width(); x++) {
                long u = (long) x - moveX;
                long v = (long) y - moveY;
                boolean reached = x >= clip[0]
                        && x < clip[0] + clip[2]
                        && y >= clip[1]
                        && y < clip[1] + clip[3]
                        && tile.isOn(Math.floorMod(u, tile.width()), Math.floorMod(v, tile.height()));
                boolean was = before.isOn(x, y);
                boolean on = switch (reached ? scene.model().at(u, v) : Dot.UNTOUCHED) {
                    case INKED -> ink == Ink.INVERT ? !was : ink == Ink.SET;
                    case BLANKED -> ink == Ink.INVERT ? was : ink == Ink.CLEAR;
                    case UNTOUCHED -> was;
                    case EITHER -> canvas.isOn(x, y);
                };
                if (on) {
                    expected.dot(x, y);
                }
            }
        }
        if (!canvas.toBitmap().equals(expected.toBitmap()) || !hasCleanMargin(canvas)) {
            expected.with(Ink.INVERT).paste(canvas, 0, 0);
            fail(
                    "Seed %d: %s in %s moved by (%d, %d) is wrong at%n%s",
                    seed, scene.name(), ink, moveX, moveY, expected);
        }
    }

    private static boolean hasCleanMargin(Canvas canvas) {
        var words = new int[canvas.width() * (canvas.height() / 32 + 1)];
        canvas.copyBits(words);
        for (int i = words.length - canvas.width(); i < words.length; i++) {
            if (words[i] >>> canvas.height() != 0) {
                return false;
            }
        }
        return true;
    }
}
