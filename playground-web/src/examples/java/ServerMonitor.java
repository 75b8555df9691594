import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.Display;
import dev.dotpanel.font.Align;
import dev.dotpanel.input.Key;
import dev.dotpanel.screen.Screens;
import dev.dotpanel.ui.*;
import java.io.PrintStream;
import java.time.Duration;

/**
 * Server monitor. A log, a chart and figures on one display, with a summary on a second. OK, up and
 * down change the page. Change G1216 to L2034 for the 20x4 version.
 */
public class ServerMonitor {
    static final Duration SECOND = Duration.ofSeconds(1);
    static final String[] EVENTS = {
        "\033[32mOK\033[0m\tsshd up",
        "\033[32mOK\033[0m\tnginx up",
        "200\tGET /status",
        "\033[33mWARN\033[0m\tdisk at 81%",
        "\033[32mOK\033[0m\tbackup done"
    };

    final ScrollingLog log = new ScrollingLog();
    final PrintStream out = log.printStream(); // Any thread may print to it.
    final StripChart cpuHistory = new StripChart(0, 100);
    final StripChart ramHistory = new StripChart(0, 100);
    int cpu;
    int ram;
    int seconds;
    int page;

    public static void main(String[] args) {
        try (var main = Display.open(args.length > 0 ? Modules.named(args[0]) : Modules.G1216);
                var small = Display.open(Modules.HD44780_16X2)) {
            new ServerMonitor().run(new Screens(main), small);
            main.draw(Label.of("Goodbye").align(Align.CENTER));
            small.draw(Label.of("Goodbye").align(Align.CENTER));
        }
    }

    void run(Screens screens, Display small) {
        // Starts with some history, so that there is a chart to see.
        while (seconds < 120) {
            measure();
        }
        screens.every(SECOND, () -> {
            measure();
            small.draw(Layout.stack(Row.of("Up", seconds + " s"), Row.of("CPU", cpu + "%")));
        });
        String[] titles = {"Load", "Usage", "Log"};
        screens.statusBar(() -> Row.of(titles[page], (page + 1) + "/3", Icon.NETWORK));
        screens.run(Screen.of(this::view)
                .on(Key.OK, () -> page = (page + 1) % 3)
                .on(Key.DOWN, () -> page = (page + 1) % 3)
                .on(Key.UP, () -> page = (page + 2) % 3));
    }

    /** Stands in for the server. */
    void measure() {
        seconds++;
        cpu = (int) (66 + 18 * Math.sin(seconds / 9.0) + 7 * Math.sin(seconds / 2.3));
        ram = (int) (30 + 9 * Math.sin(seconds / 21.0));
        cpuHistory.add(cpu);
        ramHistory.add(ram);
        if (seconds % 2 == 0) {
            out.println(EVENTS[seconds / 2 % EVENTS.length]);
        }
    }

    Widget view() {
        return switch (page) {
            case 0 -> LineChart.of("CPU", cpuHistory).and("RAM", ramHistory).sampledEvery(SECOND);
            case 1 -> usage();
            default -> log;
        };
    }

    Widget usage() {
        Layout thirds = Layout.rows(Layout.REST, Layout.REST, Layout.REST);
        return thirds.with(meter("CPU", cpu), meter("RAM", ram), meter("Disk", 81));
    }

    static Widget meter(String name, int percent) {
        return Row.of(name, percent + "%", ProgressBar.of(percent, 100));
    }
}
