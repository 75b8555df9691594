import dev.dotpanel.catalog.Modules;
import dev.dotpanel.display.TextDisplay;
import dev.dotpanel.font.Align;
import dev.dotpanel.input.Key;
import dev.dotpanel.ui.BigDigits;
import dev.dotpanel.ui.Layout;
import dev.dotpanel.ui.TextBox;
import dev.dotpanel.ui.Widget;

/**
 * Big digits. Numerals that can be read across a room, from three custom glyphs. Up adds a minute,
 * and OK starts again.
 */
public class TeaTimer {
    public static void main(String[] args) {
        try (var lcd = TextDisplay.open(Modules.L2034)) {
            long end = lcd.millis() + 240_000;
            while (lcd.nextFrame(10)) {
                for (Key key : lcd.keys().pressed()) {
                    if (key == Key.UP) {
                        end = Math.max(end, lcd.millis()) + 60_000;
                    } else if (key == Key.OK) {
                        end = lcd.millis() + 240_000;
                    }
                }
                long seconds = Math.max(0, (end - lcd.millis() + 999) / 1000);
                String time = seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60;
                Widget caption = TextBox.of(seconds > 0 ? "Black tea\n\n95°C" : "Tea is ready ♪")
                        .align(Align.RIGHT);
                lcd.draw(Layout.columns(Layout.REST, 5).with(BigDigits.of(time), caption)::draw);
            }
        }
    }
}
