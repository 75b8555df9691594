import dev.dotpanel.bus.Backlight;
import dev.dotpanel.canvas.Canvas;
import dev.dotpanel.canvas.Fill;
import dev.dotpanel.canvas.Ink;
import dev.dotpanel.canvas.TextScreen;
import dev.dotpanel.catalog.LcdModule;
import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.Display;
import dev.dotpanel.font.Align;
import dev.dotpanel.font.Fonts;
import dev.dotpanel.input.Key;
import dev.dotpanel.ui.BigDigits;
import dev.dotpanel.ui.Gauge;
import dev.dotpanel.ui.Label;
import dev.dotpanel.ui.Layout;
import dev.dotpanel.ui.Menu;
import dev.dotpanel.ui.Setting;
import dev.dotpanel.ui.StripChart;
import dev.dotpanel.ui.Widget;

/**
 * Thermostat. A whole instrument, with one menu for both families: change G1216 to L2034 for the
 * 20x4 version. Up and down set the target, left and right show the chart, and OK opens the
 * settings.
 */
public class Thermostat implements Widget {
    final Menu menu = new Menu("Settings");
    final Setting<Double> target = menu.number("Target", 21, 5, 30, 0.5).unit("°C");
    final Setting<String> mode = menu.choice("Mode", "Heat", "Cool", "Off");
    final Setting<Boolean> eco = menu.toggle("Eco, by 2°");
    final Menu advanced = menu.submenu("Advanced");
    final Setting<Double> swing = advanced.number("Swing", 0.5, 0.1, 2, 0.1).unit("°C");
    final StripChart history = new StripChart(15, 25);

    double room = 18;
    double drive;
    boolean running;
    boolean inMenu;
    boolean inChart;

    public static void main(String[] args) {
        LcdModule module = args.length > 0 ? Modules.named(args[0]) : Modules.G1216;
        try (var display = Display.open(module)) {
            new Thermostat().run(display);
        }
    }

    void run(Display display) {
        advanced.choice("Backlight", Backlight.ON, Backlight.OFF).onChange(display::backlight);
        // Starts with half a minute of history, so that there is a chart to see.
        long due = display.millis() - 32_000;
        while (display.nextFrame(20)) {
            display.keys().pressed().forEach(this::press);
            for (; due <= display.millis(); due += 250) {
                control();
            }
            display.draw(this);
        }
    }

    void press(Key key) {
        if (inMenu) {
            inMenu = menu.press(key);
        } else if (key == Key.UP || key == Key.DOWN) {
            target.set(target.get() + (key == Key.UP ? 0.5 : -0.5));
        } else {
            inMenu = key == Key.OK;
            inChart = !inChart && (key == Key.LEFT || key == Key.RIGHT);
        }
    }

    /** Switches the plant, and stands in for the room and its sensor. */
    void control() {
        int direction = mode.get().equals("Cool") ? -1 : 1;
        double need = direction * (target.get() - room) - (eco.get() ? 2 : 0);
        running = !mode.get().equals("Off") && need > (running ? -swing.get() : swing.get());
        drive += ((running ? 0.3 * direction : 0) - drive) / 8;
        room += drive + ((direction > 0 ? 12 : 30) - room) / 70;
        history.add(room);
    }

    String reading() {
        return Math.round(room * 10) / 10.0 + "°";
    }

    String status() {
        return running ? mode + "ing" : mode.get().equals("Off") ? "Off" : "Idle";
    }

    @Override
    public void draw(Canvas canvas) {
        if (inMenu) {
            menu.draw(canvas);
            return;
        }
        String title = inChart ? "Room " + reading() + "C" : "Living room";
        Label.of(title).inverted().draw(canvas.region(0, 0, 128, 10));
        canvas.with(Ink.INVERT).text(status(), 127, 1, Fonts.STANDARD, Align.RIGHT);
        Canvas chart = inChart ? canvas.region(10, 13, 118, 51) : canvas.region(10, 39, 118, 25);
        history.filled(Fill.LIGHT).draw(chart);
        int y = (int) Math.round((25 - target.get()) / 10 * (chart.height() - 1));
        chart.dashed(3, 3).line(0, y, chart.width(), y);
        canvas.text("25", 0, 64 - chart.height(), Fonts.TINY);
        canvas.text("15", 0, 59, Fonts.TINY);
        if (!inChart) {
            canvas.text(reading(), 68, 14, Fonts.NUMERALS, Align.RIGHT);
            canvas.text(eco.get() ? "ECO TARGET" : "TARGET", 127, 17, Fonts.TINY, Align.RIGHT);
            canvas.text(target.toString(), 128, 26, Fonts.SEIKO_8X8.proportional(), Align.RIGHT);
        }
    }

    @Override
    public void draw(TextScreen screen) {
        if (inMenu) {
            menu.draw(screen);
            return;
        }
        Widget dial = Layout.rows(2, 1).with(BigDigits.of(reading() + "C"), Gauge.of(room, 15, 25));
        (inChart ? history : dial).draw(screen.region(0, 0, 20, 3));
        screen.text(inChart ? "Room " + reading() + "C" : "Set " + target, 0, 3);
        screen.text(status(), 20, 3, Align.RIGHT);
    }
}
