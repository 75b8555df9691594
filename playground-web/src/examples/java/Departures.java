import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.font.Align;
import dev.dotpanel.ui.Label;
import dev.dotpanel.ui.Layout;
import dev.dotpanel.ui.Marquee;
import dev.dotpanel.ui.Widget;

/**
 * The 40x4. This module is two controllers behind one glass, each with its own enable wire. You see
 * one screen, here laid out in columns.
 */
public class Departures {
    static final String[] PLACES = {
        "Zürich HB", "København H via Hamburg and Odense", "Kraków Główny", "Genève", "Praha hl.n."
    };
    static final Layout COLUMNS = Layout.columns(5, Layout.REST, 3, 8).gap(1);

    public static void main(String[] args) {
        try (var lcd = TextDisplay.open(Modules.L4044)) {
            while (lcd.nextFrame(8)) {
                // A minute passes each second, and a train leaves every twelve.
                long now = lcd.millis() / 1000;

                lcd.draw(screen -> {
                    screen.text(time(now) + " DEPARTURES", 0, 0);
                    screen.text("Pl.", 28, 0);
                    for (int row = 1; row < 4; row++) {
                        long train = now / 12 + row;
                        long wait = 12 * train - now;
                        String status = wait <= 4 ? "Boarding" : wait + " min";
                        Widget line = COLUMNS.with(
                                Label.of(time(12 * train)),
                                Marquee.of(PLACES[(int) ((train - 1) % PLACES.length)]),
                                Label.of(1 + train * 7 % 12 + "").align(Align.CENTER),
                                Label.of(status).align(Align.RIGHT));
                        line.draw(screen.region(0, row, 40, 1));
                    }
                });
            }
        }
    }

    static String time(long minutesAfterNine) {
        long minutes = (9 * 60 + minutesAfterNine) % (24 * 60);
        return Long.toString(100 + minutes / 60).substring(1) + ":"
                + Long.toString(100 + minutes % 60).substring(1);
    }
}
