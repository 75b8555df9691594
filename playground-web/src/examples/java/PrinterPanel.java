import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.Display;
import dev.dotpanel.input.Key;
import dev.dotpanel.screen.Screens;
import dev.dotpanel.screen.SettingsFile;
import dev.dotpanel.ui.Icon;
import dev.dotpanel.ui.LineChart;
import dev.dotpanel.ui.Menu;
import dev.dotpanel.ui.Row;
import dev.dotpanel.ui.Screen;
import dev.dotpanel.ui.Setting;
import dev.dotpanel.ui.StripChart;
import dev.dotpanel.ui.Widget;
import java.time.Duration;

/**
 * 3D printer. A whole panel for one encoder: press for the menu, turn to choose, and hold to go
 * back. The settings are saved. Change G1216 to L2034 for the 20x4 version.
 */
public class PrinterPanel {
    static final Duration SECOND = Duration.ofSeconds(1);

    final Menu menu = new Menu("");
    final Setting<Integer> nozzle = menu.number("Nozzle", 200, 0, 300, 1);
    final StripChart history = new StripChart(0, 300);
    boolean printing = true;
    double temperature = 20;
    int seconds;

    public static void main(String[] args) {
        try (var display = Display.open(args.length > 0 ? Modules.named(args[0]) : Modules.G1216)) {
            new PrinterPanel().run(new Screens(display));
        }
    }

    void run(Screens screens) {
        nozzle.unit("°C").large();
        menu.number("Spindle", 1200, 0, 24_000, 1).unit(" rpm").large();
        menu.text("Wi-Fi password", "").masked();
        menu.action("Web page", () -> screens.message("Open printer.local in your browser"));
        menu.action("Stop print", () -> screens.confirm("Stop the print?", () -> printing = false));
        menu.entry("Stop print").visibleWhen(() -> printing);
        menu.action("Start print", () -> printing = true);
        menu.entry("Start print").visibleWhen(() -> !printing);

        Menu settings = menu.submenu("Settings");
        settings.toggle("Beep", true);
        settings.number("Z offset", 0, -2, 2, 0.025).unit(" mm");
        settings.choice("Material", "PLA", "PETG", "Polycarbonate CF");
        settings.number("Accel.", 1500, 100, 20_000, 10).unit(" mm/s²").large();
        settings.ipAddress("Address", "192.168.1.20");
        menu.keepIn(SettingsFile.named("printer.conf"));

        // Starts with some history, so that there is a chart to see.
        while (seconds < 90) {
            measure();
        }
        screens.every(SECOND, this::measure);
        screens.statusBar(this::status);
        screens.run(Screen.of(this::chart).on(Key.OK, () -> screens.push(menu)));
    }

    int target() {
        return printing ? nozzle.get() : 0;
    }

    /** Stands in for the heater and its sensor. */
    void measure() {
        temperature += (Math.max(20, target()) - temperature) * 0.06 + Math.sin(seconds++ / 3.0);
        history.add(temperature);
    }

    Widget status() {
        String heat = Math.round(temperature) + "/" + target() + "°C";
        return Row.of(heat, printing ? Icon.PLAY : Icon.STOP, Icon.WIFI).icon(Icon.THERMOMETER);
    }

    Widget chart() {
        return LineChart.of("Nozzle", history).mark(target()).sampledEvery(SECOND);
    }
}
