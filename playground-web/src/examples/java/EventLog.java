import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.GraphicDisplay;
import dev.dotpanel.input.Key;
import dev.dotpanel.ui.ScrollingLog;

/**
 * Scrolling log. Print to it like a terminal. The planner sees that the picture moved up, and
 * changes the start line in place of sending it all again. Press any key to log it.
 */
public class EventLog {
    static final String[] EVENTS = {
        "Door closed",
        "Valve 1 open",
        "Filling 12 l",
        "Heating to 40°C",
        "Soap added ✓",
        "Washing",
        "Draining",
        "Rinse 1 of 2",
        "Rinse 2 of 2",
        "Spin 1200 rpm",
        "Done ♪"
    };

    public static void main(String[] args) {
        var log = new ScrollingLog();
        try (var display = GraphicDisplay.open(Modules.G1216)) {
            int count = 0;
            while (display.nextFrame(20)) {
                for (; count < 6 + display.millis() / 700; count++) {
                    int minutes = (8 * 60 + 3 * count) % (24 * 60);
                    log.append(twoDigits(minutes / 60)).append(':').append(twoDigits(minutes % 60));
                    log.println(" " + EVENTS[count % EVENTS.length]);
                }
                for (Key key : display.keys().pressed()) {
                    log.println("    ▶ Key " + key);
                }
                display.draw(log::draw);
            }
        }
    }

    static String twoDigits(int value) {
        return (value < 10 ? "0" : "") + value;
    }
}
