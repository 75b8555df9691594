package dev.dotpanel.canvas;

import dev.dotpanel.canvas.Scenes.Dot;
import dev.dotpanel.canvas.Scenes.Places;
import dev.dotpanel.canvas.Scenes.Scene;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Font;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Each shape against its definition, in exact arithmetic, with every ink and through clips, moves and fills. */
class ShapePropertiesTest {
    @Test
    void dots() {
        Scenes.check(200, at -> {
            int x = at.x();
            int y = at.y();
            return new Scene("dot " + List.of(x, y), c -> c.dot(x, y), (u, v) -> Dot.when(u == x && v == y));
        });
    }

    @Test
    void thinLinesSolidAndDashed() {
        Scenes.check(1500, at -> {
            int[] p = ends(at);
            int dash = 1 + at.random().nextInt(4);
            int gap = at.random().nextBoolean() ? 0 : at.random().nextInt(4);
            return new Scene(
                    "line " + Arrays.toString(p),
                    c -> c.dashed(dash, gap).line(p[0], p[1], p[2], p[3]),
                    (u, v) -> Dot.when(onLine(u, v, p[0], p[1], p[2], p[3])
                            && Math.max(Math.abs(u - p[0]), Math.abs(v - p[1])) % (dash + gap) < dash));
        });
    }

    @Test
    void thickLinesAreRectanglesAlongTheLine() {
        Scenes.check(600, at -> {
            int[] p = ends(at);
            int thickness = Math.max(2, at.size() / 4);
            double dx = (double) p[2] - p[0];
            double dy = (double) p[3] - p[1];
            double length = Math.hypot(dx, dy);
            double angle = Math.atan2(dy, dx);
            double nudge = thickness % 2 == 0 ? 0.25 : 0;
            return new Scene(
                    thickness + " thick " + Arrays.toString(p),
                    c -> c.thick(thickness).line(p[0], p[1], p[2], p[3]),
                    (u, v) -> {
                        double x = u - p[0] + nudge;
                        double y = v - p[1] + nudge;
                        double along = x * Math.cos(angle) + y * Math.sin(angle);
                        double across = y * Math.cos(angle) - x * Math.sin(angle);
                        double depth = Math.min(
                                Math.min(along + 0.5, length + 0.5 - along), thickness / 2.0 - Math.abs(across));
                        return Math.abs(depth) < 1e-4 ? Dot.EITHER : Dot.when(depth > 0);
                    });
        });
    }

    /** Two points; half the time they face each other across the view, so that far-off lines are seen. */
    private static int[] ends(Places at) {
        int x = at.x();
        int y = at.y();
        return at.random().nextBoolean()
                ? new int[] {x, y, at.x(), at.y()}
                : new int[] {x, y, Scenes.clamp(2 * at.originX() + 40 - x), Scenes.clamp(2 * at.originY() + 50 - y)};
    }

    @Test
    void rectanglesSquareAndRound() {
        Scenes.check(1500, at -> {
            int x = at.x();
            int y = at.y();
            int w = at.size();
            int h = at.size();
            int corner = at.random().nextBoolean() ? 0 : at.size() / 3;
            int t = at.random().nextBoolean() ? 1 : Math.max(1, at.size() / 6);
            long r = Math.max(0, Math.min(corner, (Math.min((long) w, h) - 1) / 2));
            BiPredicate<Long, Long> outer = (u, v) -> inRounded(u - x, v - y, w, h, r);
            BiPredicate<Long, Long> inner =
                    (u, v) -> t == 1 || inRounded(u - x - t, v - y - t, w - 2L * t, h - 2L * t, Math.max(0, r - t));
            String name = "rect " + List.of(x, y, w, h, corner, t);
            if (at.random().nextBoolean()) {
                return new Scene(name, c -> c.thick(t).roundRect(x, y, w, h, corner), outline(outer, inner));
            }
            return new Scene(
                    "filled " + name,
                    corner == 0 ? c -> c.fillRect(x, y, w, h) : c -> c.fillRoundRect(x, y, w, h, corner),
                    (u, v) -> Dot.when(outer.test(u, v)));
        });
    }

