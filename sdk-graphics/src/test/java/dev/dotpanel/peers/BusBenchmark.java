package dev.dotpanel.peers;

import dev.dotpanel.peers.BusCosts.Cost;
import java.util.Locale;

/** Prints writes and bus time a frame beside the baselines. Time is virtual, so every machine prints the same. */
public final class BusBenchmark {
    private BusBenchmark() {}

    public static void main(String[] args) {
        System.out.println("Writes and bus time a frame, averaged over frames 2 to " + BusCosts.FRAMES + ".");
        System.out.println("\n| G1216, 8-bit | Dotpanel | Changed 8x8 tiles | Full frame |\n|---|--:|--:|--:|");
        for (Scenes.Graphic scene : Scenes.GRAPHIC) {
            row(scene.name(), BusCosts.planned(scene), BusCosts.tiled(scene, true), BusCosts.tiled(scene, false));
        }
        System.out.println("\n| PCF8574, 100 kHz | Dotpanel | Full redraw | diozero HD44780Lcd |\n|---|--:|--:|--:|");
        for (Scenes.Text scene : Scenes.TEXT) {
            row(scene.name(), BusCosts.planned(scene), BusCosts.redrawn(scene), BusCosts.diozero(scene));
        }
    }

    private static void row(String name, Cost... costs) {
        System.out.print("| " + name + " |");
        double frames = BusCosts.FRAMES - 1;
        for (Cost cost : costs) {
            System.out.printf(Locale.ROOT, " %.1f in %.2f ms |", cost.writes() / frames, cost.nanos() / frames / 1e6);
        }
        System.out.println();
    }
}
