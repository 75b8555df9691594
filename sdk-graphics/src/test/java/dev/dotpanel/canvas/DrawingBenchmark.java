package dev.dotpanel.canvas;

import dev.dotpanel.font.Font;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Six operations on 128x64 dots, on a canvas and with Java2D on a 1-bit image. Add {@code -prof gc} for allocation. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Djava.awt.headless=true")
@State(Scope.Thread)
public class DrawingBenchmark {
    // Fields, so that the compiler cannot fold the geometry into the code.
    int zero = 0;
    int lastX = 127;
    int lastY = 63;
    int boxWidth = 60;
    int boxHeight = 30;
    int centreX = 64;
    int centreY = 32;
    int radius = 30;
    int unaligned = 27;
    String text = "The quick brown foxes";

    Canvas canvas;
    Font font;
    Bitmap bitmap;
    Graphics2D java2d;
    BufferedImage sprite;

    @Setup
    public void setUp() {
        var random = new Random(1);
        canvas = Canvas.create(128, 64);
        Font.Builder builder = Font.builder(8, 2);
        for (char c = '!'; c <= '~'; c++) {
            Bitmap noise = Scenes.noise(random, 5, 10).toBitmap();
            builder.glyph(c, 6, 0, 0, 5, 10, noise::isOn);
        }
        font = builder.glyph(' ', "......").build();
        bitmap = Scenes.noise(random, 32, 32).toBitmap();

        java2d = new BufferedImage(128, 64, BufferedImage.TYPE_BYTE_BINARY).createGraphics();
        java2d.setColor(Color.WHITE);
        java2d.setFont(new java.awt.Font(java.awt.Font.MONOSPACED, java.awt.Font.PLAIN, 10));
        sprite = new BufferedImage(32, 32, BufferedImage.TYPE_BYTE_BINARY);
        for (int i = 0; i < 32 * 32; i++) {
            sprite.setRGB(i % 32, i / 32, bitmap.isOn(i % 32, i / 32) ? -1 : 0);
        }
    }

    @Benchmark
    public void lineCanvas() {
        canvas.line(zero, zero, lastX, lastY);
    }

    @Benchmark
    public void lineJava2d() {
        java2d.drawLine(zero, zero, lastX, lastY);
    }

    @Benchmark
    public void boxCanvas() {
        canvas.fillRect(unaligned, unaligned, boxWidth, boxHeight);
    }

    @Benchmark
    public void boxJava2d() {
        java2d.fillRect(unaligned, unaligned, boxWidth, boxHeight);
    }

    @Benchmark
    public void circleCanvas() {
        canvas.circle(centreX, centreY, radius);
    }

    @Benchmark
    public void circleJava2d() {
        java2d.drawOval(centreX - radius, centreY - radius, 2 * radius, 2 * radius);
    }

    @Benchmark
    public void discCanvas() {
        canvas.fillCircle(centreX, centreY, radius);
    }

    @Benchmark
    public void discJava2d() {
        java2d.fillOval(centreX - radius, centreY - radius, 2 * radius + 1, 2 * radius + 1);
    }

    @Benchmark
    public void textCanvas() {
        canvas.text(text, zero, unaligned, font);
    }

    @Benchmark
    public void textJava2d() {
        java2d.drawString(text, zero, unaligned + 8);
    }

    @Benchmark
    public void bitmapCanvas() {
        canvas.bitmap(bitmap, unaligned, unaligned);
    }

    @Benchmark
    public void bitmapJava2d() {
        java2d.drawImage(sprite, unaligned, unaligned, null);
    }
}