    @Test
    void circlesAndEllipses() {
        Scenes.check(1200, at -> {
            int x = at.x();
            int y = at.y();
            // Half of them pass through the view, however far off the centre is.
            int rx = at.random().nextBoolean()
                    ? at.size() / 2
                    : Scenes.clamp(
                            (long) Math.hypot((double) (at.originX() + 20 - x), (double) (at.originY() + 20 - y)));
            int ry = at.random().nextBoolean() ? rx : at.size() / 2;
            int t = at.random().nextBoolean() ? 1 : Math.max(1, at.size() / 6);
            BiPredicate<Long, Long> outer = (u, v) -> inEllipse(u - x, v - y, rx, ry);
            BiPredicate<Long, Long> inner = (u, v) -> t == 1 || inEllipse(u - x, v - y, (long) rx - t, (long) ry - t);
            String name = "ellipse " + List.of(x, y, rx, ry, t);
            return at.random().nextBoolean()
                    ? new Scene(name, c -> c.thick(t).ellipse(x, y, rx, ry), outline(outer, inner))
                    : new Scene(
                            "filled " + name, c -> c.fillEllipse(x, y, rx, ry), (u, v) -> Dot.when(outer.test(u, v)));
        });
    }

    @Test
    void arcsAndSlices() {
        Scenes.check(600, at -> {
            int x = at.x();
            int y = at.y();
            int r = at.size();
            int start = 15 * at.random().nextInt(100) - 700;
            int sweep = 15 * at.random().nextInt(56) - 420;
            boolean filled = at.random().nextBoolean();
            BiPredicate<Long, Long> disc = (u, v) -> inEllipse(u - x, v - y, r, r);
            Scenes.Model whole = filled ? (u, v) -> Dot.when(disc.test(u, v)) : outline(disc, (u, v) -> true);
            return new Scene(
                    "arc " + List.of(x, y, r, start, sweep, filled),
                    filled ? c -> c.fillArc(x, y, r, start, sweep) : c -> c.arc(x, y, r, start, sweep),
                    (u, v) -> {
                        double angle = Math.toDegrees(Math.atan2((double) (u - x), (double) (y - v)));
                        double turned = (angle - Math.min(start, start + sweep) + 3600 + 1e-11) % 360;
                        boolean within = (u == x && v == y) || turned <= Math.abs(sweep) + 2e-11;
                        boolean onRay = turned % 15 < 1e-6 && Math.abs(u - x) + Math.abs(v - y) > 100_000;
                        return onRay ? Dot.EITHER : sweep != 0 && within ? whole.at(u, v) : Dot.UNTOUCHED;
                    });
        });
    }

    @Test
    void polygonsAndPolylines() {
        Scenes.check(700, at -> {
            var p = new int[2 + 2 * at.random().nextInt(6)];
            Arrays.setAll(p, i -> i % 2 == 0 ? at.x() : at.y());
            String name = Arrays.toString(p);
            return switch (at.random().nextInt(3)) {
                case 0 -> new Scene("polyline " + name, c -> c.polyline(p), (u, v) -> Dot.when(onEdge(u, v, p, false)));
                case 1 -> new Scene("polygon " + name, c -> c.polygon(p), (u, v) -> Dot.when(onEdge(u, v, p, true)));
                default ->
                    new Scene(
                            "filled " + name,
                            c -> c.fillPolygon(p),
                            (u, v) -> Dot.when(onEdge(u, v, p, true) || encloses(p, u, v)));
            };
        });
    }

