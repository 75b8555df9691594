package dev.dotpanel.pi;

import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.hardware.Board;
import dev.dotpanel.hardware.DiozeroBoard;
import dev.dotpanel.input.Key;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;

/** The programs that run on the pretend Pi. The first argument names one. */
public final class PiProgram {
    private PiProgram() {}

    public static void main(String[] arguments) throws Exception {
        switch (arguments[0]) {
            case "hello" -> hello();
            case "verify" -> verify();
            case "inCode" -> inCode();
            case "graphic" -> graphic();
            case "keys" -> keys();
            case "survive" -> survive();
            case "untilStopped" -> untilStopped();
            case "frames" -> frames();
            default -> throw new IllegalArgumentException(arguments[0]);
        }
    }

    private static TextDisplay open() {
        return TextDisplay.open(Modules.HD44780_16X2);
    }

    private static void hello() {
        try (var lcd = open()) {
            lcd.show("Hello", "from the Pi");
        }
    }

    private static void verify() {
        try (var lcd = open()) {
            lcd.show("Hello", "from the Pi");
            System.out.println(lcd.verify());
        }
    }

    private static void inCode() {
        try (Board board = DiozeroBoard.local();
                var lcd = TextDisplay.open(Modules.HD44780_16X2, Wiring.pcf8574(board.i2c(1, 0x27)))) {
            lcd.show("Hello", "from the Pi");
        }
    }

    private static void graphic() {
        try (var display = GraphicDisplay.open(Modules.G1216)) {
            display.draw(canvas -> canvas.rect(0, 0, 128, 64));
        }
    }

    /** Shows each key until BACK, and ends without closing the display. */
    private static void keys() {
        var lcd = open();
        var seen = new StringBuilder("Keys");
        while (seen.indexOf("B") < 0 && lcd.nextFrame(20)) {
            for (Key key : lcd.keys().pressed()) {
                seen.append(' ').append(key.name().charAt(0));
            }
            lcd.show(seen.toString());
        }
    }

    private static void survive() throws IOException {
        try (var lcd = open()) {
            lcd.show("Ready");
            System.in.read();
            try {
                lcd.show("This one is cut", "in the middle");
            } catch (DeviceException e) {
                System.out.println(e.getMessage());
            }
            lcd.show("Hello", "from the Pi");
        }
    }

    private static void untilStopped() {
        try (var lcd = open()) {
            while (lcd.nextFrame(20)) {
                lcd.show("Running", "" + lcd.millis());
            }
            lcd.show("Goodbye");
        }
    }

    /** Prints the median time of a wholly new frame, in milliseconds. */
    private static void frames() {
        var random = new Random(1);
        double[] millis = new double[100];
        try (var display = GraphicDisplay.open(Modules.G1216)) {
            for (int frame = 0; frame < millis.length; frame++) {
                display.draw(canvas -> HardwareBenchmark.noise(canvas, random));
                millis[frame] = display.lastPlan().busNanos() / 1e6;
            }
        }
        Arrays.sort(millis);
        System.out.println(millis[millis.length / 2]);
    }
}
