package dev.dotpanel.peers;

import com.diozero.devices.LcdInterface;
import dev.dotpanel.bus.Backpack;
import dev.dotpanel.bus.Wiring;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.catalog.CharacterModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.driver.CharacterDriver;
import dev.dotpanel.driver.GraphicDriver;
import dev.dotpanel.emulator.CharacterEmulator;
import dev.dotpanel.emulator.Emulator;
import dev.dotpanel.emulator.GraphicEmulator;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** What each way of updating costs on an emulator's bus. Every frame is checked on the glass. */
final class BusCosts {
    static final int FRAMES = 50;

    /** The totals of every frame but the first. */
    record Cost(long writes, long nanos) {}

    private BusCosts() {}

    static Cost planned(Scenes.Graphic scene) {
        GraphicEmulator emulator = Emulator.of(Modules.G1216);
        try (var display = GraphicDisplay.open(emulator)) {
            return measure(
                    emulator, scene, n -> display.draw(canvas -> scene.frame().accept(canvas, n)));
        }
    }

    /** Sends each run of changed 8x8 tiles, or every tile, after setting its page and column. */
    static Cost tiled(Scenes.Graphic scene, boolean changedOnly) {
        GraphicEmulator emulator = Emulator.of(Modules.G1216);
        int[] sent = new int[8 * 128];
        try (var driver = GraphicDriver.open(Modules.G1216, emulator.wiring())) {
            return measure(emulator, scene, n -> {
                int[] bytes = bytes(drawn(scene, n));
                boolean inRun = false;
                for (int at = 0; at < bytes.length; at += 8) {
                    boolean sends = !changedOnly || !Arrays.equals(bytes, at, at + 8, sent, at, at + 8);
                    if (sends && (!inRun || at % 64 == 0)) {
                        driver.select(at / 64 % 2);
                        driver.setPage(at / 128);
                        driver.setColumn(at % 64);
                    }
                    for (int i = at; sends && i < at + 8; i++) {
                        driver.write(bytes[i]);
                        sent[i] = bytes[i];
                    }
                    inRun = sends;
                }
            });
        }
    }

    static Cost planned(Scenes.Text scene) {
        CharacterEmulator emulator = Emulator.of(module(scene));
        try (var lcd = TextDisplay.open(emulator.module(), Wiring.pcf8574(emulator.i2c(Backpack.PCF8574)))) {
            return measure(emulator, scene, n -> lcd.show(scene.frame().apply(n).toArray(String[]::new)));
        }
    }

    /** Every row again, through our own driver in one transaction. */
    static Cost redrawn(Scenes.Text scene) {
        CharacterEmulator emulator = Emulator.of(module(scene));
        try (var driver = CharacterDriver.open(emulator.module(), Wiring.pcf8574(emulator.i2c(Backpack.PCF8574)))) {
            return measure(
                    emulator,
                    scene,
                    n -> driver.batch(() -> {
                        List<String> rows = scene.frame().apply(n);
                        for (int row = 0; row < rows.size(); row++) {
                            driver.setDdAddress(emulator.module().address(0, row));
                            rows.get(row).chars().forEach(driver::write);
                        }
                    }));
        }
    }

    static Cost diozero(Scenes.Text scene) {
        CharacterEmulator emulator = Emulator.of(module(scene));
        LcdInterface<?> lcd = DiozeroBackpack.open(emulator);
        // Its own wait after the opening Clear is too short.
        DiozeroBackpack.sleep(1_000_000);
        return measure(emulator, scene, n -> {
            List<String> rows = scene.frame().apply(n);
            for (int row = 0; row < rows.size(); row++) {
                lcd.setText(row, rows.get(row));
            }
        });
    }

    private static Cost measure(GraphicEmulator emulator, Scenes.Graphic scene, IntConsumer send) {
        return measure(
                emulator,
                send,
                n -> emulator.glass()
                        .rows()
                        .equals(drawn(scene, n).toString().lines().toList()));
    }

    private static Cost measure(CharacterEmulator emulator, Scenes.Text scene, IntConsumer send) {
        return measure(emulator, send, n -> emulator.text().equals(scene.frame().apply(n)));
    }

    private static Cost measure(Emulator emulator, IntConsumer send, IntPredicate isOnTheGlass) {
        Cost first = null;
        for (int n = 0; n < FRAMES; n++) {
            send.accept(n);
            if (!isOnTheGlass.test(n)) {
                throw new AssertionError("Frame " + n + " is wrong:\n" + emulator.glass());
            }
            first = n == 0 ? new Cost(emulator.writes(), emulator.nanos()) : first;
        }
        return new Cost(emulator.writes() - first.writes(), emulator.nanos() - first.nanos());
    }

    private static CharacterModule module(Scenes.Text scene) {
        List<String> rows = scene.frame().apply(0);
        return Modules.hd44780(rows.get(0).length(), rows.size());
    }

    private static Canvas drawn(Scenes.Graphic scene, int n) {
        Canvas canvas = Canvas.create(128, 64);
        scene.frame().accept(canvas, n);
        return canvas;
    }

    /** Page after page, a byte for each column. */
    private static int[] bytes(Canvas canvas) {
        int[] bytes = new int[8 * 128];
        for (int y = 0; y < 64; y++) {
            for (int x = 0; x < 128; x++) {
                bytes[y / 8 * 128 + x] |= canvas.isOn(x, y) ? 1 << y % 8 : 0;
            }
        }
        return bytes;
    }
}