    @Test
    void invertingTouchesOnceEachDotThatSettingDoes() {
        Scenes.check(400, at -> {
            var p = new int[8];
            Arrays.setAll(p, i -> i % 2 == 0 ? at.x() : at.y());
            int thickness = Math.max(1, at.size() / 6);
            int gap = at.random().nextInt(3);
            int shape = at.random().nextInt(3);
            Consumer<Canvas> drawing = c -> {
                Canvas styled = c.thick(thickness).dashed(4, gap);
                switch (shape) {
                    case 0 -> styled.polygon(p);
                    case 1 -> styled.roundRect(p[0], p[1], 31, 24, 6);
                    default -> styled.arc(p[0], p[1], 20, 10, 300);
                }
            };
            Canvas alone = Canvas.create(50, 75);
            drawing.accept(alone.translated((int) -at.originX(), (int) -at.originY()));
            return new Scene(
                    "shape " + shape + Arrays.toString(p),
                    drawing,
                    (u, v) -> Dot.when(alone.isOn((int) (u - at.originX()), (int) (v - at.originY()))));
        });
    }

    @Test
    void bitmapsWithAndWithoutMasks() {
        Scenes.check(500, at -> {
            int x = at.x();
            int y = Scenes.clamp(at.y() - 30L);
            int w = at.random().nextInt(40);
            int h = at.random().nextInt(80);
            Canvas dots = Scenes.noise(at.random(), w, h);
            Canvas mask = at.random().nextBoolean() ? dots : Scenes.noise(at.random(), w, h);
            Bitmap bitmap = dots.toBitmap().withMask(mask.toBitmap());
            return new Scene("bitmap " + List.of(x, y), c -> c.bitmap(bitmap, x, y), (u, v) -> {
                int column = Scenes.clamp(u - x);
                int row = Scenes.clamp(v - y);
                return !mask.isOn(column, row) ? Dot.UNTOUCHED : dots.isOn(column, row) ? Dot.INKED : Dot.BLANKED;
            });
        });
    }

    @Test
    void pastingARegionOfTheSameCanvasOrAnother() {
        Scenes.check(600, at -> {
            int[] p = {at.x(), at.y(), at.size(), at.size(), at.x(), at.y()};
            Canvas other = Scenes.noise(at.random(), 45, 70).translated((int) -at.originX(), (int) -at.originY());
            boolean same = at.random().nextBoolean();
            // What the source can reach, and what it shows there, before the paste.
            var reach = new boolean[50][75];
            var shown = new boolean[50][75];
            return new Scene(
                    "paste " + Arrays.toString(p),
                    c -> {
                        Canvas source = same ? c : other;
                        Canvas probe = source.with(Ink.INVERT).with(Fill.SOLID);
                        for (int i = 0; i < 50 * 75; i++) {
                            int u = (int) (at.originX() + i % 50);
                            int v = (int) (at.originY() + i / 50);
                            shown[i % 50][i / 50] = source.isOn(u, v);
                            probe.dot(u, v);
                            reach[i % 50][i / 50] = source.isOn(u, v) != shown[i % 50][i / 50];
                            probe.dot(u, v);
                        }
                        c.paste(source.region(p[0], p[1], p[2], p[3]), p[4], p[5]);
                    },
                    (u, v) -> {
                        long x = u - p[4] + p[0] - at.originX();
                        long y = v - p[5] + p[1] - at.originY();
                        if (!inRounded(u - p[4], v - p[5], p[2], p[3], 0)
                                || !inRounded(x, y, 50, 75, 0)
                                || !reach[(int) x][(int) y]) {
                            return Dot.UNTOUCHED;
                        }
                        return shown[(int) x][(int) y] ? Dot.INKED : Dot.BLANKED;
                    });
        });
    }

    @Test
    void textOfTallOverlappingGlyphsAtAnyScale() {
        Scenes.check(500, at -> {
            Bitmap glyph =
                    Scenes.noise(at.random(), 6, 1 + at.random().nextInt(70)).toBitmap();
            int scale = new int[] {1, 1, 2, 3, 5, 17, 32}[at.random().nextInt(7)];
            Font font = Font.builder(7, 2)
                    .glyph('a', 4, -1, -2, 6, glyph.height(), glyph::isOn)
                    .build()
                    .scaled(scale);
            int x = at.x();
            int y = Scenes.clamp(at.y() - 20L);
            int align = at.random().nextInt(3);
            Align side = List.of(Align.LEFT, Align.CENTER, Align.RIGHT).get(align);
            return new Scene("text " + List.of(x, y), c -> c.text("aaa", x, y, font, side), (u, v) -> {
                long column = Math.floorDiv(u - x, scale) + 6L * align + 1;
                int row = Scenes.clamp(Math.floorDiv(v - y, scale) + 2);
                return Dot.when(glyph.isOn(Scenes.clamp(column), row)
                        || glyph.isOn(Scenes.clamp(column - 4), row)
                        || glyph.isOn(Scenes.clamp(column - 8), row));
            });
        });
    }

    private static Scenes.Model outline(BiPredicate<Long, Long> outer, BiPredicate<Long, Long> inner) {
        return (u, v) -> Dot.when(outer.test(u, v)
                && !(inner.test(u, v)
                        && outer.test(u - 1, v)
                        && outer.test(u + 1, v)
                        && outer.test(u, v - 1)
                        && outer.test(u, v + 1)));
    }

    private static boolean inRounded(long x, long y, long width, long height, long r) {
        long outX = Math.max(0, Math.max(r - x, x - (width - 1 - r)));
        long outY = Math.max(0, Math.max(r - y, y - (height - 1 - r)));
        return x >= 0 && x < width && y >= 0 && y < height && inEllipse(outX, outY, r, r);
    }

    private static boolean inEllipse(long x, long y, long rx, long ry) {
        if (Math.abs(x) > rx || Math.abs(y) > ry) {
            return false;
        }
        if (x == 0 || y == 0) {
            return true;
        }
        BigInteger a = BigInteger.valueOf(rx * rx + rx);
        BigInteger b = BigInteger.valueOf(ry * ry + ry);
        return BigInteger.valueOf(x * x)
                        .multiply(b)
                        .add(BigInteger.valueOf(y * y).multiply(a))
                        .compareTo(a.multiply(b))
                < 0;
    }

    /** The nearest dot in each column of a flat line, a tie going away from the left end; a steep line likewise. */
    private static boolean onLine(long x, long y, long x0, long y0, long x1, long y1) {
        if (Math.abs(y1 - y0) > Math.abs(x1 - x0)) {
            return onLine(y, x, y0, x0, y1, x1);
        }
        if (x0 > x1) {
            return onLine(x, y, x1, y1, x0, y0);
        }
        if (x < x0 || x > x1 || x0 == x1) {
            return x == x0 && y == y0;
        }
        long rise = BigInteger.valueOf(2 * Math.abs(y1 - y0))
                .multiply(BigInteger.valueOf(x - x0))
                .add(BigInteger.valueOf(x1 - x0))
                .divide(BigInteger.valueOf(2 * (x1 - x0)))
                .longValueExact();
        return y == y0 + Long.signum(y1 - y0) * rise;
    }

    private static boolean onEdge(long x, long y, int[] p, boolean closed) {
        boolean on = x == p[0] && y == p[1];
        for (int i = 0; i < p.length - (closed ? 0 : 2); i += 2) {
            on |= onLine(x, y, p[i], p[i + 1], p[(i + 2) % p.length], p[(i + 3) % p.length]);
        }
        return on;
    }

    /** Counts the edges that a ray to the right crosses. */
    private static boolean encloses(int[] p, long x, long y) {
        boolean inside = false;
        for (int i = 0, j = p.length - 2; i < p.length; j = i, i += 2) {
            if ((p[i + 1] > y) != (p[j + 1] > y)) {
                BigInteger side = BigInteger.valueOf((long) p[j] - p[i])
                        .multiply(BigInteger.valueOf(y - p[i + 1]))
                        .subtract(
                                BigInteger.valueOf(x - p[i]).multiply(BigInteger.valueOf((long) p[j + 1] - p[i + 1])));
                inside ^= (side.signum() > 0) == (p[j + 1] > p[i + 1]);
            }
        }
        return inside;
    }
}
